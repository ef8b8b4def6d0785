using Islands.Puzzles.Lists;
using Islands.Search.Annealing;
using Islands.Search.Memetic;
using Islands.Search.Regions;

namespace Islands.Search.Thesis;

/// <summary>
/// What the algorithms of J. Engel's thesis (TU München, 2009) share. Each is written as one
/// sequence that yields a mask after every evaluation, so that it reads like its pseudocode and can still pause at any point.
/// </summary>
internal abstract class ThesisSearch : ISearch
{
    private readonly PaddedLayout padded;
    private readonly Rater rater;
    private readonly Initialiser initialiser;
    private readonly Mutator mutator;
    private readonly (double Row, double Column) centre;
    private IEnumerator<Individual>? evaluations;
    private Individual? best;
    private Individual? migrant;
    private Grid? draft;

    protected ThesisSearch(Grid layout, Rules rules, ThesisSettings settings, ulong seed)
    {
        (Settings, Rng) = (settings, new Rng(seed));
        padded = new PaddedLayout(layout, rules);
        rater = new Rater(padded);
        initialiser = new Initialiser(padded);
        mutator = new Mutator(padded, initialiser, settings, Rng);
        centre = CrossoverLine.CentreOf(layout);
    }

    public bool HasEnded { get; private set; }

    protected ThesisSettings Settings { get; }

    protected Rng Rng { get; }

    protected int FreeCells => padded.FreeCells.Length;

    /// <summary>One move is one evaluation. The first elite is a starting point, and later ones are migrants.</summary>
    public Grid Work(Grid? elite, Budget budget, double? target = null)
    {
        if (evaluations is null)
            draft = elite;
        else if (elite is not null && Evaluated(initialiser.From(elite)) is var arrival && arrival.Rating < best!.Rating)
            migrant = arrival;
        evaluations ??= Run().GetEnumerator();
        bool MeetsTarget(Individual mask) => mask.Rating <= target && Scorer.Score(ToMask(mask), padded.Penalties.Rules).IsValid;
        while (best is null || !(HasEnded || budget.IsSpent || MeetsTarget(best)))
        {
            if (HasEnded = !evaluations.MoveNext())
                break;
            budget.Spend(1);
            if (best is null || evaluations.Current.Rating < best.Rating)
                best = evaluations.Current.Copy();
        }

        return ToMask(best!);
    }

    protected abstract IEnumerable<Individual> Run();

    protected Individual RandomMask() => Evaluated(draft is null ? initialiser.RandomMask(Rng) : initialiser.From(draft));

    /// <summary>A mask from another island, if one has come that is better than all of this island's were then.</summary>
    protected Individual? TakeMigrant()
    {
        var taken = migrant;
        migrant = null;
        return taken;
    }

    protected Individual Mutated(Individual parent)
    {
        var child = parent.Copy();
        mutator.Mutate(child.Cells, LocalRatings(parent));
        return Evaluated(child);
    }

    /// <summary>Algorithm 2: a random line through the centre of the cells that are not cut out.</summary>
    protected CrossoverLine RandomCut() => CrossoverLine.Through(centre, Rng);

    protected Individual Crossed(Individual first, Individual second, CrossoverLine cut)
    {
        var child = first.Copy();
        foreach (int cell in padded.FreeCells)
        {
            if (first.Cells[cell] != second.Cells[cell] && !cut.TakesFirst(padded.PositionOf(cell)))
                child.Cells[cell] = second.Cells[cell];
        }

        return Evaluated(child);
    }

    protected double Potential(Individual first, Individual second, CrossoverLine cut) =>
        cut.Potential(LocalRatings(first), LocalRatings(second), padded);

    /// <summary>Algorithm 3, in place.</summary>
    protected IEnumerable<Individual> Hillclimb(Individual mask, long limit)
    {
        for (long noChange = 0; noChange < limit;)
        {
            mutator.Mutate(mask.Cells, LocalRatings(mask));
            double rating = rater.Rate(mask.Cells);
            if (rating < mask.Rating)
            {
                (mask.Rating, mask.LocalRatings, noChange) = (rating, null, 0);
            }
            else
            {
                mutator.Undo();
                noChange++;
            }

            yield return mask;
        }
    }

    private Individual Evaluated(Individual mask)
    {
        mask.Rating = rater.Rate(mask.Cells);
        return mask;
    }

    private double[] LocalRatings(Individual mask)
    {
        if (mask.LocalRatings is null)
            rater.Rate(mask.Cells, mask.LocalRatings = new double[mask.Cells.Length]);
        return mask.LocalRatings;
    }

    private Grid ToMask(Individual individual)
    {
        var mask = padded.Layout.Clone();
        foreach (int cell in padded.FreeCells)
            mask[padded.PositionOf(cell)] = individual.Cells[cell];
        return mask;
    }
}
