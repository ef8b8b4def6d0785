namespace Islands.Search.Thesis;

/// <summary>The thesis's algorithm 3, from one random mask.</summary>
internal sealed class Hillclimber(Grid layout, Rules rules, ThesisSettings settings, ulong seed)
    : ThesisSearch(layout, rules, settings, seed)
{
    protected override IEnumerable<Individual> Run()
    {
        var mask = RandomMask();
        return Hillclimb(mask, Settings.Limit).Prepend(mask);
    }
}
