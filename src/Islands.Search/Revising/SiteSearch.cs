using Islands.Puzzles.Index;

namespace Islands.Search.Revising;

/// <summary>
/// Revises one site. A step draws masks around one spot, and lets the beam fill them. If none gets finished, the next
/// step goes on from the fill that came nearest, and reshapes the mask at one of its open slots.
/// </summary>
/// <param name="site">The part of the page.</param>
/// <param name="target">Where the mask is to change, as an area of the page.</param>
/// <param name="firstCosts">What is minimised, until attempts fail.</param>
/// <param name="rng">The source of all random draws.</param>
internal sealed class SiteSearch(Site site, Area target, RevisionCosts firstCosts, Rng rng)
{
    /// <summary>The anneals of an attempt's first step, which must find masks without flaws.</summary>
    private const int FirstAnneals = 30;

    /// <summary>The anneals of each later step.</summary>
    private const int LaterAnneals = 12;

    /// <summary>The width of the beam. Each failed attempt adds as much again.</summary>
    private const int FirstWidth = 80;

    /// <summary>The beam gets at most this many times as wide.</summary>
    private const int MostWidening = 4;

    /// <summary>
    /// An attempt that is not finished after this many steps has got stuck, and is better begun anew.
    /// </summary>
    private const int StepsPerAttempt = 8;

    /// <summary>So is one whose fill has come no nearer to the end in this many steps in a row.</summary>
    private const int MostIdleSteps = 2;

    /// <summary>After this many failed attempts, any listed word will do.</summary>
    private const int FailuresBeforeAnyWord = 2;

    /// <summary>With each failed attempt the penalty counts this much less, since a looser mask fills sooner.</summary>
    private const double PenaltyWeightPerFailure = 0.6;

    /// <summary>Below this weight, masks get uglier but no easier to fill.</summary>
    private const double LeastPenaltyWeight = 0.3;

    private int steps;

    /// <summary>Until it has made this many steps, it looks for a cheaper page than the one that it has.</summary>
    public int LeastSteps { get; init; } = 1;

    /// <summary>It gives up after this many, which takes a few seconds.</summary>
    public int MostSteps { get; init; } = 60;

    /// <summary>Only masks that add less to the penalty are tried.</summary>
    public double PenaltyLimit { get; init; } = double.PositiveInfinity;

    /// <summary>Null if it finds no page, or is cancelled.</summary>
    public Revision? Run(CancellationToken cancellation)
    {
        PartialFill? best = null;
        int failures = 0;
        while (steps < (best is null ? MostSteps : LeastSteps))
        {
            best = Attempt(failures, best?.Cost, cancellation) ?? best;
            if (best is null)
                failures++;
            if (cancellation.IsCancellationRequested)
                return null;
        }

        return best is null ? null : Splice.Into(site, best, first: site.Typed?.Place);
    }

    private PartialFill? Attempt(int failures, double? costToBeat, CancellationToken cancellation)
    {
        var allowedWords = failures < FailuresBeforeAnyWord ? site.UsualWords() : AllowedWords.Related;
        double penaltyWeight = Math.Max(LeastPenaltyWeight, Math.Pow(PenaltyWeightPerFailure, failures));
        var costs = firstCosts with { PerPoint = firstCosts.PerPoint * penaltyWeight };
        int width = FirstWidth * Math.Min(1 + failures, MostWidening);
        var draft = site.FirstDraft();
        var spot = target.SeenFrom(site.Context.Corner);
        int lastStep = Math.Min(steps + StepsPerAttempt, costToBeat is null ? MostSteps : LeastSteps);
        double leastRemaining = double.PositiveInfinity;
        int idleSteps = 0;
        for (int anneals = FirstAnneals; steps < lastStep && idleSteps < MostIdleSteps; anneals = LaterAnneals)
        {
            steps++;
            var stock = new WordStock(site, draft, spot, allowedWords);
            var starts = new MaskSampler(site, draft, slot: null, stock, costs, rng)
                .Draw(spot, anneals, cancellation)
                .Where(variant => variant.AddedPenalty < PenaltyLimit)
                .Select(variant => new PartialFill(draft, variant, stock, costs, site.Supplies.Scale));
            var fill = BeamFiller.Fill(starts, width, costToBeat ?? double.PositiveInfinity, cancellation);
            if (fill is null || fill.IsFinished)
                return fill;

            idleSteps = fill.Remaining() < leastRemaining ? 0 : idleSteps + 1;
            leastRemaining = Math.Min(leastRemaining, fill.Remaining());
            draft = fill.ToDraft();
            spot = (rng.Below(2) == 0 ? fill.HardestSlot() : rng.Pick(fill.OpenSlots)).Area;
        }

        return null;
    }
}
