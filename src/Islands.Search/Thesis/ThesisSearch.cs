using Islands.Search.Annealing;
using Islands.Search.Memetic;

namespace Islands.Search.Thesis;

/// <summary>
/// The base of the algorithms of J. Engel's thesis (TU München, 2009), with the operators that they share. Each
/// algorithm is written as one sequence that yields a mask after every evaluation, so that it reads like its pseudocode
/// and can still pause at any point. One evaluation counts as one move.
/// </summary>
internal abstract class ThesisSearch : ISearch
{
    private readonly PaddedLayout padded;
    private readonly Rater rater;
    private readonly Initialiser initialiser;
    private readonly Mutator mutator;
    private readonly (double Row, double Column) pageCentre;

    /// <summary>The paused algorithm, or null before the first piece of work.</summary>
    private IEnumerator<Individual>? evaluations;
    private Individual? best;
    private Individual? migrant;

    /// <summary>A mask to start from, in place of random ones.</summary>
    private Grid? draft;

    protected ThesisSearch(Grid layout, Rules rules, ThesisSettings settings, ulong seed)
    {
        Settings = settings;
        Rng = new Rng(seed);
        padded = new PaddedLayout(layout, rules);
        rater = new Rater(padded);
        initialiser = new Initialiser(padded);
        mutator = new Mutator(padded, initialiser, settings, Rng);
        pageCentre = CrossoverLine.CentreOf(layout);
    }

    public bool HasEnded { get; private set; }

    protected ThesisSettings Settings { get; }

    protected Rng Rng { get; }

    protected int FreeCellCount => padded.FreeCells.Length;

    /// <summary>In the first call the elite is the starting point, and in later calls it is a migrant.</summary>
    public Grid Work(Grid? elite, Budget budget, double? target = null)
    {
        if (evaluations is null)
        {
            draft = elite;
            evaluations = Run().GetEnumerator();
        }
        else if (elite is not null)
        {
            OfferMigrant(elite);
        }

        while (!ShouldPause(budget, target))
        {
            HasEnded = !evaluations.MoveNext();
            if (HasEnded)
                break;

            budget.Spend(1);
            var evaluated = evaluations.Current;
            if (best is null || evaluated.Rating < best.Rating)
                best = evaluated.Copy();
        }

        return ToMask(best!);
    }

    /// <summary>The algorithm itself. It must yield once for each evaluation.</summary>
    protected abstract IEnumerable<Individual> Run();

    /// <summary>A rated copy of the draft if there is one, and otherwise a rated random mask.</summary>
    protected Individual CreateInitialMask()
    {
        var mask = draft is null ? initialiser.RandomMask(Rng) : initialiser.ToIndividual(draft);
        Evaluate(mask);
        return mask;
    }

    /// <summary>A mask from another island that was better than this island's best when it arrived, if any.</summary>
    protected Individual? TakeMigrant()
    {
        var taken = migrant;
        migrant = null;
        return taken;
    }

    /// <summary>Does nothing unless a migrant is waiting.</summary>
    protected void ReplaceWorstWithMigrant(List<Individual> population)
    {
        var newcomer = TakeMigrant();
        if (newcomer is null)
            return;

        var worst = population.MaxBy(mask => mask.Rating)!;
        population[population.IndexOf(worst)] = newcomer;
    }

    /// <summary>Returns a mutated and rated copy of the parent.</summary>
    protected Individual Mutate(Individual parent)
    {
        var child = parent.Copy();
        mutator.Mutate(child.Cells, LocalRatingsOf(parent));
        Evaluate(child);
        return child;
    }

    /// <summary>Algorithm 2: a random crossover line through the centre of the page, cut-outs aside.</summary>
    protected CrossoverLine RandomCut() => CrossoverLine.Through(pageCentre, Rng);

    /// <summary>Returns a rated child that has one parent's cells on each side of the cut.</summary>
    protected Individual Cross(Individual first, Individual second, CrossoverLine cut)
    {
        var child = first.Copy();
        foreach (int cell in padded.FreeCells)
        {
            if (first.Cells[cell] != second.Cells[cell] && !cut.IsOnFirstSide(padded.PositionOf(cell)))
                child.Cells[cell] = second.Cells[cell];
        }

        Evaluate(child);
        return child;
    }

    /// <inheritdoc cref="CrossoverLine.PotentialRating"/>
    protected double PotentialRating(Individual first, Individual second, CrossoverLine cut) =>
        cut.PotentialRating(LocalRatingsOf(first), LocalRatingsOf(second), padded);

    /// <summary>
    /// Algorithm 3: mutates the mask in place and undoes each mutation that does not improve it, until
    /// <paramref name="failureLimit"/> mutations in a row have failed.
    /// </summary>
    protected IEnumerable<Individual> Hillclimb(Individual mask, long failureLimit)
    {
        long failuresInARow = 0;
        while (failuresInARow < failureLimit)
        {
            mutator.Mutate(mask.Cells, LocalRatingsOf(mask));
            double rating = rater.Rate(mask.Cells);
            if (rating < mask.Rating)
            {
                mask.Rating = rating;
                mask.LocalRatings = null;
                failuresInARow = 0;
            }
            else
            {
                mutator.Undo();
                failuresInARow++;
            }

            yield return mask;
        }
    }

    /// <summary>Like <see cref="Hillclimb"/>, but also charges one move for having created the mask.</summary>
    protected IEnumerable<Individual> HillclimbNewMask(Individual mask, long failureLimit) =>
        Hillclimb(mask, failureLimit).Prepend(mask);

    private void OfferMigrant(Grid mask)
    {
        var candidate = initialiser.ToIndividual(mask);
        Evaluate(candidate);
        if (candidate.Rating < best!.Rating)
            migrant = candidate;
    }

    private bool ShouldPause(Budget budget, double? target)
    {
        // There must be a mask to return, even if the budget is empty.
        if (best is null)
            return false;
        return HasEnded || budget.IsSpent || MeetsTarget(best, target);
    }

    private bool MeetsTarget(Individual mask, double? target) =>
        mask.Rating <= target && Scorer.Score(ToMask(mask), padded.Penalties.Rules).IsValid;

    private void Evaluate(Individual mask) => mask.Rating = rater.Rate(mask.Cells);

    private double[] LocalRatingsOf(Individual mask)
    {
        if (mask.LocalRatings is null)
        {
            mask.LocalRatings = new double[mask.Cells.Length];
            rater.Rate(mask.Cells, mask.LocalRatings);
        }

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
