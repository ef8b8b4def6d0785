namespace Islands.Search.Memetic;

/// <summary>How the default search spreads its moves, derived from the budget so that a short run is not spread thin.</summary>
/// <param name="PopulationSize">The number of masks.</param>
/// <param name="FoundingMoves">The moves for annealing one mask from nothing.</param>
/// <param name="MovesPerCell">What each cell of one mask will get over the whole job.</param>
internal sealed record Effort(int PopulationSize, long FoundingMoves, double MovesPerCell)
{
    /// <summary>Below this many moves per cell, one mask improves faster than several.</summary>
    private const double LeastForPopulation = 10_000;

    /// <summary>One cut mends one seam, so crossing pays less on a page larger than this, and the population shrinks.</summary>
    private const int CellsPerCut = 400;

    /// <summary>
    /// On a large page, children pay only with so many moves per cell in the job, and so many moves in a visit.
    /// </summary>
    private const double LeastForFamily = 150_000, LeastVisitForFamily = 4e6;

    private const int LargestPopulation = 24, LargestFamily = 3;

    /// <summary>For an island that has the whole page to itself, with these moves in all and in one piece of work.</summary>
    public static Effort ForPage(int freeCells, double totalMoves, long movesAtOnce)
    {
        double perCell = totalMoves / freeCells;
        double size = Math.Sqrt(perCell / 1500) * Math.Min(1, CellsPerCut / (double)freeCells);
        int masks = perCell < LeastForPopulation || size < 2 ? 1 : (int)Math.Clamp(Math.Round(size), 3, LargestPopulation);
        return new Effort(masks, (long)Math.Min(0.3 * totalMoves / masks, 0.7 * movesAtOnce), perCell / masks);
    }

    /// <summary>For one visit to a region, whose population descends from the elite's piece.</summary>
    public static Effort ForRegion(double movesPerCellOfJob, long moves)
    {
        double size = moves < LeastVisitForFamily ? 1 : 1 + Math.Sqrt(movesPerCellOfJob / LeastForFamily);
        return new Effort((int)Math.Min(size, LargestFamily), (long)(0.7 * moves), movesPerCellOfJob) { IsFamily = true };
    }

    /// <summary>The masks are near kin, so they are crossed patch by patch and not along a cut.</summary>
    public bool IsFamily { get; init; }

    public bool CrossesAlongCuts => PopulationSize > 1 && !IsFamily;
}
