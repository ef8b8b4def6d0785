using Islands.Search.Annealing;
using Islands.Search.Memetic;
using Islands.Search.Regions;

namespace Islands.Search.Work;

/// <summary>A visit that ends as soon as it has done what it can about the region's flaws.</summary>
/// <param name="Region">The region.</param>
/// <param name="Effort">As for any visit.</param>
/// <param name="Patience">
/// How often in a row no defect may seem worth a try. One on the rim can be impossible to remove from here.
/// </param>
internal sealed record CleanRegion(Region Region, Effort Effort, int Patience) : WorkItem
{
    protected override Grid ResultLayout => Region.Layout;

    public override WorkResult Do(Island island, Budget budget)
    {
        var board = new Board(new PaddedLayout(Region.Layout, ScoringRules, Region.Allowances));
        var repairer = new Repairer(board, Effort, new Rng(Seed));
        board.Load(Region.Start);
        int misses = 0;
        while (!budget.IsSpent && misses < Patience)
            misses = repairer.TryCure(board, budget) ? 0 : misses + 1;

        // Work that cost nothing could be handed out for ever.
        if (budget.MovesMade == 0)
            budget.Spend(1);
        return ResultOf(board.ToMask(), budget);
    }
}
