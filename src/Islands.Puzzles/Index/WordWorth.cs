namespace Islands.Puzzles.Index;

/// <summary>
/// A word is worth as much as it is likely to fit, so those with common letters count for most. They are also used first, so a
/// list's worth runs out much faster than its words.
/// </summary>
internal static class WordWorth
{
    public const int Steps = 20;

    /// <summary>Worth goes with the share of letters that are crossed. Use is less biased, since any fit will do.</summary>
    private static readonly float[] Worth = WordsOfLength.Factors(0.8), Use = WordsOfLength.Factors(0.5);

    /// <summary>The share of the worth that is in a set of the words.</summary>
    public static double ShareIn(WordsOfLength words, ReadOnlySpan<ulong> set)
    {
        var (eases, inside, all) = (words.Eases, 0f, float.Epsilon);

        // The words are in no order of their letters, so a sample will do.
        for (int word = 0; word < eases.Length; word += 1 + eases.Length / 2048)
        {
            all += Worth[eases[word]];
            inside += ((set[word / 64] >> word) & 1) * Worth[eases[word]];
        }

        return inside / all;
    }

    /// <summary>The share of the worth that is expected to be left when 0, 1, … of <see cref="Steps"/> parts are used.</summary>
    public static double[] LeftByUse(WordsOfLength words)
    {
        double[] counts = new double[Worth.Length], left = new double[Steps];
        foreach (byte ease in words.Eases)
            counts[ease]++;
        double Sum(float[] weights)
        {
            double sum = 0;
            for (int ease = 0; ease < counts.Length; ease++)
                sum += counts[ease] * weights[ease];
            return sum + double.Epsilon;
        }

        double all = Sum(Worth);
        for (int step = 0; step < Steps; step++)
        {
            left[step] = Sum(Worth) / all;
            double rate = words.Count / (double)Steps / Sum(Use);
            for (int ease = 0; ease < counts.Length && words.Count > 0; ease++)
                counts[ease] *= Math.Max(0.05, 1 - rate * Use[ease]);
        }

        return left;
    }
}
