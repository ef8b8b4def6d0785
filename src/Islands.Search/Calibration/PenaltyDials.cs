using System.Collections.Immutable;

namespace Islands.Search;

/// <summary>
/// The penalties that calibration turns, each tied to a count that it steers. A dial's step grows while it keeps turning one
/// way and halves when it turns back (resilient propagation), since some have hundreds of points to go and all must end within a
/// few.
/// </summary>
internal sealed class PenaltyDials
{
    private const int LongestFittedWord = 40;

    private readonly Rules start;
    private readonly MaskStatistics samples;
    private readonly Dictionary<int, Dial> lengths;
    private readonly Dial enclosed, deadEnd, cluster, crossing, clueCell;

    public PenaltyDials(Rules start, MaskStatistics samples)
    {
        (this.start, this.samples) = (start, samples);
        lengths = Enumerable
            .Range(start.ShortestWord, Math.Min(LongestFittedWord, start.LongestWord!.Value) - start.ShortestWord + 1)
            .ToDictionary(
                length => length,
                length => new Dial(start.WordPenalty(length), of => of.WordLengths.GetValueOrDefault(length), 0.006));
        enclosed = new Dial(start.OnceEnclosed, of => of.Letters.GetValueOrDefault(Coverage.OnceEnclosed), 0.01);
        deadEnd = new Dial(start.DeadEnd, of => of.DeadEnds, 0.01);
        cluster = new Dial(start.ClusterPenalty(2, 2), of => of.Points(PenaltyPart.Clusters), 1);
        crossing = new Dial(50 * start.LongCrossingFactor, of => of.Points(PenaltyPart.LongCrossings), 1);

        // Dearer clue cells make more of them double.
        clueCell = new Dial(0, of => (1 - of.DoubleShare) * of.Cells, 0.1);
    }

    public Rules Rules() =>
        start with
        {
            WordLengths =
            [
                .. Enumerable
                    .Range(0, Math.Max(start.WordLengths.Length, lengths.Keys.Max() + 1))
                    .Select(length => lengths.TryGetValue(length, out var dial) ? dial.Points : start.WordPenalty(length)),
            ],
            OnceEnclosed = enclosed.Points,
            DeadEnd = deadEnd.Points,
            LongCrossingFactor = Math.Round(crossing.Points / 50, 2),
            Clusters =
            [
                .. start.Clusters.Select(
                    (row, i) =>
                        row.Select(points =>
                                Math.Round(points * cluster.Points / start.ClusterPenalty(2, 2) + (i + 1) * clueCell.Points, 1))
                            .ToImmutableArray()),
            ],
        };

    public void Turn(MaskStatistics made)
    {
        foreach (var dial in lengths.Values.Concat([enclosed, deadEnd, cluster, crossing, clueCell]))
            dial.Turn(made, samples);
    }

    /// <param name="points">The penalty to start from.</param>
    /// <param name="count">What the penalty is for.</param>
    /// <param name="floor">A count per cell that hardly matters. It keeps a rare feature from causing wild swings.</param>
    private sealed class Dial(double points, Func<MaskStatistics, double> count, double floor)
    {
        private const double SmallestStep = 3, LargestStep = 150;

        private double step = 10 + points / 8;
        private double lastExcess;

        public double Points => Math.Round(points, 1);

        public void Turn(MaskStatistics made, MaskStatistics samples)
        {
            double excess = Math.Clamp(
                2 * Math.Log((count(made) / made.Cells + floor) / (count(samples) / samples.Cells + floor)),
                -1,
                1);
            double growth = excess * lastExcess < 0 ? 0.5 : points > 0 ? 1.2 : 1;
            step = Math.Clamp(step * growth, SmallestStep, Math.Min(LargestStep, 20 + points / 4));
            (points, lastExcess) = (Math.Max(0, points + step * excess), excess);
        }
    }
}
