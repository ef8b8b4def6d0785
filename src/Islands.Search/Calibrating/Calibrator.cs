using Islands.Masks.Scoring;
using Islands.Search.Calibrating;
using Islands.Search.Memetic;
using Islands.Search.Pricing;
using Islands.Search.Regions;

namespace Islands.Search;

/// <summary>Fitted rules, with how the editor's masks compare to masks made under the first and under the fitted rules.</summary>
public sealed record Calibration(Rules Rules, MaskStatistics Samples, MaskStatistics Before, MaskStatistics After);

/// <summary>
/// Fits rules to an editor's masks, as chapter 6 of the thesis proposes. Limits are read off the samples. Then, round after
/// round, masks are made on the samples' shapes, and whatever they have more of than the samples gets dearer. Such
/// a fit holds only at the samples' size, so the rules also get the samples' mix.
/// </summary>
public sealed class Calibrator
{
    /// <summary>A larger sample is imitated on its top left corner.</summary>
    private const int LargestShape = 24;

    /// <summary>The cells made in a round, and the moves spent on each in the first and in the last round.</summary>
    private const int CellsPerRound = 1500;
    private const double FirstEffort = 4000, LastEffort = 30_000;

    /// <summary>The share of the rounds over which the effort rises.</summary>
    private const double RisingShare = 0.7;

    private readonly List<Grid> shapes;
    private readonly MaskStatistics samples;
    private readonly Rules limits;
    private readonly Rng rng;

    /// <summary>The samples must be valid masks.</summary>
    public Calibrator(IReadOnlyList<Grid> masks, ulong seed)
    {
        rng = new Rng(seed);
        samples = Measure(masks);
        var used = masks.Aggregate(
            new Rules { ClueCells = Rules.DoubleClues.ClueCells.RemoveAll(cell => cell.IsDouble) },
            (rules, mask) => rules.AllowingCluesOf(mask));
        limits = used with
        {
            ShortestWord = Math.Min(3, samples.WordLengths.Keys.Min()),
            LongestWord = Math.Max(8, samples.WordLengths.Keys.Max()),
            LargestDoubleShare = samples.DoubleShare == 0 ? 1 : Math.Min(1, Math.Round(samples.DoubleShare + 0.02, 2)),
            LongestChain = Math.Max(Chains.Noticeable - 1, masks.Max(Chains.Longest)),
            LongestUncrossed = Math.Max(2, samples.LongestUncrossed),
        };

        // What the rules file cannot spell must not count while fitting either.
        limits = RulesText.Parse(RulesText.Format(limits));
        shapes =
        [
            .. masks
                .Select(mask => mask.Crop(new Area(0, 0, LargestShape, LargestShape).Intersect(mask.Bounds)).Shape())
                .Select(shape =>
                    shape.Count(Cell.Free) == 0 || LayoutCheck.Obstacles(shape, limits).Any()
                        ? new Grid(LargestShape, LargestShape, Cell.Free)
                        : shape),
        ];
    }

    /// <summary>Scales the moves spent on each mask, for quick tests.</summary>
    internal double MoveFactor { get; init; } = 1;

    /// <param name="rounds">More rounds fit better, and take longer in proportion.</param>
    /// <param name="report">Hears after each round its number and the best mismatch so far, where 1 is a barely noticeable
    /// one.</param>
    /// <param name="cancellation">Ends the fit early, with the best rules so far.</param>
    public Calibration Fit(int rounds, Action<int, double> report, CancellationToken cancellation)
    {
        var before = Generate(samples.DoubleShare > 0.25 ? Rules.DoubleClues : Rules.SingleClues, FirstEffort * 4);
        var fitter = new PenaltyFitter(limits, samples);
        (Rules Rules, MaskStatistics Made, double Mismatch)? best = null;
        for (int round = 0; round < rounds && !(best is not null && cancellation.IsCancellationRequested); round++)
        {
            // The longer a search, the further it exploits small differences. So the last rounds search as hard as a user would,
            // and only they are candidates.
            double progress = Math.Min(1, round / (RisingShare * rounds));
            var rules = fitter.Rules();
            var made = Generate(rules, FirstEffort * Math.Pow(LastEffort / FirstEffort, progress));
            if (best is null || (round - 1) < RisingShare * rounds || Mismatch(made) < best.Value.Mismatch)
                best = (rules, made, Mismatch(made));
            report(round + 1, best.Value.Mismatch);
            fitter.Adjust(made);
        }

        var mix = Mix.Of(samples) with { Doubles = samples.DoubleShare > 0 ? samples.DoubleShare : null };
        var fitted = RulesText.Parse(RulesText.Format(best!.Value.Rules with { Mix = mix }));
        return new Calibration(fitted, samples, before, Generate(fitted, LastEffort));
    }

    private static MaskStatistics Measure(IEnumerable<Grid> masks) =>
        new([.. masks.Select(mask => Scorer.Score(mask, Rules.Unlimited))]);

    private MaskStatistics Generate(Rules rules, double movesPerCell)
    {
        List<(Grid Shape, ulong Seed)> pages = [];
        while (pages.Sum(page => page.Shape.Count(Cell.Free)) < CellsPerRound)
            pages.Add((rng.Pick(shapes), rng.Next()));
        return Measure(pages.AsParallel().AsOrdered().Select(page =>
        {
            int cells = page.Shape.Count(Cell.Free);
            long moves = (long)(MoveFactor * movesPerCell * cells);
            var allowances = new RegionAllowances { LeaningSeed = page.Seed, Pull = SamplePage.PullFor(page.Shape, rules) };
            return new IslandSearch(page.Shape, rules, Effort.ForPage(cells, moves, moves), page.Seed, allowances)
                .Work(null, Budget.OfMoves(moves));
        }));
    }

    private double Mismatch(MaskStatistics made) =>
        new[]
        {
            Math.Abs(made.CrossedShare - samples.CrossedShare) / 0.02,
            Math.Abs(made.DoubleShare - samples.DoubleShare) / 0.04,
            made.LengthDistanceTo(samples) / 0.07,
        }.Average();
}
