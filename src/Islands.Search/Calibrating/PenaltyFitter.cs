using System.Collections.Immutable;

namespace Islands.Search.Calibrating;

/// <summary>
/// The penalties that calibration turns, each tied to a share that it steers. An editor's masks are optimal under no penalties,
/// so if everything could turn, all would sink to a tie at zero, in which the search lands anywhere. Hence clusters, dead ends
/// and long crossings only get dearer, and double cells earn a fixed reward up to the limit on their share.
/// </summary>
internal sealed class PenaltyFitter
{
    private const int LongestFittedWord = 40;
    private const double DoubleReward = 100;

    /// <summary>The product of two long words' lengths, which puts the crossing's penalty on the scale of the others.</summary>
    private const double TypicalCrossing = 50;

    private readonly Rules start;
    private readonly MaskStatistics samples;
    private readonly Dictionary<int, FittedPenalty> lengths;
    private readonly FittedPenalty enclosed, deadEnd, cluster, crossing;

    public PenaltyFitter(Rules start, MaskStatistics samples)
    {
        (this.start, this.samples) = (start, samples);
        lengths = Enumerable
            .Range(start.ShortestWord, Math.Min(LongestFittedWord, start.LongestWord!.Value) - start.ShortestWord + 1)
            .ToDictionary(
                length => length, length => new FittedPenalty(FirstPoints(length), of => of.ShareOfLength(length), 0.02));
        enclosed = new FittedPenalty(start.OnceEnclosed, of => 1 - of.CrossedShare, 0.01);
        deadEnd = new FittedPenalty(start.DeadEnd, of => of.DeadEnds / (double)of.Cells, 0.01, least: start.DeadEnd);
        cluster = new FittedPenalty(Pair, of => of.Points(PenaltyPart.Clusters) / of.Cells, 1, least: Pair);
        double longCrossing = TypicalCrossing * start.LongCrossingFactor;
        crossing = new FittedPenalty(longCrossing, of => of.Points(PenaltyPart.LongCrossings) / of.Cells, 1, least: longCrossing);
    }

    private double Pair => start.ClusterPenalty(2, 2);

    public Rules Rules()
    {
        // The double cells number the words less the clue cells, and on any one page
        //     2 × clue cells + once enclosed letters + the sum of the word lengths
        // is constant. So the reward can be spread over words and letters, and a multiple of that sum lifts all above zero.
        double reward = samples.DoubleShare > 0 ? DoubleReward : 0;
        double mean = lengths.Sum(pair => samples.ShareOfLength(pair.Key) * pair.Value.Points);
        var words = lengths.ToDictionary(pair => pair.Key, pair => pair.Value.Points - mean - reward * (1 + pair.Key / 2.0));
        double letter = enclosed.Points - reward / 2;
        double lift = Math.Ceiling(Math.Max(0, Math.Max(-letter, words.Max(pair => -pair.Value / pair.Key))));
        double Word(int length) =>
            words.TryGetValue(length, out double points) ? Math.Round(points + lift * length, 1) : start.WordPenalty(length);
        return start with
        {
            WordLengths = [.. Enumerable.Range(0, Math.Max(start.WordLengths.Length, words.Keys.Max() + 1)).Select(Word)],
            OnceEnclosed = Math.Round(letter + lift, 1),
            PerClueCell = 2 * lift,
            DeadEnd = Math.Round(deadEnd.Points),
            LongCrossingFactor = Math.Round(crossing.Points / TypicalCrossing, 2),
            Clusters =
            [
                .. start.Clusters.Select(row =>
                    ImmutableArray.CreateRange(row, points => Math.Round(points * cluster.Points / Pair))),
            ],
        };
    }

    public void Adjust(MaskStatistics made)
    {
        foreach (var penalty in lengths.Values.Concat([enclosed, deadEnd, cluster, crossing]))
            penalty.Adjust(made, samples);
    }

    /// <summary>A length that the samples often have need not come all the way down from the default.</summary>
    private double FirstPoints(int length) =>
        Math.Min(start.WordPenalty(length), samples.ShareOfLength(length) > 0.03 ? 100 : 1000);

    /// <summary>
    /// A penalty's step grows while it keeps turning one way and halves when it turns back (resilient propagation), since some
    /// have hundreds of points to go and all must end within a few.
    /// </summary>
    /// <param name="points">The penalty to start from.</param>
    /// <param name="share">What the penalty is for.</param>
    /// <param name="floor">A share that hardly matters. It keeps a rare feature from causing wild swings.</param>
    /// <param name="least">The points fall no lower.</param>
    private sealed class FittedPenalty(
        double points, Func<MaskStatistics, double> share, double floor, double least = double.MinValue)
    {
        private const double SmallestStep = 1, LargestStep = 60;

        private double step = Math.Min(LargestStep, 15 + points / 8);
        private double lastExcess;

        public double Points => points;

        public void Adjust(MaskStatistics made, MaskStatistics samples)
        {
            double excess = Math.Clamp(2 * Math.Log((share(made) + floor) / (share(samples) + floor)), -1, 1);
            double growth = excess * lastExcess < 0 ? 0.5 : points > least ? 1.2 : 1;
            step = Math.Clamp(step * growth, SmallestStep, LargestStep);
            (points, lastExcess) = (Math.Max(least, points + step * excess), excess);
        }
    }
}
