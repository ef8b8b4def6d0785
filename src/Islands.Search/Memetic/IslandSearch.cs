using Islands.Search.Annealing;
using Islands.Search.Regions;

namespace Islands.Search.Memetic;

/// <summary>The default search: a memetic population whose size and repair effort follow the budget.</summary>
internal sealed class IslandSearch : ISearch
{
    private readonly Population population;

    public IslandSearch(Grid layout, Rules rules, Effort effort, ulong seed, RegionAllowances? allowances = null) =>
        population = new Population(new PaddedLayout(layout, rules, allowances), effort, new Rng(seed));

    public bool HasEnded => false;

    public Grid Work(Grid? elite, Budget budget, double? target = null)
    {
        if (elite is not null)
            population.Adopt(elite);
        population.Evolve(budget, target is { } penalty ? Tally.Of(penalty) + new Tally(1, 0) : default);
        return population.Best.ToMask();
    }
}
