namespace Islands.Search.Thesis;

/// <summary>
/// The thesis's algorithm 3: it mutates one random mask over and over, and keeps each mutation that improves it. When a
/// better migrant arrives, it continues from the migrant.
/// </summary>
internal sealed class Hillclimber(Grid layout, Rules rules, ThesisSettings settings, ulong seed)
    : ThesisSearch(layout, rules, settings, seed)
{
    protected override IEnumerable<Individual> Run()
    {
        var mask = CreateInitialMask();
        while (mask is not null)
        {
            Individual? migrant = null;
            foreach (var step in HillclimbNewMask(mask, Settings.FailureLimit))
            {
                yield return step;
                migrant = TakeMigrant();
                if (migrant is not null)
                    break;
            }

            // Without a migrant, the climb has ended by reaching the failure limit, and so does the search.
            mask = migrant;
        }
    }
}
