namespace Islands.Puzzles.Index;

/// <summary>
/// Estimates how useful the remaining words of a length are. A word's worth is in proportion to its chance of fitting
/// a slot, so words with common letters are worth most. They are also used first, so a list's worth runs out much
/// faster than its words.
/// </summary>
internal static class WordWorth
{
    /// <summary><see cref="LeftByUse"/> uses a list up in this many equal parts.</summary>
    public const int Steps = 20;

    /// <summary>Worth grows with ease to this power, which stands for the share of letters that are crossed.</summary>
    private const double WorthExponent = 0.8;

    /// <summary>
    /// The chance that a word is used grows with its ease to this power. Use is less biased than worth, since any word
    /// that fits will do.
    /// </summary>
    private const double UseExponent = 0.5;

    /// <summary><see cref="ShareIn"/> looks at no more than this many words, which bounds its time.</summary>
    private const int MostSampledWords = 2048;

    /// <summary>A step leaves at least this share of the words of each ease, so that no count turns negative.</summary>
    private const double LeastShareLeftPerStep = 0.05;

    private static readonly float[] WorthByEase = WordsOfLength.Factors(WorthExponent);
    private static readonly float[] UseByEase = WordsOfLength.Factors(UseExponent);

    /// <summary>The share of the words' total worth that lies in a bitset of them.</summary>
    public static double ShareIn(WordsOfLength words, ReadOnlySpan<ulong> set)
    {
        byte[] eases = words.Eases;
        float worthInSet = 0;
        float totalWorth = float.Epsilon; // Avoids 0 / 0 if there are no words.

        // The words are in no order of their letters, so a sample will do.
        int stride = 1 + eases.Length / MostSampledWords;
        for (int word = 0; word < eases.Length; word += stride)
        {
            float worth = WorthByEase[eases[word]];
            totalWorth += worth;

            // A multiplication, since a branch on the set's bits would often be mispredicted.
            int timesInSet = Bitsets.Contains(set, word) ? 1 : 0;
            worthInSet += timesInSet * worth;
        }

        return worthInSet / totalWorth;
    }

    /// <summary>
    /// The share of the worth that is expected to be left when 0, 1, … of <see cref="Steps"/> parts of the words are
    /// used.
    /// </summary>
    public static double[] LeftByUse(WordsOfLength words)
    {
        double[] countByEase = new double[WorthByEase.Length];
        foreach (byte ease in words.Eases)
            countByEase[ease]++;

        double totalWorth = WeightedSum(countByEase, WorthByEase);
        double wordsPerStep = words.Count / (double)Steps;
        double[] shareLeft = new double[Steps];
        for (int step = 0; step < Steps; step++)
        {
            shareLeft[step] = WeightedSum(countByEase, WorthByEase) / totalWorth;
            if (words.Count > 0)
                UseUp(countByEase, wordsPerStep);
        }

        return shareLeft;
    }

    /// <summary>Takes words out of the counts, each with its chance of being used.</summary>
    private static void UseUp(double[] countByEase, double wordCount)
    {
        double rate = wordCount / WeightedSum(countByEase, UseByEase);
        for (int ease = 0; ease < countByEase.Length; ease++)
            countByEase[ease] *= Math.Max(LeastShareLeftPerStep, 1 - rate * UseByEase[ease]);
    }

    /// <summary>The result is never 0, so it is safe to divide by.</summary>
    private static double WeightedSum(double[] countByEase, float[] weightByEase)
    {
        double sum = 0;
        for (int ease = 0; ease < countByEase.Length; ease++)
            sum += countByEase[ease] * weightByEase[ease];
        return sum + double.Epsilon;
    }
}
