using Islands.Search.Thesis;

namespace Islands.Search.Work;

/// <summary>Takes an island's run of one of the thesis's algorithms further.</summary>
/// <param name="Run">The island keeps its run for as long as this stays the same.</param>
/// <param name="Layout">The whole page.</param>
/// <param name="Algorithm">Which of them.</param>
/// <param name="Settings">Its parameters, each as <c>name=value</c>.</param>
internal sealed record RunThesisAlgorithm(Guid Run, Grid Layout, Algorithm Algorithm, string[] Settings) : WorkItem
{
    /// <summary>What a new run starts from, if not from random masks.</summary>
    public Grid? Draft { get; init; }

    /// <summary>The best mask of all islands, once there is one.</summary>
    public Grid? Migrant { get; init; }

    /// <summary>The moves from one migrant to the next.</summary>
    public long Period { get; init; }

    /// <summary>A penalty that is good enough.</summary>
    public double? Target { get; init; }

    protected override Grid ResultLayout => Layout;

    public override WorkResult Do(Island island, Budget budget)
    {
        ISearch Begin() => ThesisSettings.Parse(Algorithm, Settings).CreateSearch(Layout, Rules, Seed);
        var search = island.KeptSearchFor(Run, Begin);
        var mask = search.Continue(Draft, Migrant, Period, budget, Target);
        return ResultOf(mask, budget) with { HasEnded = search.HasEnded };
    }
}
