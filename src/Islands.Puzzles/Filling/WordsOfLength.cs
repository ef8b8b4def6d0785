using System.Numerics;

namespace Islands.Puzzles.Filling;

/// <summary>The words of one length, the most wanted first, with a bitset of them for every position and letter.</summary>
internal sealed class WordsOfLength
{
    private readonly byte[] spellings;
    private readonly ulong[] withLetter;
    private readonly float[] commonness;

    public WordsOfLength(int length, List<(string Answer, float Merit)> words, IReadOnlyDictionary<char, byte> letters)
    {
        (Length, Blocks) = (length, (words.Count + 63) / 64);
        (Answers, Merits) = ([.. words.Select(word => word.Answer)], [.. words.Select(word => word.Merit)]);
        spellings = new byte[words.Count * length];
        withLetter = new ulong[length * Lexicon.MostLetters * Blocks];
        commonness = new float[length * Lexicon.MostLetters];
        Unused = new ulong[Blocks];
        for (int word = 0; word < words.Count; word++)
        {
            Unused[word / 64] |= 1UL << word;
            for (int i = 0; i < length; i++)
            {
                byte letter = spellings[word * length + i] = letters[Answers[word][i]];
                withLetter[(i * Lexicon.MostLetters + letter) * Blocks + word / 64] |= 1UL << word;
                commonness[i * Lexicon.MostLetters + letter]++;
            }
        }

        foreach (ref float count in commonness.AsSpan())
            count = MathF.Log((count + 0.5f) / Math.Max(1, words.Count));
    }

    public int Length { get; }

    /// <summary>The number of 64-bit blocks in a set of these words.</summary>
    public int Blocks { get; }

    public string[] Answers { get; }

    public float[] Merits { get; }

    /// <summary>The words that no settled slot holds.</summary>
    public ulong[] Unused { get; }

    public static int CountOf(ReadOnlySpan<ulong> words)
    {
        int count = 0;
        foreach (ulong block in words)
            count += BitOperations.PopCount(block);
        return count;
    }

    public ReadOnlySpan<byte> Spelling(int word) => spellings.AsSpan(word * Length, Length);

    public ReadOnlySpan<ulong> With(int position, int letter) =>
        withLetter.AsSpan((position * Lexicon.MostLetters + letter) * Blocks, Blocks);

    /// <summary>The logarithm of the share of words with this letter at this position.</summary>
    public float Commonness(int position, int letter) => commonness[position * Lexicon.MostLetters + letter];
}
