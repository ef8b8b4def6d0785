using Islands.Search.Calibrating;
using Islands.Search.Memetic;
using Islands.Search.Pricing;
using Islands.Search.Regions;

namespace Islands.Search;

/// <summary>
/// Fits rules to an editor's masks, as chapter 6 of the thesis proposes. Limits are read off these samples. Then, round
/// after round, masks are generated on the samples' shapes, and whatever they have more of than the samples becomes
/// more expensive. On pages of other sizes the same penalties give other shares, so the rules also state the
/// samples' shares as their mix.
/// </summary>
public sealed class Calibrator
{
    /// <summary>Of a sample that is wider or higher than this many cells, the top left corner is imitated.</summary>
    private const int MaxShapeSide = 24;

    /// <summary>A round generates masks with at least this many free cells. More give steadier statistics.</summary>
    private const int CellsPerRound = 1500;

    /// <summary>The moves per cell in the first round, where the penalties are still far off.</summary>
    private const double FirstMovesPerCell = 4000;

    /// <summary>
    /// The moves per cell in the last rounds. The longer a search, the further it exploits small differences between
    /// penalties, so these rounds search as hard as a user would.
    /// </summary>
    private const double FullMovesPerCell = 30_000;

    /// <summary>The share of the rounds over which the moves per cell rise to the full number.</summary>
    private const double RampShare = 0.7;

    /// <summary>The moves per cell for the masks of <see cref="Calibration.Before"/>.</summary>
    private const double BaselineMovesPerCell = 4 * FirstMovesPerCell;

    /// <summary>Samples with a larger share of double cells are compared with the preset for double clues.</summary>
    private const double DoublePresetThreshold = 0.25;

    /// <summary>The difference in the share of crossed letters that counts as barely noticeable.</summary>
    private const double NoticeableCrossedDifference = 0.02;

    /// <summary>The difference in the share of double cells that counts as barely noticeable.</summary>
    private const double NoticeableDoubleDifference = 0.04;

    /// <summary>The distance between two distributions of word lengths that counts as barely noticeable.</summary>
    private const double NoticeableLengthDistance = 0.07;

    private readonly Rng rng;
    private readonly MaskStatistics samples;

    /// <summary>The default penalties with the samples' limits, where the fit starts.</summary>
    private readonly Rules startingRules;

    /// <summary>The layouts on which masks are generated, one for each sample.</summary>
    private readonly List<Grid> shapes;

    /// <param name="masks">The samples, which must be valid masks.</param>
    /// <param name="seed">The same seed gives the same rules.</param>
    public Calibrator(IReadOnlyList<Grid> masks, ulong seed)
    {
        rng = new Rng(seed);
        samples = Measure(masks);

        // What a rules file cannot express must not count while fitting either.
        startingRules = AsReadFromFile(SampleLimits.Of(masks, samples));
        shapes = [.. masks.Select(ShapeOf)];
    }

    /// <summary>Scales the moves spent on each mask, for quick tests.</summary>
    internal double MoveFactor { get; init; } = 1;

    /// <summary>Fits the penalties to the samples.</summary>
    /// <param name="rounds">More rounds fit better, and take longer in proportion.</param>
    /// <param name="report">
    /// Is called after each round with its number and the best mismatch so far, where 1 is a barely noticeable one.
    /// </param>
    /// <param name="cancellation">Ends the fit early, with the best rules so far.</param>
    public Calibration Fit(int rounds, Action<int, double> report, CancellationToken cancellation)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(rounds);
        var preset = samples.DoubleShare > DoublePresetThreshold ? Rules.DoubleClues : Rules.SingleClues;
        var before = GenerateAndMeasure(preset, BaselineMovesPerCell);

        var bestRules = FitPenalties(rounds, report, cancellation);
        var mix = Mix.Of(samples) with { Doubles = samples.DoubleShare > 0 ? samples.DoubleShare : null };
        var fittedRules = AsReadFromFile(bestRules with { Mix = mix });

