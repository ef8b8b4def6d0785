using Islands.Search.Thesis;

namespace Islands.Search.Work;

/// <summary>Takes an island's run of one of the thesis's algorithms further.</summary>
/// <param name="Run">The island keeps its run for as long as this stays the same.</param>
/// <param name="Layout">The whole page.</param>
/// <param name="Draft">What a new run starts from, if not from random masks.</param>
/// <param name="Migrant">The best mask of all islands, once there is one.</param>
/// <param name="Period">The moves from one migrant to the next.</param>
/// <param name="Algorithm">Which of them.</param>
/// <param name="Settings">Its parameters, each as <c>name=value</c>.</param>
/// <param name="Target">A penalty that is good enough.</param>
internal sealed record RunThesisAlgorithm(
    Guid Run, Grid Layout, Grid? Draft, Grid? Migrant, long Period, Algorithm Algorithm, string[] Settings, double? Target)
    : WorkItem
{
    protected override Grid Pinned => Layout;

    public override WorkResult Do(Island island, Budget budget)
    {
        ISearch Begin() => ThesisSettings.Parse(Algorithm, Settings).CreateSearch(Layout, Rules, Seed);
        var (mask, hasEnded) = island.Continue(Run, Begin, Draft, (Migrant, Period), budget, Target);
        return ResultOf(mask, budget) with { HasEnded = hasEnded };
    }
}
