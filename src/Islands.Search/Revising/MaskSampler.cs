using Islands.Search.Annealing;

namespace Islands.Search.Revising;

/// <summary>A flawless mask for a site's context, and what it adds to the penalty.</summary>
internal sealed record MaskVariant(Grid Mask, double AddedPenalty);

/// <summary>
/// Draws masks for a site that keep the slots of its firm answers, and have a slot in one more place if that is asked.
/// Each comes from a short anneal of a random window.
/// </summary>
internal sealed class MaskSampler
{
    /// <summary>The length of an anneal, in moves per cell.</summary>
    private const int Sweeps = 40;

    /// <summary>A window reaches up to this many cells beyond its target, on each side by itself.</summary>
    private const int WidestMargin = 3;

    /// <summary>The most small anneals at the defects that a window's anneal has left.</summary>
    private const int MostCures = 3;

    /// <summary>The weight of the words varies between anneals by up to this factor, either way.</summary>
    private const double WeightSpread = 2;

    /// <summary>An anneal starts up to this many times as hot. Hotter ones stray further from the page.</summary>
    private const double MostHeat = 3;

    /// <summary>
    /// The words make the landscape rougher than the penalty alone, so this is hot, and strict early.
    /// </summary>
    private static readonly Schedule Strict =
        new(StartTemperature: 140, StartDefectPrice: 220, EndDefectPrice: 3500, DefectPriceExponent: 3);

    private readonly Site site;
    private readonly Rng rng;
    private readonly RevisionCosts costs;
    private readonly PaddedLayout padded;
    private readonly LetterAnnealer annealer;
    private readonly Board start;
    private readonly Board outcome;
    private readonly HashSet<string> patternsSeen = [];

    /// <param name="site">The part of the page.</param>
    /// <param name="draft">The mask to start from, and the answers to spare.</param>
    /// <param name="slot">A place, seen from the context's corner, that must be a slot.</param>
    /// <param name="stock">The words for the slots that a mask opens.</param>
    /// <param name="costs">How the words weigh against the penalty.</param>
    /// <param name="rng">The source of all random draws.</param>
    public MaskSampler(Site site, Draft draft, Place? slot, WordStock stock, RevisionCosts costs, Rng rng)
    {
        this.site = site;
        this.costs = costs;
        this.rng = rng;
        padded = new PaddedLayout(site.Region.Layout, site.Rules, site.Region.Allowances);
        start = new Board(padded);
        start.Load(draft.Mask);
        foreach (var answer in draft.Answers.Where(answer => answer.IsFirm))
            Hold(answer.Place);
        if (slot is { } asked)
            Hold(asked);
        annealer = new LetterAnnealer(padded, new PatternDifficulty(padded, draft, stock, costs), rng);
        outcome = start.Clone();
    }

    /// <summary>The new variants that some anneals give. The first call adds the start, if that has no flaw.</summary>
    /// <param name="target">What the windows lie around, as seen from the context's corner.</param>
    /// <param name="anneals">How many to make. Many give a mask with a flaw, or one that was seen before.</param>
    /// <param name="cancellation">Ends the drawing early.</param>
    public List<MaskVariant> Draw(Area target, int anneals, CancellationToken cancellation)
    {
        List<MaskVariant> variants = [];
        AddIfNew(start, variants);
        for (int i = 0; i < anneals && !cancellation.IsCancellationRequested; i++)
        {
            double weight = Math.Pow(WeightSpread, 2 * rng.Fraction() - 1) / costs.PerPoint;
            outcome.CopyFrom(start);
            var schedule = Strict.Hotter(Math.Pow(MostHeat, rng.Fraction()));
            annealer.Anneal(outcome, RandomWindowAround(target), schedule, Sweeps, weight);
            for (int cures = 0; cures < MostCures && outcome.Tally.Defects > site.RimDefects; cures++)
                Cure(weight);
            AddIfNew(outcome, variants);
        }

        return variants;
    }

    /// <summary>Gives a place its letters and ends, and keeps those out of all moves. Arrows stay free.</summary>
    private void Hold(Place place)
    {
        foreach (var at in place.Area.Positions().Concat(place.Ends).Where(site.Before.Bounds.Contains))
        {
            int cell = padded.CellAt(at);
            if (!padded.IsFree(cell))
                continue;
            start.Set(cell, isClue: !place.Area.Contains(at));
            padded.Toggle(padded.Free, cell);
        }
    }

    private Area RandomWindowAround(Area target)
    {
        int above = rng.Between(1, WidestMargin);
        int left = rng.Between(1, WidestMargin);
        int height = above + target.Height + rng.Between(1, WidestMargin);
        int width = left + target.Width + rng.Between(1, WidestMargin);
        return new Area(target.Top - above, target.Left - left, height, width);
    }

    /// <summary>Anneals a small window at one of the outcome's defects.</summary>
    private void Cure(double weight)
    {
        int[] defects = Array.FindAll(padded.FreeCells, outcome.HasDefectAt);
        if (defects.Length == 0)
            return;

        var defect = Area.Around([padded.PositionOf(rng.Pick(defects))]);
        annealer.Anneal(outcome, RandomWindowAround(defect), Strict, Sweeps, weight);
    }

    private void AddIfNew(Board board, List<MaskVariant> variants)
    {
        if (board.Tally.Defects > site.RimDefects)
            return;

        string pattern = string.Concat(padded.FreeCells.Select(cell => board.Pattern.IsLetter(cell) ? '0' : '1'));
        if (!patternsSeen.Add(pattern))
            return;

        var mask = board.ToMask();
        if (site.AddedPenalty(mask) is { } addedPenalty)
            variants.Add(new MaskVariant(mask, addedPenalty));
    }
}
