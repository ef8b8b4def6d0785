namespace Islands.Rendering.Typesetting;

/// <summary>
/// Liang's hyphenation patterns. A pattern such as "a1b" is a few letters with weights in the gaps between them, and a
/// dot in it stands for an end of the word. Each gap of a word gets the highest weight of all patterns that match
/// there, and the word may be divided where that weight is odd.
/// <para>
/// The patterns may come in two levels. Then level one finds the seams between the parts of a compound, and level two
/// divides each part.
/// </para>
/// </summary>
internal sealed class HyphenPatterns
{
    /// <summary>In characters. It bounds the number of look-ups for each letter of a word.</summary>
    public const int MaxPatternLength = 100;

    /// <summary>At least this many letters stay on each side of a hyphen, in a word or a part of a compound.</summary>
    private const int MinLettersBesideHyphen = 2;

    /// <summary>Each level maps a pattern's letters to its weights: one before each letter, one at the end.</summary>
    private readonly List<Dictionary<string, byte[]>> levels = [[]];

    /// <summary>How many letters the file wants before a hyphen, or 0 if it does not say.</summary>
    public int StatedMinLettersBefore { get; set; }

    /// <summary>How many letters the file wants after a hyphen, or 0 if it does not say.</summary>
    public int StatedMinLettersAfter { get; set; }

    public void StartNextLevel() => levels.Add([]);

    /// <summary>Adds a pattern such as "a1b" to the current level.</summary>
    public void Add(string pattern)
    {
        string letters = string.Concat(pattern.Where(character => !char.IsAsciiDigit(character)));
        byte[] weights = new byte[letters.Length + 1];
        int gap = 0;
        foreach (char character in pattern)
        {
            if (char.IsAsciiDigit(character))
                weights[gap] = (byte)(character - '0');
            else
                gap++;
        }

        levels[^1][letters] = weights;
    }

    /// <summary>Whether over half of the patterns have a weight. In other text, such as a word list, few do.</summary>
    public bool AreMostlyWeighted()
    {
        var patterns = levels.SelectMany(level => level.Values).ToList();
        int weighted = patterns.Count(weights => weights.Any(weight => weight > 0));
        return 2 * weighted > patterns.Count;
    }

    /// <summary>For a word in lower case, the number of letters before each place where it may be divided.</summary>
    public IEnumerable<int> Breaks(string word, WordDivision division)
    {
        List<int> seams = levels.Count > 1 ? GapsWithOddWeight(word, levels[0]) : [];
        List<int> breaks = [.. seams];
        if (division != WordDivision.AtCompoundSeams)
            breaks.AddRange(BreaksWithinParts(word, seams));

        int first = Math.Max(MinLettersBesideHyphen, StatedMinLettersBefore);
        int last = word.Length - Math.Max(MinLettersBesideHyphen, StatedMinLettersAfter);
        return breaks.Where(at => at >= first && at <= last).Order();
    }

    /// <summary>The gaps that one level allows a hyphen in, each as the number of letters before it.</summary>
    private static List<int> GapsWithOddWeight(string word, Dictionary<string, byte[]> level)
    {
        string dotted = $".{word}.";
        var patterns = level.GetAlternateLookup<ReadOnlySpan<char>>();

        // highestWeights[i] belongs to the gap before dotted[i].
        byte[] highestWeights = new byte[dotted.Length + 1];
        for (int start = 0; start < dotted.Length; start++)
        {
            int maxLength = Math.Min(MaxPatternLength, dotted.Length - start);
            for (int length = 1; length <= maxLength; length++)
            {
                if (!patterns.TryGetValue(dotted.AsSpan(start, length), out byte[]? weights))
                    continue;

                for (int i = 0; i < weights.Length; i++)
                    highestWeights[start + i] = Math.Max(highestWeights[start + i], weights[i]);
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

    /// <summary>Divides each part between the seams as if it were a word of its own.</summary>
    private IEnumerable<int> BreaksWithinParts(string word, List<int> seams)
    {
        int partStart = 0;
        foreach (int partEnd in seams.Append(word.Length))
        {
            string part = word[partStart..partEnd];
            foreach (int at in GapsWithOddWeight(part, levels[^1]))
            {
                if (at >= MinLettersBesideHyphen && at <= part.Length - MinLettersBesideHyphen)
                    yield return partStart + at;
            }

            partStart = partEnd;
        }
    }
}
