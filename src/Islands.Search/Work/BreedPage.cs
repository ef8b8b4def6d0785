using Islands.Search.Memetic;
using Islands.Search.Regions;

namespace Islands.Search.Work;

/// <summary>Breeds an island's population of a small page further, with the elite as a migrant.</summary>
/// <param name="Population">The island keeps its population for as long as this stays the same.</param>
/// <param name="Region">The page's free cells, with the elite.</param>
/// <param name="Effort">How a new population spreads its moves.</param>
/// <param name="Period">The moves from one migrant to the next.</param>
/// <param name="Target">A penalty that is good enough.</param>
internal sealed record BreedPage(Guid Population, Region Region, Effort Effort, long Period, double? Target) : WorkItem
{
    protected override Grid ResultLayout => Region.Layout;

    public override WorkResult Do(Island island, Budget budget)
    {
        ISearch Begin() => new IslandSearch(Region.Layout, ScoringRules, Effort, Seed, Region.Allowances);
        var search = island.KeptSearchFor(Population, Begin);
        var mask = search.Continue(draft: Region.Start, migrant: Region.Start, Period, budget, Target);
        return ResultOf(mask, budget);
    }
}
