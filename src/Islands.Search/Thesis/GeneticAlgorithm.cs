namespace Islands.Search.Thesis;

/// <summary>
/// The thesis's algorithm 4. Each generation is bred from parents that win a tournament: a fixed share of the children
/// by crossover, and the rest by mutation. Unlike the thesis's pseudocode, it prefers lower ratings and does replace
/// the old generation with the new one.
/// </summary>
internal sealed class GeneticAlgorithm(Grid layout, Rules rules, ThesisSettings settings, ulong seed)
    : ThesisSearch(layout, rules, settings, seed)
{
    private List<Individual> population = [];

    /// <summary>The mean Hamming distance between the masks of the current generation (figure 3.19).</summary>
    internal double Diversity
    {
        get
        {
            long totalDistance = 0;
            long pairCount = 0;
            for (int i = 0; i < population.Count; i++)
            {
                for (int j = 0; j < i; j++)
                {
                    totalDistance += population[i].DistanceTo(population[j]);
                    pairCount++;
                }
            }

            return pairCount == 0 ? 0 : totalDistance / (double)pairCount;
        }
    }

    protected override IEnumerable<Individual> Run()
    {
        while (population.Count < Settings.PopulationSize)
        {
            var mask = CreateInitialMask();
            population.Add(mask);
            yield return mask;
        }

        while (true)
        {
            ReplaceWorstWithMigrant(population);

            List<Individual> nextGeneration = [];
            if (Settings.IsElitist)
                nextGeneration.Add(population.MinBy(mask => mask.Rating)!);

            while (nextGeneration.Count < Settings.PopulationSize)
            {
                var child = BreedChild(childNumber: nextGeneration.Count + 1);
                nextGeneration.Add(child);
                yield return child;
            }

            population = nextGeneration;
        }
    }

    /// <summary>The first children of a generation come from crossover, and the others from mutation.</summary>
    private Individual BreedChild(int childNumber)
    {
        var parent = SelectByTournament();
        if (childNumber > Settings.CrossoverRate * Settings.PopulationSize)
            return Mutate(parent);

        var otherParent = SelectByTournament();
        var cut = RandomCut();
        return Cross(parent, otherParent, cut);
    }

    /// <summary>The best of a few masks that are picked at random.</summary>
    private Individual SelectByTournament()
    {
        var winner = Rng.Pick(population);
        for (int i = 1; i < Settings.SelectionTournamentSize; i++)
        {
            var rival = Rng.Pick(population);
            if (rival.Rating < winner.Rating)
                winner = rival;
        }

        return winner;
    }
}