        var after = GenerateAndMeasure(fittedRules, FullMovesPerCell);
        return new Calibration(fittedRules, samples, before, after);
    }

    private static Rules AsReadFromFile(Rules rules) => RulesText.Parse(RulesText.Format(rules));

    private static MaskStatistics Measure(IEnumerable<Grid> masks) =>
        new([.. masks.Select(mask => Scorer.Score(mask, Rules.Unlimited))]);

    /// <summary>Rises geometrically over the first <paramref name="rampRounds"/> rounds, and then stays.</summary>
    private static double MovesPerCellIn(int round, double rampRounds)
    {
        double progress = Math.Min(1, round / rampRounds);
        return FirstMovesPerCell * Math.Pow(FullMovesPerCell / FirstMovesPerCell, progress);
    }

    /// <summary>The outline of a sample's top left corner, or a plain square if no mask can be made on that.</summary>
    private Grid ShapeOf(Grid mask)
    {
        var corner = new Area(0, 0, MaxShapeSide, MaxShapeSide).Intersect(mask.Bounds);
        var shape = mask.Crop(corner).Shape();
        bool isUsable = shape.Count(Cell.Free) > 0 && !LayoutCheck.Obstacles(shape, startingRules).Any();
        return isUsable ? shape : new Grid(MaxShapeSide, MaxShapeSide, Cell.Free);
    }

    /// <summary>Runs the rounds, and returns the rules of the best one.</summary>
    private Rules FitPenalties(int rounds, Action<int, double> report, CancellationToken cancellation)
    {
        var fitter = new PenaltyFitter(startingRules, samples);
        double rampRounds = RampShare * rounds;
        Candidate? best = null;
        for (int round = 0; round < rounds; round++)
        {
            // The first round always runs, so that there are rules to return.
            if (best is not null && cancellation.IsCancellationRequested)
                break;

            var rules = fitter.CurrentRules();
            var generated = GenerateAndMeasure(rules, MovesPerCellIn(round, rampRounds));
            double mismatch = Mismatch(generated);

            // Only rounds with the full moves compete. One with fewer is always replaced by the next.
            int previousRound = round - 1;
            bool bestHadFewerMoves = previousRound < rampRounds;
            if (best is null || bestHadFewerMoves || mismatch < best.Value.Mismatch)
                best = new Candidate(rules, mismatch);

            report(round + 1, best.Value.Mismatch);
            fitter.Adjust(generated);
        }

        return best!.Value.Rules;
    }

    /// <summary>Generates one round's masks on random shapes, on all cores, and returns their statistics.</summary>
    private MaskStatistics GenerateAndMeasure(Rules rules, double movesPerCell)
    {
        List<TrialPage> pages = [];
        int freeCells = 0;
        while (freeCells < CellsPerRound)
        {
            var shape = rng.Pick(shapes);
            ulong seed = rng.Next();
            pages.Add(new TrialPage(shape, seed));
            freeCells += shape.Count(Cell.Free);
        }

        var masks = pages.AsParallel().AsOrdered().Select(page => GenerateMask(page, rules, movesPerCell));
        return Measure(masks);
    }

    private Grid GenerateMask(TrialPage page, Rules rules, double movesPerCell)
    {
        int freeCells = page.Shape.Count(Cell.Free);
        long moves = (long)(MoveFactor * movesPerCell * freeCells);
        var effort = Effort.ForPage(freeCells, moves, moves);
        var allowances = new RegionAllowances
        {
            SteeringSeed = page.Seed,
            Pull = SamplePage.PullFor(page.Shape, rules),
        };
        var search = new IslandSearch(page.Shape, rules, effort, page.Seed, allowances);
        return search.Work(elite: null, Budget.OfMoves(moves));
    }

    /// <summary>How far generated masks are from the samples, where 1 is barely noticeable.</summary>
    private double Mismatch(MaskStatistics generated)
    {
        double[] mismatches =
        [
            Math.Abs(generated.CrossedShare - samples.CrossedShare) / NoticeableCrossedDifference,
            Math.Abs(generated.DoubleShare - samples.DoubleShare) / NoticeableDoubleDifference,
            generated.LengthDistanceTo(samples) / NoticeableLengthDistance,
        ];
        return mismatches.Average();
    }

    /// <summary>The rules of one round, and how far their masks were from the samples.</summary>
    private readonly record struct Candidate(Rules Rules, double Mismatch);

    /// <summary>One mask that a round is to generate.</summary>
    private readonly record struct TrialPage(Grid Shape, ulong Seed);
}
