using Islands.Search.Memetic;
using Islands.Search.Regions;

namespace Islands.Search.Work;

/// <summary>One visit to a region of the elite, to cure its flaws and lower its penalty.</summary>
internal sealed record ImproveRegion(Region Region, Effort Effort) : WorkItem
{
    protected override Grid Pinned => Region.Layout;

    public override WorkResult Do(Island island, Budget budget) =>
        ResultOf(
            new IslandSearch(Region.Layout, Judged, Effort, Seed, Region.Allowances).Work(Region.Start, budget), budget);
}
