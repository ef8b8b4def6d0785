using System.Runtime.InteropServices;

namespace Islands.Search.Annealing;

/// <summary>
/// Improves a board window by window: it reheats a window in a copy, cools it again and keeps the result unless it is worse.
/// Distant cells barely interact, so this collects every lucky outcome where one long anneal would average them.
/// </summary>
internal sealed class Repairer(Board blank, Effort effort, Rng rng)
{
    private const int CuringMovesPerCell = 30;

    private readonly PaddedLayout padded = blank.Padded;
    private readonly Annealer annealer = new(blank.Padded, rng.Next());
    private readonly Board trial = blank.Clone();
    private readonly List<int> window = [];
    private readonly List<int> defects = [];

    // The cures tried at each cell of the present board, and those that failed there on any board: a hard spot is hard for all.
    private readonly int[] cures = new int[blank.Padded.Size];
    private readonly int[] failures = new int[blank.Padded.Size];

    // Small quick windows gain fastest but run dry; a longer job needs larger and slower ones. In a population, crossing does
    // that.
    private readonly int largestWindow =
        effort.PopulationSize > 1 ? 10 : (int)Math.Clamp(6 + 1.5 * Math.Log2(effort.MovesPerCell / 600), 8, 20);
    private readonly double windowMovesPerCell = effort.PopulationSize > 1 ? 40 : Math.Clamp(effort.MovesPerCell / 300, 30, 1000);
    private Board? patient;

    /// <summary>Anneals all free cells at once, whatever the outcome.</summary>
    public void Found(Board board, long moves, Budget budget) =>
        annealer.Anneal(board, padded.FreeCells, Schedule.Founding, moves, budget);

    /// <summary>One window: at a defect if there is one worth trying, or else around one of the cells.</summary>
    public void Improve(Board board, int[] centres, Budget budget)
    {
        if (board != patient)
            Array.Clear(cures);
        patient = board;
        if (board.Tally.Defects > 0 && PickDefect(board) is int defect)
        {
            // The longer a defect resists, the larger, hotter and slower its windows.
            int tries = Math.Min(failures[defect], 12);
            var schedule = Schedule.Curing.Hotter(1 + rng.Fraction() * tries / 2);
            OpenWindow(board, defect, rng.Between(5, 8 + tries / 3));
            for (int jolts = tries < 2 ? 0 : rng.Below(4); jolts > 0; jolts--)
                Jolt(defect + rng.Between(-1, 1) * padded.Stride + rng.Between(-1, 1));
            Reheat(board, schedule, CuringMovesPerCell * (1 + tries / 2), budget);
            cures[defect]++;
            failures[defect] = board.HasDefectAt(defect) ? failures[defect] + 1 : tries / 2;
        }
        else
        {
            OpenWindow(board, rng.Pick(centres), rng.Between(largestWindow * 7 / 10, largestWindow));
            Reheat(board, Schedule.Reheating, windowMovesPerCell, budget);
        }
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

    /// <summary>A defect that has resisted is picked ever more rarely: pinned cells may make it incurable.</summary>
    private int? PickDefect(Board board)
    {
        defects.Clear();
        for (int cell = 0; cell < padded.Size; cell++)
        {
            if ((padded.Free[cell] & (Neighbourhood.Neighbours | Neighbourhood.Centre)) != 0 && board.HasDefectAt(cell))
                defects.Add(cell);
        }

        // Too many double cells are a defect of no cell in particular.
        if (defects.Count == 0 && board.SurplusDoubles > 0)
            defects.Add(rng.Pick(padded.FreeCells));
        if (defects.Count == 0)
            return null;
        int one = rng.Pick(defects), other = rng.Pick(defects), defect = cures[one] <= cures[other] ? one : other;
        return rng.Below(4 + cures[defect]) < 4 ? defect : null;
    }
}
