using Islands.Search.Memetic;
using Islands.Search.Regions;

namespace Islands.Search.Work;

/// <summary>One visit to a region of the elite, to remove its flaws and lower its penalty.</summary>
internal sealed record ImproveRegion(Region Region, Effort Effort) : WorkItem
{
    protected override Grid ResultLayout => Region.Layout;

    public override WorkResult Do(Island island, Budget budget)
    {
        var search = new IslandSearch(Region.Layout, ScoringRules, Effort, Seed, Region.Allowances);
        return ResultOf(search.Work(Region.Start, budget), budget);
    }
}
