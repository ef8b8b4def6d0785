using Islands.Search.Annealing;

namespace Islands.Search.Work;

/// <summary>A visit that ends as soon as it has done what it can about the region's flaws.</summary>
internal sealed record CleanRegion(Region Region, Effort Effort) : WorkItem
{
    /// <summary>A defect that resists is tried ever more rarely, and one on the rim may be incurable from here.</summary>
    private const int MostMisses = 3;

    protected override Grid Pinned => Region.Layout;

    public override WorkResult Do(Island island, Budget budget)
    {
        var board = new Board(new PaddedLayout(Region.Layout, Judged, Region.DoubleAllowance));
        var repairer = new Repairer(board, Effort, new Rng(Seed));
        board.Load(Region.Start);
        for (int misses = 0; !budget.IsSpent && misses < MostMisses;)
            misses = repairer.TryCure(board, budget) ? 0 : misses + 1;
        budget.Spend(budget.MovesMade == 0 ? 1 : 0);
        return ResultOf(board.ToMask(), budget);
    }
}
