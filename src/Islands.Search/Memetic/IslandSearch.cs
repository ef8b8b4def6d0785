using Islands.Search.Annealing;
using Islands.Search.Regions;

namespace Islands.Search.Memetic;

/// <summary>The default search: a memetic population whose size and repair effort follow the budget.</summary>
internal sealed class IslandSearch : ISearch
{
    /// <summary>A hundredth of a point.</summary>
    private static readonly Tally SmallestPenalty = new(1, 0);

    private readonly Population population;

    public IslandSearch(Grid layout, Rules rules, Effort effort, ulong seed, RegionAllowances? allowances = null)
    {
        var padded = new PaddedLayout(layout, rules, allowances);
        var rng = new Rng(seed);
        population = effort.CrossesAlongCuts
            ? new CutCrossingPopulation(padded, effort, rng)
            : new FamilyPopulation(padded, effort, rng);
    }

    public bool HasEnded => false;

    public Grid Work(Grid? elite, Budget budget, double? target = null)
    {
        if (elite is not null)
            population.AcceptMigrant(elite);

        // A goal has to be beaten, whereas a target only has to be reached.
        var goal = target is null ? Population.NoGoal : Tally.Of(target.Value) + SmallestPenalty;
        population.Evolve(budget, goal);
        return population.Best.ToMask();
    }
}
