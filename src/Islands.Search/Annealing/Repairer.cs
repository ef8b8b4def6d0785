using System.Runtime.InteropServices;
using Islands.Search.Memetic;

namespace Islands.Search.Annealing;

/// <summary>
/// Improves a board window by window: it reheats a small square in a copy of the board, cools it again and keeps the
/// result unless it is worse. Distant cells barely interact, so this collects every lucky outcome where one long anneal
/// would average them.
/// </summary>
internal sealed class Repairer
{
    /// <summary>
    /// A window is crossed with its board only from this many moves per cell on. With fewer, it is too small to fall
    /// into separate patches.
    /// </summary>
    private const int FewestMovesPerCellForCrossing = 60;

    /// <summary>
    /// The <see cref="Schedule.DefectPriceExponent"/> of a crossed window. Its defects get expensive a bit earlier.
    /// </summary>
    private const int CrossingLateness = 6;

    /// <summary>The points of the schedule, from 0 to 1, at which a window is crossed with its board.</summary>
    private static readonly double[] CrossingPoints = [0.85, 0.88, 0.91, 0.94, 0.97, 1];

    private readonly PaddedLayout padded;
    private readonly Rng rng;
    private readonly Annealer annealer;
    private readonly PatchCrossover crossover;
    private readonly DefectCures cures;
    private readonly WindowSizing sizing;
    private readonly bool crossesWindows;

    /// <summary>The copy of the board in which the window is annealed.</summary>
    private readonly Board trial;

    /// <summary>The free cells of the current window.</summary>
    private readonly List<int> window = [];

    public Repairer(Board blank, Effort effort, Rng rng)
    {
        this.rng = rng;
        padded = blank.Padded;
        ulong annealerSeed = rng.Next();
        annealer = new Annealer(padded, annealerSeed);
        crossover = new PatchCrossover(blank);
        cures = new DefectCures(padded, rng);
        sizing = WindowSizing.For(effort);
        bool hasQuickWindows = effort.CrossesAlongCuts || sizing.MovesPerCell < FewestMovesPerCellForCrossing;
        crossesWindows = !hasQuickWindows;
        trial = blank.Clone();
    }

    private ReadOnlySpan<int> WindowCells => CollectionsMarshal.AsSpan(window);

    /// <summary>Makes a new mask by annealing all free cells at once, whatever the outcome.</summary>
    public void AnnealFromScratch(Board board, long moves, Budget budget) =>
        annealer.Anneal(board, padded.FreeCells, Schedule.FromScratch, moves, budget);

    /// <summary>
    /// Anneals one window: at a defect if there is one worth trying, or else around one of the centres.
    /// </summary>
    public void Improve(Board board, int[] centres, Budget budget)
    {
        bool triedCure = TryCure(board, budget);
        if (triedCure)
            return;

        int centre = rng.Pick(centres);
        int side = rng.Between(sizing.SmallestSide, sizing.LargestSide);
        OpenWindow(board, centre, side);
        if (crossesWindows)
            ReheatAndCross(board, budget);
        else
            Reheat(board, Schedule.Reheating, sizing.MovesPerCell, budget);
    }

    /// <summary>Anneals a large window, for better or worse, and returns its cells.</summary>
    public int[] Mutate(Board board, Budget budget)
    {
        int centre = rng.Pick(padded.FreeCells);
        OpenWindow(board, centre, sizing.MutationSide);
        long moves = (long)(sizing.MovesPerCell * window.Count);
        annealer.Anneal(board, WindowCells, Schedule.Reheating, moves, budget);
        return [.. window];
    }

    /// <summary>Gives the board each of the donor's patches that makes it no worse.</summary>
    public void Merge(Board board, Board donor) => crossover.Merge(board, donor, padded.FreeCells);

    /// <summary>Anneals one window at a defect, cured or not. Returns false if no defect was worth trying.</summary>
    public bool TryCure(Board board, Budget budget)
    {
        int? picked = cures.PickDefect(board);
        if (picked is not { } defect)
            return false;

        var schedule = cures.DrawSchedule(defect);
        int side = cures.DrawWindowSide(defect);
        OpenWindow(board, defect, side);
        int forcedFlips = cures.DrawForcedFlipCount(defect);
        for (int i = 0; i < forcedFlips; i++)
            ForceFlipNear(defect);

        Reheat(board, schedule, cures.MovesPerCell(defect), budget);
        cures.Record(defect, isCured: !board.HasDefectAt(defect));
        return true;
    }

    /// <summary>Makes the free cells of a square the window, and the trial board a copy of the board.</summary>
    private void OpenWindow(Board board, int centre, int side)
    {
        // A square with an even side has no middle cell, so it is shifted one way or the other at random.
        int rowsAbove = (side - rng.Below(2)) / 2;
        int columnsLeft = (side - rng.Below(2)) / 2;
        var corner = padded.PositionOf(centre) - new Position(rowsAbove, columnsLeft);
        var area = new Area(corner.Row, corner.Column, side, side).Intersect(padded.Layout.Bounds);

        window.Clear();
        for (int row = area.Top; row < area.Bottom; row++)
        {
            int rowStart = padded.CellAt(new Position(row, area.Left));
            for (int cell = rowStart; cell < rowStart + area.Width; cell++)
            {
                if (padded.IsFree(cell))
                    window.Add(cell);
            }
        }

        trial.CopyFrom(board);
    }

    /// <summary>
    /// Flips the defect's cell or a random neighbour, and takes it out of the window so that it stays flipped. Beside a
    /// cut-out, the only cure can be too expensive for the anneal to try.
    /// </summary>
    private void ForceFlipNear(int defect)
    {
        int rowOffset = rng.Between(-1, 1);
        int columnOffset = rng.Between(-1, 1);
        int cell = defect + padded.StepOf(new Position(rowOffset, columnOffset));

        // The window must keep a cell to anneal.
        if (window.Count <= 1)
            return;
        bool wasInWindow = window.Remove(cell);
        if (wasInWindow)
            trial.TryFlip(cell);
    }

    /// <summary>
    /// Anneals the window. The board takes any better state on the way, and the last if it is as good.
    /// </summary>
    private void Reheat(Board board, Schedule schedule, double movesPerCell, Budget budget)
    {
        long moves = (long)(movesPerCell * window.Count);
        annealer.Anneal(trial, WindowCells, schedule, moves, budget, best: board);
        if (trial.Tally == board.Tally)
            board.CopyFrom(trial);
    }

    /// <summary>
    /// A large window seldom comes out better as a whole, but often in parts. So at several points near the end of its
    /// anneal, the board takes the patches that are better.
    /// </summary>
    private void ReheatAndCross(Board board, Budget budget)
    {
        double totalMoves = Math.Min(sizing.MovesPerCell * window.Count, budget.MovesLeft);
        double from = 0;
        foreach (double to in CrossingPoints)
        {
            var schedule = Schedule.Reheating with { DefectPriceExponent = CrossingLateness, From = from, To = to };
            long moves = (long)Math.Ceiling((to - from) * totalMoves);
            annealer.Anneal(trial, WindowCells, schedule, moves, budget, best: board);
            crossover.Merge(board, trial, WindowCells);
            from = to;
        }
    }
}
