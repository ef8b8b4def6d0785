using System.Collections.Immutable;

namespace Islands.Search.Calibrating;

/// <summary>
/// Holds the penalties that calibration adjusts, each tied to the feature that it steers, and turns them into rules.
/// </summary>
/// <remarks>
/// No set of penalties makes an editor's masks optimal. If all penalties were free to fall, they would sink to a tie at
/// zero, where the search could end anywhere. So clusters, dead ends and long crossings only become more expensive, and
/// double cells earn a fixed reward up to the limit on their share.
/// </remarks>
internal sealed class PenaltyFitter
{
    /// <summary>Words of more letters than this keep their default penalty.</summary>
    private const int LongestFittedWord = 40;

    /// <summary>The reward for a double cell, in points, if the samples have any.</summary>
    private const double DoubleReward = 100;

    /// <summary>
    /// The product of two long words' lengths. It puts the factor for long crossings on the scale of other penalties.
    /// </summary>
    private const double TypicalCrossingProduct = 50;

    /// <summary>A length is common if more than this share of the samples' words have it.</summary>
    private const double CommonLengthShare = 0.03;

    /// <summary>
    /// The highest initial penalty of a common length, in points. It need not come all the way down from the default.
    /// </summary>
    private const double MaxInitialPointsIfCommon = 100;

    /// <summary>The highest initial penalty of any other length, in points.</summary>
    private const double MaxInitialPointsIfRare = 1000;

    /// <summary>A share of the words that hardly matters.</summary>
    private const double NegligibleWordShare = 0.02;

    /// <summary>A share of the letters or cells that hardly matters.</summary>
    private const double NegligibleCellShare = 0.01;

    /// <summary>A penalty that hardly matters, in points per cell of the page.</summary>
    private const double NegligiblePointsPerCell = 1;

    private readonly Rules startingRules;
    private readonly MaskStatistics samples;
    private readonly Dictionary<int, FittedPenalty> wordsByLength = [];
    private readonly FittedPenalty uncrossedLetter;
    private readonly FittedPenalty deadEnd;

    /// <summary>The penalty for a cluster of two clue cells. All other clusters are scaled along with it.</summary>
    private readonly FittedPenalty clusterOfTwo;

    /// <summary>The penalty for a typical crossing of two long words.</summary>
    private readonly FittedPenalty longCrossing;

    public PenaltyFitter(Rules startingRules, MaskStatistics samples)
    {
        this.startingRules = startingRules;
        this.samples = samples;

        int longestLength = Math.Min(LongestFittedWord, startingRules.LongestWord!.Value);
        for (int length = startingRules.ShortestWord; length <= longestLength; length++)
            wordsByLength[length] = CreateWordPenalty(length);

        uncrossedLetter = new FittedPenalty(
            startingRules.OnceEnclosed,
            masks => 1 - masks.CrossedShare,
            NegligibleCellShare);
        deadEnd = CreateRisingPenalty(
            startingRules.DeadEnd,
            masks => masks.DeadEnds / (double)masks.Cells,
            NegligibleCellShare);
        clusterOfTwo = CreateRisingPenalty(
            InitialClusterOfTwo,
            masks => masks.Points(PenaltyPart.Clusters) / masks.Cells,
            NegligiblePointsPerCell);
        longCrossing = CreateRisingPenalty(
            TypicalCrossingProduct * startingRules.LongCrossingFactor,
            masks => masks.Points(PenaltyPart.LongCrossings) / masks.Cells,
            NegligiblePointsPerCell);
    }

    private double InitialClusterOfTwo => startingRules.ClusterPenalty(size: 2, extent: 2);

    /// <summary>The rules with the penalties as they are now.</summary>
    /// <remarks>
    /// Rules have no reward for double cells and no negative penalties. Two identities make up for that:
    /// <code>
    /// double cells = words - clue cells
    /// 2 × clue cells + uncrossed letters + the sum of the word lengths = a constant, on any one page
    /// </code>
    /// Together they let the reward be spread over words and uncrossed letters. And any multiple of the constant sum
    /// can be added without changing which mask is best, which lifts all penalties to zero or more.
    /// </remarks>
    public Rules CurrentRules()
    {
        double reward = samples.DoubleShare > 0 ? DoubleReward : 0;
        var wordPoints = WordPointsAfterReward(reward);
        double uncrossedPoints = uncrossedLetter.Points - reward / 2;

        double liftForWords = wordPoints.Max(entry => -entry.Value / entry.Key);
        double liftForLetters = -uncrossedPoints;
        double lift = Math.Ceiling(Math.Max(0, Math.Max(liftForLetters, liftForWords)));

        return startingRules with
        {
            WordLengths = LiftedWordPenalties(wordPoints, lift),
            OnceEnclosed = Math.Round(uncrossedPoints + lift, digits: 1),
            PerClueCell = 2 * lift,
            DeadEnd = Math.Round(deadEnd.Points),
            LongCrossingFactor = Math.Round(longCrossing.Points / TypicalCrossingProduct, digits: 2),
            Clusters = [.. startingRules.Clusters.Select(ScaledClusterPenalties)],
        };
    }

    /// <summary>Moves every penalty one step, by how the masks of a round differ from the samples.</summary>
    public void Adjust(MaskStatistics generated)
    {
        FittedPenalty[] penalties = [.. wordsByLength.Values, uncrossedLetter, deadEnd, clusterOfTwo, longCrossing];
        foreach (var penalty in penalties)
            penalty.Adjust(generated, samples);
    }

    /// <summary>A penalty that never falls below its initial value.</summary>
    private static FittedPenalty CreateRisingPenalty(
        double initialPoints,
        Func<MaskStatistics, double> measure,
        double negligibleAmount) =>
        new(initialPoints, measure, negligibleAmount, minPoints: initialPoints);

    private FittedPenalty CreateWordPenalty(int length)
    {
        bool isCommon = samples.ShareOfLength(length) > CommonLengthShare;
        double maxPoints = isCommon ? MaxInitialPointsIfCommon : MaxInitialPointsIfRare;
        double initialPoints = Math.Min(startingRules.WordPenalty(length), maxPoints);
        return new FittedPenalty(initialPoints, masks => masks.ShareOfLength(length), NegligibleWordShare);
    }

    /// <summary>
    /// By length: the penalty relative to the samples' mean word, less that word's part of the reward for double cells.
    /// </summary>
    private Dictionary<int, double> WordPointsAfterReward(double reward)
    {
        double meanPoints = wordsByLength.Sum(entry => samples.ShareOfLength(entry.Key) * entry.Value.Points);
        Dictionary<int, double> pointsByLength = [];
        foreach (var (length, penalty) in wordsByLength)
            pointsByLength[length] = penalty.Points - meanPoints - reward * (1 + length / 2.0);
        return pointsByLength;
    }

    private ImmutableArray<double> LiftedWordPenalties(Dictionary<int, double> wordPoints, double lift)
    {
        double[] penalties = new double[Math.Max(startingRules.WordLengths.Length, wordPoints.Keys.Max() + 1)];
        for (int length = 0; length < penalties.Length; length++)
            penalties[length] = startingRules.WordPenalty(length);
        foreach (var (length, points) in wordPoints)
            penalties[length] = Math.Round(points + lift * length, digits: 1);
        return [.. penalties];
    }

    private ImmutableArray<double> ScaledClusterPenalties(ImmutableArray<double> initialPenalties) =>
        [.. initialPenalties.Select(points => Math.Round(points * clusterOfTwo.Points / InitialClusterOfTwo))];
}
