using Islands.Search.Regions;

namespace Islands.Search.Thesis;

/// <summary>The thesis's algorithm 3, from one random mask. It climbs on from a migrant that is better.</summary>
internal sealed class Hillclimber(Grid layout, Rules rules, ThesisSettings settings, ulong seed)
    : ThesisSearch(layout, rules, settings, seed)
{
    protected override IEnumerable<Individual> Run()
    {
        for (var next = RandomMask(); next is { } mask;)
        {
            next = null;
            foreach (var step in Hillclimb(mask, Settings.Limit).Prepend(mask))
            {
                yield return step;
                if ((next = TakeMigrant()) is not null)
                    break;
            }
        }
    }
}
