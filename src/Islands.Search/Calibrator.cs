using System.Collections.Immutable;

namespace Islands.Search;

/// <summary>Fitted rules, with how the editor's masks compare to masks made under the first and under the fitted rules.</summary>
public sealed record Calibration(Rules Rules, MaskStatistics Samples, MaskStatistics Before, MaskStatistics After);

/// <summary>
/// Fits rules to an editor's masks, as chapter 6 of the thesis proposes. Limits are read off the samples. Then, round after
/// round, masks are made on the samples' shapes, and whatever they have more of than the samples gets dearer.
/// </summary>
public sealed class Calibrator
{
    /// <summary>The first change of a penalty whose feature is e times too frequent, in points. Later rounds take smaller steps.</summary>
    private const double FirstStep = 45;

    /// <summary>A larger sample is imitated on its top left corner.</summary>
    private const int LargestShape = 24;

    /// <summary>The cells made in a round, and the moves spent on each in the first and in the last round.</summary>
    private const int CellsPerRound = 1200;
    private const double FirstEffort = 3000, LastEffort = 60_000;

    private readonly List<Grid> shapes;
    private readonly MaskStatistics samples;
    private readonly Rules limits;
    private readonly Rng rng;

    /// <summary>The samples must be valid masks.</summary>
    public Calibrator(IReadOnlyList<Grid> masks, ulong seed)
    {
        rng = new Rng(seed);
        samples = Measure(masks);
        var used = masks.Aggregate(new Rules { ClueCells = Rules.DoubleClues.ClueCells.RemoveAll(cell => cell.IsDouble) }, (rules, mask) => rules.AllowingCluesOf(mask));
        limits = used with
        {
            ShortestWord = Math.Min(3, samples.WordLengths.Keys.Min()),
            LongestWord = Math.Max(8, samples.WordLengths.Keys.Max()),
            LargestDoubleShare = samples.DoubleShare == 0 ? 1 : Math.Min(1, Math.Round(samples.DoubleShare + 0.02, 2)),
        };

        // What the rules file cannot spell must not count while fitting either.
        limits = RulesText.Parse(RulesText.Format(limits));
        shapes = [.. masks.Select(mask => mask.Crop(new Area(0, 0, LargestShape, LargestShape).Intersect(mask.Bounds)).Shape())
            .Select(shape => shape.Count(Cell.Free) == 0 || LayoutCheck.Obstacles(shape, limits).Any() ? new Grid(LargestShape, LargestShape, Cell.Free) : shape)];
    }

    /// <param name="rounds">More rounds fit better, and take longer in proportion.</param>
    /// <param name="report">Hears after each round its number and the best mismatch so far, where 1 is a barely noticeable one.</param>
    /// <param name="cancellation">Ends the fit early, with the best rules so far.</param>
    public Calibration Fit(int rounds, Action<int, double> report, CancellationToken cancellation)
    {
        var before = Generate(samples.DoubleShare > 0.25 ? Rules.DoubleClues : Rules.SingleClues, FirstEffort * 4);
        var rules = limits;
        (Rules Rules, MaskStatistics Made, double Mismatch)? best = null;
        for (int round = 0; round < rounds && !(best is not null && cancellation.IsCancellationRequested); round++)
        {
            // The longer a search, the further it exploits small differences, so the last rounds search as hard as a user would.
            double progress = round / Math.Max(1.0, rounds - 1);
            var made = Generate(rules, FirstEffort * Math.Pow(LastEffort / FirstEffort, progress));
            double mismatch = Mismatch(made);
            if (best is null || mismatch < best.Value.Mismatch * (progress < 0.75 ? double.PositiveInfinity : 1.15))
                best = (rules, made, mismatch);
            report(round + 1, best.Value.Mismatch);
            rules = Adjusted(rules, made, FirstStep * (1 - 0.88 * progress));
        }

        return new Calibration(best!.Value.Rules, samples, before, best.Value.Made);
    }

    private static MaskStatistics Measure(IEnumerable<Grid> masks) => new([.. masks.Select(mask => Scorer.Score(mask, Rules.Unlimited))]);

    private static double Points(double value) => Math.Round(Math.Max(0, value), 1);

    private MaskStatistics Generate(Rules rules, double movesPerCell)
    {
        List<(Grid Shape, ulong Seed)> pages = [];
        while (pages.Sum(page => page.Shape.Count(Cell.Free)) < CellsPerRound)
            pages.Add((rng.Pick(shapes), rng.Next()));
        return Measure(pages.AsParallel().AsOrdered().Select(page =>
        {
            int cells = page.Shape.Count(Cell.Free);
            long moves = (long)(movesPerCell * cells);
            return new IslandSearch(Variety.ForSeed(page.Shape, page.Seed), rules, Effort.ForPage(cells, moves, moves), page.Seed).Work(null, Budget.OfMoves(moves));
        }));
    }

    private double Mismatch(MaskStatistics made) => new[]
    {
        Math.Abs(made.CrossedShare - samples.CrossedShare) / 0.02, Math.Abs(made.DoubleShare - samples.DoubleShare) / 0.04, made.LengthDistanceTo(samples) / 0.07,
    }.Average();

    private Rules Adjusted(Rules rules, MaskStatistics made, double step)
    {
        // How much too frequent something is, on a log scale. The floor keeps a rare feature from causing wild swings.
        double Excess(Func<MaskStatistics, double> count, double floorPerCell) =>
            Math.Clamp(Math.Log((count(made) / made.Cells + floorPerCell) / (count(samples) / samples.Cells + floorPerCell)), -1, 1);

        double clusters = Math.Exp(step / 150 * Excess(of => of.Points(PenaltyPart.Clusters), 1));
        double[] lengths = [.. Enumerable.Range(0, Math.Max(rules.WordLengths.Length, Math.Min(40, rules.LongestWord!.Value + 1))).Select(rules.WordPenalty)];
        int[] fitted = [.. Enumerable.Range(0, lengths.Length).Where(length => length >= rules.ShortestWord && length <= rules.LongestWord)];
        foreach (int length in fitted)
        {
            // A length that is far too dear never occurs, and would take too many small steps to come down.
            double excess = Excess(of => of.WordLengths.GetValueOrDefault(length), 0.004);
            lengths[length] += step * excess * (excess < 0 && !made.WordLengths.ContainsKey(length) ? 1 + lengths[length] / 100 : 1);
        }

        // No penalty may be negative. Raising all lengths alike keeps their order.
        double lift = Math.Max(0, -fitted.Min(length => lengths[length]));
        return rules with
        {
            WordLengths = [.. lengths.Select((points, length) => Points(points + (fitted.Contains(length) ? lift : 0)))],
            OnceEnclosed = Points(rules.OnceEnclosed + 2 * step * Excess(of => of.Letters.GetValueOrDefault(Coverage.OnceEnclosed), 0.01)),
            DeadEnd = Points(rules.DeadEnd + step * Excess(of => of.DeadEnds, 0.004)),
            LongCrossingFactor = Math.Round(Math.Clamp(rules.LongCrossingFactor * Math.Exp(step / 150 * Excess(of => of.Points(PenaltyPart.LongCrossings), 0.5)), 0.05, 5), 2),
            Clusters = [.. rules.Clusters.Select(row => row.Select(points => Points(points * clusters)).ToImmutableArray())],
        };
    }
}
