using Islands.Masks.Scoring;
using Islands.Search.Annealing;
using Islands.Search.Mixing;
using Islands.Search.Regions;

namespace Islands.Search.Pricing;

/// <summary>
/// A small page on which prices for a large one are learnt in a fraction of a second. Each round anneals it under the
/// current prices, measures the result and adjusts the prices. The adjustments shrink, so that the prices settle.
/// </summary>
internal sealed class SamplePage
{
    /// <summary>The side of a square sample, in cells. A larger one gives steadier prices, but takes longer.</summary>
    private const int Side = 30;

    /// <summary>The size of a sample. A page with no more cells than this is its own sample.</summary>
    private const int Cells = Side * Side;

    /// <summary>The length of a round's anneal, in moves for each of <see cref="Cells"/>.</summary>
    private const int MovesPerCell = 120;

    /// <summary>The usual number of rounds. More give steadier prices, but delay the start of the job.</summary>
    private const int Rounds = 30;

    /// <summary>The number of rounds when rough prices will do.</summary>
    private const int RoughRounds = 5;

    /// <summary>Each round skips this share of the anneal, its hottest, and goes on from the last mask.</summary>
    private const double SkippedShareOfAnneal = 0.3;

    /// <summary>At first the demand is a running average over this many rounds. More would react more slowly.</summary>
    private const double FirstDemandMemory = 3;

    /// <summary>The demand's running average gets one round longer after every this many rounds.</summary>
    private const double RoundsPerDemandMemory = 3;

    /// <summary>The steps in the mix's prices are halved after this many rounds, and go on shrinking.</summary>
    private const double RoundsToHalveMixStep = 5;

    /// <summary>The rows at the top, and columns at the left, whose demand does not count for a large page.</summary>
    private const int LeadingEdge = 2;

    /// <summary>The rows at the bottom, and columns at the right, that likewise do not count.</summary>
    private const int TrailingEdge = 4;

    /// <summary>The edges are left out if the page's side is more than this many times the sample's.</summary>
    private const int LargePageFactor = 2;

    /// <summary>The seed is fixed, so that prices do not depend on the job's seed.</summary>
    private readonly Rng rng = new(1);

    private readonly Grid layout;
    private Grid mask;

    private SamplePage(Grid page, Rules rules)
    {
        layout = SampleLayoutFor(page);
        mask = RandomMask.Of(layout, rules, rng);
    }

    /// <summary>Lets a word list's prices settle, starting from the demand that they have seen so far.</summary>
    public static PriceFeedback LearnPrices(PriceFeedback feedback, Grid page, Rules rules, MixPull? pull, bool isRough)
    {
        var sample = new SamplePage(page, rules);
        var countedRows = CountedStrip(sample.layout.Height, page.Height);
        var countedColumns = CountedStrip(sample.layout.Width, page.Width);
        var countedArea = Strip.Intersection(countedRows, countedColumns);

        int rounds = isRough ? RoughRounds : Rounds;
        for (int round = 0; round < rounds; round++)
        {
            var pricedRules = feedback.Prices().Apply(rules);
            sample.Anneal(pricedRules, pull);

            bool isFirstMeasurement = feedback.Demand.AllSlots == 0;
            double memory = FirstDemandMemory + round / RoundsPerDemandMemory;
            double share = isFirstMeasurement ? 1 : 1 / memory;
            feedback = feedback.After(sample.mask, countedArea, share);
        }

        return feedback;
    }

    /// <summary>A pull under which the sample has the rules' mix. Null if the rules have no mix.</summary>
    public static MixPull? PullFor(Grid page, Rules rules)
    {
        if (rules.Mix is not { } mix)
            return null;

        double scale = PenaltyTables.ScaleOf(rules);
        var sample = new SamplePage(page, rules);
        var pull = MixPull.Of(mix, scale);
        for (int round = 0; round < Rounds; round++)
        {
            sample.Anneal(rules, pull);
            int[] census = Census.Of(sample.mask, sample.mask.Bounds);
            double share = 1 / (1 + round / RoundsToHalveMixStep);
            pull = pull.After(census, share, scale);
        }

        return pull;
    }

    /// <summary>The sample is square if the page has room for that. Otherwise it spans the page's short side.</summary>
    private static Grid SampleLayoutFor(Grid page)
    {
        if (page.Bounds.Size <= Cells)
            return page;

        int width = Math.Min(page.Width, Math.Max(Side, Cells / page.Height));
        int height = Math.Min(page.Height, Cells / width);
        return new Grid(width, height, Cell.Free);
    }

    /// <summary>
    /// The sample's rows or columns in which demand is measured. Fewer words cross along an edge, and on a large page
    /// hardly any cells lie along one.
    /// </summary>
    private static Strip CountedStrip(int sampleSide, int pageSide)
    {
        if (pageSide > LargePageFactor * sampleSide)
            return new Strip(LeadingEdge, sampleSide - LeadingEdge - TrailingEdge);
        return new Strip(0, sampleSide);
    }

    private void Anneal(Rules rules, MixPull? pull)
    {
        var padded = new PaddedLayout(layout, rules, new RegionAllowances { Pull = pull });
        var board = new Board(padded);
        board.Load(mask);

        var budget = Budget.OfMoves(MovesPerCell * Cells);
        var schedule = Schedule.FromScratch with { From = SkippedShareOfAnneal };
        var annealer = new Annealer(padded, rng.Next());
        annealer.Anneal(board, padded.FreeCells, schedule, budget.MovesLeft, budget);
        mask = board.ToMask();
    }
}
