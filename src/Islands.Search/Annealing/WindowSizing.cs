using Islands.Search.Memetic;

namespace Islands.Search.Annealing;

/// <summary>
/// How large the <see cref="Repairer"/>'s windows are, and how slowly they cool. Small, quick windows gain fastest but
/// soon find nothing more, so a longer job needs larger and slower ones. On a small page, crossing masks along cuts
/// does that job, and the windows keep one size.
/// </summary>
/// <param name="LargestSide">The side of the largest ordinary window, in cells.</param>
/// <param name="MovesPerCell">The moves that an ordinary window gets for each of its free cells.</param>
internal readonly record struct WindowSizing(int LargestSide, double MovesPerCell)
{
    /// <summary>The largest side when masks are crossed along cuts, in cells.</summary>
    private const int SideWithCuts = 10;

    /// <summary>A window's moves per cell when masks are crossed along cuts.</summary>
    private const double MovesPerCellWithCuts = 40;

    /// <summary>The job's moves per cell at which the side would be <see cref="BaseSide"/>.</summary>
    private const double BaseJobMovesPerCell = 600;

    /// <summary>The side from which windows grow with the length of the job, in cells.</summary>
    private const double BaseSide = 6;

    /// <summary>The side grows by this many cells each time the job's moves double.</summary>
    private const double SideGrowthPerDoubling = 1.5;

    /// <summary>The lower bound of <see cref="LargestSide"/>, for short jobs, in cells.</summary>
    private const double SideForShortJobs = 8;

    /// <summary>The upper bound of <see cref="LargestSide"/>, for long jobs, in cells.</summary>
    private const double SideForLongJobs = 20;

    /// <summary>A cell's moves are spread over about this many windows. More would make each window quicker.</summary>
    private const double WindowsPerCell = 300;

    /// <summary>The lower bound of <see cref="MovesPerCell"/>, for short jobs.</summary>
    private const double FewestMovesPerCell = 30;

    /// <summary>The upper bound of <see cref="MovesPerCell"/>, for long jobs.</summary>
    private const double MostMovesPerCell = 1000;

    /// <summary>The side of the smallest ordinary window, in percent of the largest.</summary>
    private const int SmallestSidePercent = 70;

    /// <summary>The side of a mutation's window, in percent of the largest ordinary one.</summary>
    private const int MutationSidePercent = 130;

    public int SmallestSide => LargestSide * SmallestSidePercent / 100;

    public int MutationSide => LargestSide * MutationSidePercent / 100;

    public static WindowSizing For(Effort effort)
    {
        if (effort.CrossesAlongCuts)
            return new WindowSizing(SideWithCuts, MovesPerCellWithCuts);

        double doublings = Math.Log2(effort.MovesPerCell / BaseJobMovesPerCell);
        double side = Math.Clamp(BaseSide + SideGrowthPerDoubling * doublings, SideForShortJobs, SideForLongJobs);
        double movesPerCell = Math.Clamp(effort.MovesPerCell / WindowsPerCell, FewestMovesPerCell, MostMovesPerCell);
        return new WindowSizing((int)side, movesPerCell);
    }
}
