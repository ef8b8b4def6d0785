using Islands.Search.Memetic;

namespace Islands.Search.Thesis;

/// <summary>
/// The thesis's algorithm 5, with the thesis's step numbers. Each generation crosses the most promising pairs of masks,
/// repairs the children by hillclimbing, and keeps the best that differ enough from one another. The search ends when
/// only one mask is left, since nothing can be crossed then.
/// </summary>
internal sealed class MemeticAlgorithm(Grid layout, Rules rules, ThesisSettings settings, ulong seed)
    : ThesisSearch(layout, rules, settings, seed)
{
    /// <summary>A population of n masks has at most 2n children, as in the thesis.</summary>
    private const int ChildrenPerMask = 2;

    internal List<Individual> Population { get; private set; } = [];

    protected override IEnumerable<Individual> Run()
    {
        // Step 0: initialisation.
        while (Population.Count < Settings.PopulationSize)
        {
            var mask = CreateInitialMask();
            Population.Add(mask);
            foreach (var step in HillclimbNewMask(mask, Settings.StrongFailureLimit))
                yield return step;
        }

        while (Population.Count > 1)
        {
            // Migration is not in the thesis.
            ReplaceWorstWithMigrant(Population);

            // Step 1: for every pair, find the cut with the best potential rating.
            var crossovers = BestCrossoverOfEachPair();

            // Step 2: keep the 2n crossovers with the best potential rating.
            var promising = crossovers
                .OrderBy(crossover => crossover.PotentialRating)
                .Take(ChildrenPerMask * Population.Count)
                .ToList();

            // Step 3: make the children, and run the weak hillclimber on them.
            List<Individual> children = [];
            foreach (var crossover in promising)
            {
                var child = Cross(crossover.First, crossover.Second, crossover.Cut);
                children.Add(child);
                foreach (var step in HillclimbNewMask(child, Settings.WeakFailureLimit))
                    yield return step;
            }

            // Step 4: delete children that are too similar to a better one.
            // Step 5: keep the best n. If fewer are left, the population shrinks permanently.
            Population = SelectSurvivors(children, Population.Count);

            // Step 6: run the strong hillclimber on the survivors.
            foreach (var survivor in Population)
            {
                foreach (var step in Hillclimb(survivor, Settings.StrongFailureLimit))
                    yield return step;
            }
        }
    }

    private List<Crossover<Individual>> BestCrossoverOfEachPair()
    {
        List<Crossover<Individual>> crossovers = [];
        for (int i = 0; i < Population.Count; i++)
        {
            for (int j = 0; j < i; j++)
                crossovers.Add(BestCrossover(Population[i], Population[j]));
        }

        return crossovers;
    }

    /// <summary>Tries random cuts, and returns the one with the best potential rating.</summary>
    private Crossover<Individual> BestCrossover(Individual first, Individual second)
    {
        var candidates = new Crossover<Individual>[Settings.CutsPerPair];
        for (int i = 0; i < candidates.Length; i++)
        {
            var cut = RandomCut();
            candidates[i] = new(first, second, cut, PotentialRating(first, second, cut));
        }

        return candidates.MinBy(candidate => candidate.PotentialRating);
    }

    private List<Individual> SelectSurvivors(List<Individual> children, int maxCount)
    {
        List<Individual> survivors = [];
        foreach (var child in children.OrderBy(child => child.Rating))
        {
            if (survivors.Count == maxCount)
                break;
            if (!survivors.Exists(better => AreTooSimilar(better, child)))
                survivors.Add(child);
        }

        return survivors;
    }

    private bool AreTooSimilar(Individual one, Individual other) =>
        one.DistanceTo(other) <= Settings.SimilarityThreshold * FreeCellCount;
}
