using System.Runtime.InteropServices;
using Islands.Search.Memetic;

namespace Islands.Search.Annealing;

/// <summary>
/// Improves a board window by window: it reheats a window in a copy, cools it again and keeps the result unless it is worse.
/// Distant cells barely interact, so this collects every lucky outcome where one long anneal would average them.
/// </summary>
internal sealed class Repairer(Board blank, Effort effort, Rng rng)
{
    private const int CuringMovesPerCell = 30;

    /// <summary>With fewer moves per cell, a window is too small to fall into patches.</summary>
    private const int LeastForCrossing = 60;

    private static readonly double[] Crossings = [0.85, 0.88, 0.91, 0.94, 0.97, 1];

    private readonly PaddedLayout padded = blank.Padded;
    private readonly Annealer annealer = new(blank.Padded, rng.Next());
    private readonly Board trial = blank.Clone();
    private readonly PatchCrossover crossover = new(blank);
    private readonly List<int> window = [];
    private readonly List<int> defects = [];

    // The cures tried at each cell of the present board, and those that failed there on any board: a hard spot is hard for all.
    private readonly int[] cures = new int[blank.Padded.Size];
    private readonly int[] failures = new int[blank.Padded.Size];

    // Small quick windows gain fastest but run dry; a longer job needs larger and slower ones. On a small page, crossing
    // along cuts does that.
    private readonly int largestWindow =
        effort.CrossesAlongCuts ? 10 : (int)Math.Clamp(6 + 1.5 * Math.Log2(effort.MovesPerCell / 600), 8, 20);
    private readonly double windowMovesPerCell = effort.CrossesAlongCuts ? 40 : Math.Clamp(effort.MovesPerCell / 300, 30, 1000);
    private Board? patient;

    /// <summary>Anneals all free cells at once, whatever the outcome.</summary>
    public void Found(Board board, long moves, Budget budget) =>
        annealer.Anneal(board, padded.FreeCells, Schedule.Founding, moves, budget);

    /// <summary>One window: at a defect if there is one worth trying, or else around one of the cells.</summary>
    public void Improve(Board board, int[] centres, Budget budget)
    {
        if (TryCure(board, budget))
            return;
        OpenWindow(board, rng.Pick(centres), rng.Between(largestWindow * 7 / 10, largestWindow));
        if (effort.CrossesAlongCuts || windowMovesPerCell < LeastForCrossing)
            Reheat(board, Schedule.Reheating, windowMovesPerCell, budget);
        else
            Breed(board, budget);
    }

    /// <summary>Anneals a large window, for better or worse, and returns its cells.</summary>
    public int[] Mutate(Board board, Budget budget)
    {
        OpenWindow(board, rng.Pick(padded.FreeCells), largestWindow * 13 / 10);
        annealer.Anneal(
            board, CollectionsMarshal.AsSpan(window), Schedule.Reheating, (long)(windowMovesPerCell * window.Count), budget);
        return [.. window];
    }

    /// <inheritdoc cref="PatchCrossover.Merge"/>
    public void Merge(Board board, Board donor) => crossover.Merge(board, donor, padded.FreeCells);

    /// <summary>One window at a defect. False if there is none worth trying.</summary>
    public bool TryCure(Board board, Budget budget)
    {
        if (board != patient)
            Array.Clear(cures);
        patient = board;
        if (board.Tally.Defects == 0 || PickDefect(board) is not int defect)
            return false;

        // The longer a defect resists, the larger, hotter and slower its windows.
        int tries = Math.Min(failures[defect], 12);
        var schedule = Schedule.Curing.Hotter(1 + rng.Fraction() * tries / 2);
        OpenWindow(board, defect, rng.Between(5, 8 + tries / 3));
        for (int jolts = tries < 2 ? 0 : rng.Below(4); jolts > 0; jolts--)
            Jolt(defect + rng.Between(-1, 1) * padded.Stride + rng.Between(-1, 1));
        Reheat(board, schedule, CuringMovesPerCell * (1 + tries / 2), budget);
        cures[defect]++;
        failures[defect] = board.HasDefectAt(defect) ? failures[defect] + 1 : tries / 2;
        return true;
    }

    private void OpenWindow(Board board, int centre, int side)
    {
        var corner = padded.PositionOf(centre) - new Position((side - rng.Below(2)) / 2, (side - rng.Below(2)) / 2);
        var area = new Area(corner.Row, corner.Column, side, side).Intersect(padded.Layout.Bounds);
        window.Clear();
        for (int row = area.Top; row < area.Bottom; row++)
        {
            for (int cell = padded.CellAt(new(row, area.Left)), end = cell + area.Width; cell < end; cell++)
            {
                if (padded.IsFree(cell))
                    window.Add(cell);
            }
        }

        trial.CopyFrom(board);
    }

    /// <summary>
    /// Flips a cell and holds it so for this window. Beside a cut-out, the only cure can be too dear for the anneal to try.
    /// </summary>
    private void Jolt(int cell)
    {
        if (window.Count >= 2 && window.Remove(cell))
            trial.TryFlip(cell);
    }

    private void Reheat(Board board, Schedule schedule, double movesPerCell, Budget budget)
    {
        annealer.Anneal(
            trial,
            CollectionsMarshal.AsSpan(window),
            schedule,
            (long)(movesPerCell * window.Count),
            budget,
            best: board);
        if (trial.Tally == board.Tally)
            board.CopyFrom(trial);
    }

    /// <summary>
    /// A large window seldom comes out better as a whole, but often in parts. So at several moments of its last stretch, the
    /// board takes the patches that are better.
    /// </summary>
    private void Breed(Board board, Budget budget)
    {
        var cells = CollectionsMarshal.AsSpan(window);
        var schedule = Schedule.Reheating with { Lateness = 6, To = 0 };
        double moves = Math.Min(windowMovesPerCell * cells.Length, budget.MovesLeft);
        foreach (double moment in Crossings)
        {
            schedule = schedule with { From = schedule.To, To = moment };
            annealer.Anneal(trial, cells, schedule, (long)Math.Ceiling((moment - schedule.From) * moves), budget, best: board);
            crossover.Merge(board, trial, cells);
        }
    }

    /// <summary>A defect that has resisted is picked ever more rarely: pinned cells may make it incurable.</summary>
    private int? PickDefect(Board board)
    {
        defects.Clear();
        for (int cell = 0; cell < padded.Size; cell++)
        {
            if ((padded.Free[cell] & (Neighbourhood.Neighbours | Neighbourhood.Centre)) != 0 && board.HasDefectAt(cell))
                defects.Add(cell);
        }

        // Too many double cells or clue cells are a defect of no cell in particular.
        if (defects.Count == 0 && board.Surplus > 0)
            defects.Add(rng.Pick(padded.FreeCells));
        if (defects.Count == 0)
            return null;
        int one = rng.Pick(defects), other = rng.Pick(defects), defect = cures[one] <= cures[other] ? one : other;
        return rng.Below(4 + cures[defect]) < 4 ? defect : null;
    }
}
