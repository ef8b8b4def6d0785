using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Islands.Masks.Scoring;
using Islands.Search.Annealing;

namespace Islands.Search.Mixing;

/// <summary>
/// Keeps a board's <see cref="Census"/> up to date flip by flip, and computes from it the part of a
/// <see cref="MixPull"/> that the rules cannot hold: the quadratic terms and the price of double cells.
/// </summary>
internal sealed class MixGauge
{
    private readonly Coefficients coefficients;
    private readonly int[] census;

    // The state that Undo goes back to.
    private readonly int[] committedCensus = new int[Census.Size];
    private long committedStrain;

    /// <summary>Starts with a letter in every cell of the page.</summary>
    public MixGauge(PaddedLayout padded, MixPull pull)
    {
        var allLetters = padded.Layout.Clone();
        foreach (var at in allLetters.Positions())
        {
            if (allLetters[at] != Cell.CutOut)
                allLetters[at] = Cell.Letter;
        }

        // A region is judged together with the part of the page around it.
        int[] outsideCensus = padded.Allowances.Outside ?? new int[Census.Size];
        census = Census.Sum(Census.Of(allLetters, allLetters.Bounds), outsideCensus);
        coefficients = new Coefficients(pull, pull.Steepness(census));
    }

    private MixGauge(Coefficients coefficients)
    {
        this.coefficients = coefficients;
        census = new int[Census.Size];
    }

    /// <summary>In the units of a <see cref="Tally"/>, as of the last <see cref="Settle"/>.</summary>
    public long Strain { get; private set; }

    /// <summary>Counts a flip between letter and clue cell. It must be called before the pattern's own flip.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Flip(Pattern pattern, int cell)
    {
        var reach = pattern.Reaches[cell];
        int clueChange = pattern.IsLetter(cell) ? 1 : -1;
        SplitOrJoinRun(reach.Left, reach.Right, clueChange);
        SplitOrJoinRun(reach.Up, reach.Down, clueChange);
        census[Census.Letters] -= clueChange;
        census[Census.Clues] += clueChange;
    }

    /// <summary>
    /// Updates <see cref="Strain"/>: what the pull adds beyond the prices that <see cref="MixPull.Apply"/> puts in the
    /// rules.
    /// </summary>
    /// <param name="freeDoubles">The double cells in the board's matching. A flip does not show them.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Settle(int freeDoubles)
    {
        float lengthPoints = coefficients.PerSquaredLengthGap * SumOfSquaredLengthGaps();

        float wantedUncrossed = coefficients.Shares[Census.Uncrossed] * census[Census.Letters];
        float uncrossedGap = census[Census.Uncrossed] - wantedUncrossed;
        float uncrossedPoints = coefficients.PerSquaredUncrossedGap * uncrossedGap * uncrossedGap;

        float wantedDoubles = coefficients.Shares[Census.Doubles] * census[Census.Clues];
        float doubleGap = census[Census.Doubles] + freeDoubles - wantedDoubles;
        float doublePoints = (coefficients.PerSquaredDoubleGap * doubleGap + coefficients.DoublePrice) * doubleGap;

        Strain = (long)(lengthPoints + uncrossedPoints + doublePoints);
    }

    public void Commit()
    {
        census.CopyTo(committedCensus.AsSpan());
        committedStrain = Strain;
    }

    public void Undo()
    {
        committedCensus.CopyTo(census.AsSpan());
        Strain = committedStrain;
    }

    /// <summary>A gauge for the same layout. It has to be set with <see cref="CopyFrom"/> before it is used.</summary>
    public MixGauge Blank() => new(coefficients);

    public void CopyFrom(MixGauge other)
    {
        other.census.CopyTo(census.AsSpan());
        Strain = other.Strain;
        Commit();
    }

    /// <summary>
    /// A new clue cell (+1) splits one run into the letters before and after it, and a removed one (-1) joins them.
    /// Runs of no letters are counted at index 0, which nothing uses.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SplitOrJoinRun(int lettersBefore, int lettersAfter, int clueChange)
    {
        census[Math.Min(lettersBefore, Census.LongestRun)] += clueChange;
        census[Math.Min(lettersAfter, Census.LongestRun)] += clueChange;
        census[Math.Min(lettersBefore + lettersAfter + 1, Census.LongestRun)] -= clueChange;
    }

    /// <summary>
    /// Over each length that the mix states, and over all other lengths taken as one. The census starts with the runs
    /// by length, which fill a whole number of vectors.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float SumOfSquaredLengthGaps()
    {
        var wordCount = Vector256.Create(CountWords());
        var gapSums = Vector256<float>.Zero;
        var squareSums = Vector256<float>.Zero;
        for (int length = 0; length < Census.Letters; length += Vector256<float>.Count)
        {
            var wantedCounts = wordCount * Vector256.LoadUnsafe(ref coefficients.Shares[length]);
            var isStated = Vector256.LoadUnsafe(ref coefficients.IsStatedLength[length]);
            var gaps = (LoadRunCounts(length) - wantedCounts) * isStated;
            gapSums += gaps;
            squareSums += gaps * gaps;
        }

        // The stated lengths have as many words too many as the other lengths have too few.
        float gapOfOtherLengths = Vector256.Sum(gapSums);
        return Vector256.Sum(squareSums) + gapOfOtherLengths * gapOfOtherLengths;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float CountWords()
    {
        var sums = Vector256<float>.Zero;
        for (int length = 0; length < Census.Letters; length += Vector256<float>.Count)
            sums += LoadRunCounts(length) * Vector256.LoadUnsafe(ref coefficients.IsWordLength[length]);
        return Vector256.Sum(sums);
    }

    /// <summary>The numbers of runs of eight consecutive lengths.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector256<float> LoadRunCounts(int firstLength) =>
        Vector256.ConvertToSingle(Vector256.LoadUnsafe(ref census[firstLength]));

    /// <summary>The pull in single precision, with its points in the units of a <see cref="Tally"/>.</summary>
    private sealed class Coefficients
    {
        public Coefficients(MixPull pull, double steepness)
        {
            Shares = Array.ConvertAll(pull.Shares, share => (float)share);
            for (int length = MixPull.ShortestWord; length < Census.Letters; length++)
            {
                IsWordLength[length] = 1;
                IsStatedLength[length] = (float)pull.Weight(length);
            }

            double perSquaredGap = Tally.PerPoint * steepness;
            PerSquaredLengthGap = (float)perSquaredGap;
            PerSquaredUncrossedGap = (float)(perSquaredGap * pull.Weight(Census.Uncrossed));
            PerSquaredDoubleGap = (float)(perSquaredGap * pull.Weight(Census.Doubles));
            DoublePrice = (float)(Tally.PerPoint * pull.Prices[Census.Doubles]);
        }

        public float[] Shares { get; }

        /// <summary>By length: 1 if a run of that length is a word, and 0 otherwise.</summary>
        public float[] IsWordLength { get; } = new float[Census.Letters];

        /// <summary>By length: 1 if the mix states a share for words of that length, and 0 otherwise.</summary>
        public float[] IsStatedLength { get; } = new float[Census.Letters];

        public float PerSquaredLengthGap { get; }

        public float PerSquaredUncrossedGap { get; }

        public float PerSquaredDoubleGap { get; }

        public float DoublePrice { get; }
    }
}
