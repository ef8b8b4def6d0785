namespace Islands.Rendering.Typesetting;

/// <summary>
/// One set of Liang's hyphenation patterns, held in a trie. A pattern such as "a1b" is a few letters with weights in
/// the gaps between them, and a dot in it stands for an end of the word. Each gap of a word gets the highest weight of
/// the patterns that apply there, and the word may be divided where that weight is odd.
/// </summary>
internal sealed class HyphenLevel
{
    private const int Root = 0;

    private readonly Dictionary<(int Node, char Letter), int> children = [];

    /// <summary>For each node at which a pattern ends, its weights: one before each letter, one at the end.</summary>
    private readonly Dictionary<int, byte[]> weightsByNode = [];

    /// <summary>The nodes after which some pattern allows a hyphen.</summary>
    private readonly HashSet<int> nodesBeforeHyphen = [];

    public int Count => weightsByNode.Count;

    /// <summary>How many of the patterns have a weight.</summary>
    public int WeightedCount => weightsByNode.Values.Count(weights => weights.Any(weight => weight > 0));

    public void Add(string pattern)
    {
        List<byte> weights = [0];
        int node = Root;
        foreach (char character in pattern)
        {
            if (char.IsAsciiDigit(character))
            {
                weights[^1] = (byte)(character - '0');
                if (byte.IsOddInteger(weights[^1]))
                    nodesBeforeHyphen.Add(node);
                continue;
            }

            children.TryAdd((node, character), children.Count + 1);
            node = children[(node, character)];
            weights.Add(0);
        }

        weightsByNode[node] = [.. weights];
    }

    /// <summary>The gaps that allow a hyphen, each as the number of letters before it.</summary>
    /// <param name="word">A word in lower case.</param>
    /// <param name="longestMatchOnly">
    /// TeX applies every pattern that matches. Of the matches that end at one letter, libhyphen takes only the longest,
    /// even if that is just the start of a pattern and so has no weights.
    /// </param>
    public List<int> Gaps(string word, bool longestMatchOnly)
    {
        string dotted = $".{word}.";

        // highestWeights[i] belongs to the gap before dotted[i].
        byte[] highestWeights = new byte[dotted.Length + 1];
        int lastMatchedLetter = -1;
        for (int start = 0; start < dotted.Length; start++)
        {
            int node = Root;
            for (int end = start; end < dotted.Length && children.TryGetValue((node, dotted[end]), out node); end++)
            {
                // A match from an earlier start is the longer one.
                if (longestMatchOnly && end <= lastMatchedLetter)
                    continue;
                lastMatchedLetter = end;
                if (weightsByNode.TryGetValue(node, out byte[]? weights))
                    Raise(highestWeights.AsSpan(start), weights);
            }
        }

        List<int> gaps = [];
        for (int lettersBefore = 1; lettersBefore < word.Length; lettersBefore++)
        {
            // The leading dot shifts every gap by one.
            if (highestWeights[lettersBefore + 1] % 2 == 1)
                gaps.Add(lettersBefore);
        }

        return gaps;
    }

    /// <summary>
    /// The lengths of the word's beginnings that some pattern has before a hyphen, whatever follows there. The pattern
    /// "haus1tier" gives 4 for "hausboot".
    /// </summary>
    public IEnumerable<int> KnownBeginnings(string word)
    {
        int node = Root;
        for (int last = 0; last < word.Length && children.TryGetValue((node, word[last]), out node); last++)
        {
            if (nodesBeforeHyphen.Contains(node))
                yield return last + 1;
        }
    }

    private static void Raise(Span<byte> highestWeights, byte[] weights)
    {
        for (int i = 0; i < weights.Length; i++)
            highestWeights[i] = Math.Max(highestWeights[i], weights[i]);
    }
}
