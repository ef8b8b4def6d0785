namespace Islands.Search.Memetic;

/// <summary>
/// How the default search spreads its moves. It is derived from the budget, so that a short run does not divide its
/// moves among too many masks.
/// </summary>
/// <param name="PopulationSize">The number of masks.</param>
/// <param name="InitialAnnealMoves">The moves for annealing one mask from scratch.</param>
/// <param name="MovesPerCell">The moves that each cell of one mask will get over the whole job.</param>
internal sealed record Effort(int PopulationSize, long InitialAnnealMoves, double MovesPerCell)
{
    /// <summary>Below this many moves per cell, one mask improves faster than several.</summary>
    private const double MinMovesPerCellForPopulation = 10_000;

    /// <summary>
    /// A population of n masks needs n² times this many moves per cell. A larger value gives smaller populations.
    /// </summary>
    private const double MovesPerCellPerSquaredSize = 1500;

    /// <summary>
    /// On a page of more cells than this, the population shrinks in proportion. A crossover has one cut and repairs one
    /// seam, so it gains less on a larger page.
    /// </summary>
    private const int CellsPerCut = 400;

    /// <summary>A budget that is not enough for this many masks goes to a single one.</summary>
    private const double MinAffordableSize = 2;

    /// <summary>The fewest masks in a population that is crossed along cuts. Two would make only one pair.</summary>
    private const int MinPopulationSize = 3;

    /// <summary>The most masks in a population. Further moves go into more generations.</summary>
    private const int MaxPopulationSize = 24;

    /// <summary>The share of all moves that the first anneals of a population's masks may take together.</summary>
    private const double FoundingShareOfJob = 0.3;

    /// <summary>
    /// The share of one piece of work that a first anneal may take. An anneal cannot pause, so it has to fit.
    /// </summary>
    private const double FoundingShareOfVisit = 0.7;

    /// <summary>On a large page, children pay off only if the job has at least this many moves per cell.</summary>
    private const double MinMovesPerCellForFamily = 150_000;

    /// <summary>On a large page, children pay off only if a visit has at least this many moves.</summary>
    private const double MinVisitMovesForFamily = 4e6;

    /// <summary>A parent and two children. With more children, a family does worse than one mask.</summary>
    private const int MaxFamilySize = 3;

    /// <summary>
    /// True if the masks are a parent and its children. They differ little, so they are crossed patch by patch and not
    /// along a cut.
    /// </summary>
    public bool IsFamily { get; init; }

    public bool CrossesAlongCuts => PopulationSize > 1 && !IsFamily;

    /// <summary>The effort for an island that has the whole page to itself.</summary>
    /// <param name="freeCells">The number of cells that are not pinned or cut out.</param>
    /// <param name="totalMoves">The island's moves over the whole job.</param>
    /// <param name="movesPerVisit">The moves in one piece of work.</param>
    public static Effort ForPage(int freeCells, double totalMoves, long movesPerVisit)
    {
        double movesPerCell = totalMoves / freeCells;
        int size = PopulationSizeForPage(freeCells, movesPerCell);
        double foundingMoves = Math.Min(FoundingShareOfJob * totalMoves / size, FoundingShareOfVisit * movesPerVisit);
        return new Effort(size, (long)foundingMoves, movesPerCell / size);
    }

    /// <summary>The effort for one visit to a region, where all masks descend from the elite's part of it.</summary>
    /// <param name="movesPerCellOfJob">The moves that each cell of the page will get over the whole job.</param>
    /// <param name="moves">The moves of this visit.</param>
    public static Effort ForRegion(double movesPerCellOfJob, long moves)
    {
        double children = moves < MinVisitMovesForFamily ? 0 : Math.Sqrt(movesPerCellOfJob / MinMovesPerCellForFamily);
        int size = (int)Math.Min(1 + children, MaxFamilySize);
        long foundingMoves = (long)(FoundingShareOfVisit * moves);
        return new Effort(size, foundingMoves, movesPerCellOfJob) { IsFamily = true };
    }

    private static int PopulationSizeForPage(int freeCells, double movesPerCell)
    {
        double largePageFactor = Math.Min(1, CellsPerCut / (double)freeCells);
        double affordableSize = Math.Sqrt(movesPerCell / MovesPerCellPerSquaredSize) * largePageFactor;
        if (movesPerCell < MinMovesPerCellForPopulation || affordableSize < MinAffordableSize)
            return 1;
        return (int)Math.Clamp(Math.Round(affordableSize), MinPopulationSize, MaxPopulationSize);
    }
}
