namespace Islands.Puzzles.Index;

/// <summary>
/// The tables that <see cref="WordsOfLength"/> derives from its words' letters. Each node builds them for itself.
/// </summary>
/// <param name="WordsWithLetter">For each position, and within it each letter, a bitset of words.</param>
/// <param name="Shares">For each position, and within it each letter, the share of the words that have it.</param>
/// <param name="Eases">See <see cref="WordsOfLength.Eases"/>.</param>
internal readonly record struct LetterIndex(ulong[] WordsWithLetter, float[] Shares, byte[] Eases)
{
    public static LetterIndex Of(WordsOfLength words, int alphabetSize)
    {
        ulong[] wordsWithLetter = new ulong[words.Length * alphabetSize * words.Blocks];
        float[] shares = new float[words.Length * alphabetSize];
        float[] letterCounts = new float[alphabetSize];
        for (int position = 0; position < words.Length; position++)
        {
            var column = words.Column(position);
            for (int word = 0; word < words.Count; word++)
            {
                int letter = column[word];
                int entry = position * alphabetSize + letter;
                Bitsets.Add(wordsWithLetter.AsSpan(entry * words.Blocks, words.Blocks), word);
                shares[entry] += 1f / words.Count;
                letterCounts[letter]++;
            }
        }

        return new LetterIndex(wordsWithLetter, shares, EasesOf(words, letterCounts));
    }

    /// <summary>A word's ease is the sum of the logarithms of its letters' counts, less the mean such sum.</summary>
    private static byte[] EasesOf(WordsOfLength words, float[] letterCounts)
    {
        float[] logCounts = Array.ConvertAll(letterCounts, MathF.Log);
        float[] sums = new float[words.Count];
        for (int position = 0; position < words.Length; position++)
        {
            for (int word = 0; word < words.Count; word++)
                sums[word] += logCounts[words.Letter(word, position)];
        }

        float mean = words.Count == 0 ? 0 : sums.Average();
        return Array.ConvertAll(sums, sum => ToStoredEase(sum - mean));
    }

    private static byte ToStoredEase(float ease)
    {
        float stored = WordsOfLength.UsualEase + WordsOfLength.StepsPerMerit * ease;
        return (byte)Math.Clamp(stored, byte.MinValue, byte.MaxValue);
    }
}
