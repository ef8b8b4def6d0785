namespace Islands.Search.Planning;

/// <summary>Says how much more an attempt can take on because it has more islands than its page needs.</summary>
internal sealed class SpareIslands(JobBudget budget, int cells)
{
    /// <summary>With an island for each this many cells, a first shaping is short beside the filling.</summary>
    private const double CellsPerIsland = 3000;

    /// <summary>On a smaller page, it takes this many islands before any count as spare.</summary>
    private const double FewestNeeded = 4;

    /// <summary>A coordinator feeds about this many islands with a first mask's tiles on any page.</summary>
    private const double MostNeeded = 40;

    /// <summary>Spare islands give the first mask at most this many times its moves.</summary>
    private const double MostEffort = 3;

    /// <summary>With this power of the effort, the caution costs nearly the penalty that the moves gain.</summary>
    private const double CautionExponent = 0.7;

    /// <summary>How many times the usual moves a first mask gets. A limit on moves leaves none to spare.</summary>
    public double Effort(int islands)
    {
        double needed = Math.Clamp(cells / CellsPerIsland, FewestNeeded, MostNeeded);
        return budget.GoesByClock ? Math.Clamp(islands / needed, 1, MostEffort) : 1;
    }

    /// <summary>How many times more cautious a first mask can be, and how many times bolder a later one.</summary>
    public double CautionFactor(int islands) => Math.Pow(Effort(islands), CautionExponent);
}
