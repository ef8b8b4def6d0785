namespace Islands.Search.Annealing;

/// <summary>
/// Plans the <see cref="Repairer"/>'s cures, which are windows at a defect: which defect is next, and how hard to try.
/// The more cures have failed at a cell, the larger, hotter and slower its windows become.
/// </summary>
internal sealed class DefectCures(PaddedLayout padded, Rng rng)
{
    /// <summary>Windows stop growing after this many failures at a cell.</summary>
    private const int MostCountedFailures = 12;

    /// <summary>The side of the smallest window, in cells, whatever the failures.</summary>
    private const int SmallestSide = 5;

    /// <summary>The side of the largest window before any failure, in cells.</summary>
    private const int FirstLargestSide = 8;

    /// <summary>The largest side grows by one cell with every this many failures.</summary>
    private const int FailuresPerSideGrowth = 3;

    /// <summary>Each failure raises the starting temperature by up to this share of the usual one.</summary>
    private const double HeatPerFailure = 0.5;

    /// <summary>A window's moves per cell before any failure.</summary>
    private const int FirstMovesPerCell = 30;

    /// <summary>A window gets <see cref="FirstMovesPerCell"/> once more with every this many failures.</summary>
    private const int FailuresPerMovesGrowth = 2;

    /// <summary>From this many failures on, a cure may start with forced flips.</summary>
    private const int FailuresBeforeForcedFlips = 2;

    /// <summary>The most forced flips in one cure.</summary>
    private const int MostForcedFlips = 3;

    /// <summary>
    /// After this many attempts at a defect, it is skipped every second time, and ever more often after that. Pinned
    /// cells may make it incurable.
    /// </summary>
    private const int AttemptsForEvenOdds = 4;

    /// <summary>The cures that were tried at each cell of <see cref="currentBoard"/>.</summary>
    private readonly int[] attempts = new int[padded.Size];

    /// <summary>The cures that failed at each cell, on any board: a hard spot is hard for all of them.</summary>
    private readonly int[] failures = new int[padded.Size];

    private readonly List<int> defects = [];
    private Board? currentBoard;

    /// <summary>The cell of the next defect to cure, or null if none is worth trying this time.</summary>
    public int? PickDefect(Board board)
    {
        if (board != currentBoard)
        {
            Array.Clear(attempts);
            currentBoard = board;
        }

        if (board.Tally.Defects == 0)
            return null;
        ListDefects(board);
        if (defects.Count == 0)
            return null;

        // Of two random defects, take the one with fewer attempts.
        int first = rng.Pick(defects);
        int second = rng.Pick(defects);
        int defect = attempts[first] <= attempts[second] ? first : second;
        int draw = rng.Below(AttemptsForEvenOdds + attempts[defect]);
        return draw < AttemptsForEvenOdds ? defect : null;
    }

    public Schedule DrawSchedule(int defect)
    {
        double extraHeat = rng.Fraction() * CountedFailures(defect) * HeatPerFailure;
        return Schedule.Curing.Hotter(1 + extraHeat);
    }

    public int DrawWindowSide(int defect)
    {
        int largestSide = FirstLargestSide + CountedFailures(defect) / FailuresPerSideGrowth;
        return rng.Between(SmallestSide, largestSide);
    }

    public int DrawForcedFlipCount(int defect)
    {
        if (CountedFailures(defect) < FailuresBeforeForcedFlips)
            return 0;
        return rng.Between(0, MostForcedFlips);
    }

    public int MovesPerCell(int defect) => FirstMovesPerCell * (1 + CountedFailures(defect) / FailuresPerMovesGrowth);

    /// <summary>Counts a cure. A success only halves the cell's failures, so a hard spot is remembered.</summary>
    public void Record(int defect, bool isCured)
    {
        attempts[defect]++;
        if (isCured)
            failures[defect] = CountedFailures(defect) / 2;
        else
            failures[defect]++;
    }

    private int CountedFailures(int defect) => Math.Min(failures[defect], MostCountedFailures);

    /// <summary>Lists the cells with a defect that are free or touch a free cell.</summary>
    private void ListDefects(Board board)
    {
        defects.Clear();
        for (int cell = 0; cell < padded.Size; cell++)
        {
            bool isNearFreeCell = (padded.Free[cell] & (Neighbourhood.Neighbours | Neighbourhood.Centre)) != 0;
            if (isNearFreeCell && board.HasDefectAt(cell))
                defects.Add(cell);
        }

        // Too many double cells or clue cells are a defect of no cell in particular.
        if (defects.Count == 0 && board.CellsBeyondShares() > 0)
        {
            int anyCell = rng.Pick(padded.FreeCells);
            defects.Add(anyCell);
        }
    }
}
