using Islands.Search.Memetic;
using Islands.Search.Regions;

namespace Islands.Search.Thesis;

/// <summary>
/// The thesis's algorithm 5, with its steps' numbers. It ends when only one mask is left, since nothing can be crossed then.
/// </summary>
internal sealed class MemeticAlgorithm(Grid layout, Rules rules, ThesisSettings settings, ulong seed)
    : ThesisSearch(layout, rules, settings, seed)
{
    internal List<Individual> Population { get; private set; } = [];

    protected override IEnumerable<Individual> Run()
    {
        // Step 0: initialisation.
        while (Population.Count < Settings.Population)
        {
            Population.Add(RandomMask());
            foreach (var step in Hillclimb(Population[^1], Settings.StrongBreak).Prepend(Population[^1]))
                yield return step;
        }

        while (Population.Count > 1)
        {
            int n = Population.Count;

            // Not in the thesis: a migrant takes the place of the worst mask.
            if (TakeMigrant() is { } migrant)
                Population[Population.IndexOf(Population.MaxBy(mask => mask.Rating)!)] = migrant;

            // Step 1: cross every pair, along the cut with the best potential rating.
            // Step 2: keep the 2n with the best potential rating.
            var crossings = Population.SelectMany((first, i) => Population.Take(i).Select(second => BestCrossing(first, second)))
                .OrderBy(crossing => crossing.Potential).Take(2 * n).ToList();

            // Step 3: the first, weak hillclimber.
            List<Individual> children = [];
            foreach (var (first, second, cut, _) in crossings)
            {
                children.Add(Crossed(first, second, cut));
                foreach (var step in Hillclimb(children[^1], Settings.WeakBreak).Prepend(children[^1]))
                    yield return step;
            }

            // Step 4: delete masks that are too similar to a better one.
            // Step 5: keep the best n. If fewer are left, the population shrinks for good.
            Population = [];
            foreach (var child in children.OrderBy(child => child.Rating))
            {
                if (Population.Count < n
                    && !Population.Exists(better => better.DistanceTo(child) <= Settings.Similarity * FreeCells))
                {
                    Population.Add(child);
                }
            }

            // Step 6: the second, strong hillclimber.
            foreach (var step in Population.SelectMany(mask => Hillclimb(mask, Settings.StrongBreak)))
                yield return step;
        }
    }

    private (Individual First, Individual Second, CrossoverLine Cut, double Potential) BestCrossing(
        Individual first, Individual second) =>
        Enumerable.Range(0, Settings.CutsPerPair).Select(_ => RandomCut())
            .Select(cut => (first, second, cut, Potential: Potential(first, second, cut)))
            .MinBy(crossing => crossing.Potential);
}
