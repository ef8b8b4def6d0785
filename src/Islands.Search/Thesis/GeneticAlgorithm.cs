using Islands.Search.Regions;

namespace Islands.Search.Thesis;

/// <summary>
/// The thesis's algorithm 4. Unlike the pseudocode, it prefers lower ratings and does swap in the new generation.
/// </summary>
internal sealed class GeneticAlgorithm(Grid layout, Rules rules, ThesisSettings settings, ulong seed)
    : ThesisSearch(layout, rules, settings, seed)
{
    private List<Individual> population = [];

    /// <summary>The mean Hamming distance between the masks of the current generation (figure 3.19).</summary>
    internal double Diversity =>
        population.SelectMany((one, i) => population.Take(i).Select(one.DistanceTo)).DefaultIfEmpty().Average();

    protected override IEnumerable<Individual> Run()
    {
        int n = Settings.Population;
        while (population.Count < n)
        {
            population.Add(RandomMask());
            yield return population[^1];
        }

        while (true)
        {
            if (TakeMigrant() is { } migrant)
                population[population.IndexOf(population.MaxBy(mask => mask.Rating)!)] = migrant;
            List<Individual> next = Settings.IsElitist ? [population.MinBy(mask => mask.Rating)!] : [];
            for (int i = next.Count + 1; i <= n; i++)
            {
                next.Add(i <= Settings.CrossoverRate * n ? Crossed(Select(), Select(), RandomCut()) : Mutated(Select()));
                yield return next[^1];
            }

            population = next;
        }
    }

    private Individual Select()
    {
        var winner = Rng.Pick(population);
        for (int i = 2; i <= Settings.Tournament; i++)
        {
            var rival = Rng.Pick(population);
            winner = rival.Rating < winner.Rating ? rival : winner;
        }

        return winner;
    }
}
