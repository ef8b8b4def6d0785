namespace Islands.Rendering.Typesetting;

/// <summary>
/// A language's hyphenation patterns, and the words that are exceptions to them.
/// <para>
/// The patterns may come in two levels. Then level one finds the seams between the parts of a compound, and level two
/// divides each part. Only libhyphen has levels, so such patterns were tuned to its way of matching, and are applied
/// that way. A single level is applied as TeX does it, because many of those files are TeX's own, unconverted.
/// </para>
/// </summary>
internal sealed class HyphenPatterns
{
    /// <summary>In characters. It bounds the number of look-ups for each letter of a word.</summary>
    public const int MaxPatternLength = 100;

    /// <summary>At least this many letters stay on each side of a hyphen, in a word or a part of a compound.</summary>
    private const int MinLettersBesideHyphen = 2;

    /// <summary>No word has more parts within parts. It bounds the recursion on a long run of letters.</summary>
    private const int MaxCompoundDepth = 8;

    /// <summary>With fewer letters on either side, a seam that no pattern states is too often chance.</summary>
    private const int MinLettersBesideLikelySeam = 4;

    private readonly List<HyphenLevel> levels = [new()];

    /// <summary>The breaks of the words that the patterns do not apply to, by the word in lower case.</summary>
    private readonly Dictionary<string, int[]> exceptions = [];

    /// <summary>How many letters the file wants before a hyphen, or 0 if it does not say.</summary>
    public int StatedMinLettersBefore { get; set; }

    /// <summary>How many letters the file wants after a hyphen, or 0 if it does not say.</summary>
    public int StatedMinLettersAfter { get; set; }

    private bool HasCompoundLevel => levels.Count > 1;

    public void StartNextLevel() => levels.Add(new HyphenLevel());

    /// <summary>Adds a pattern such as "a1b" to the current level.</summary>
    public void Add(string pattern) => levels[^1].Add(pattern);

    /// <summary>Adds a word with all its breaks, such as "ta-ble". One without a hyphen is never divided.</summary>
    public void AddException(string hyphenated)
    {
        string[] pieces = hyphenated.ToLowerInvariant().Split('-', StringSplitOptions.RemoveEmptyEntries);
        List<int> breaks = [];
        int lettersBefore = 0;
        foreach (string piece in pieces.SkipLast(1))
        {
            lettersBefore += piece.Length;
            breaks.Add(lettersBefore);
        }

        exceptions[string.Concat(pieces)] = [.. breaks];
    }

    /// <summary>Whether over half of the patterns have a weight. In other text, such as a word list, few do.</summary>
    public bool AreMostlyWeighted() => 2 * levels.Sum(level => level.WeightedCount) > levels.Sum(level => level.Count);

    /// <summary>For a word in lower case, the number of letters before each place where it may be divided.</summary>
    public IEnumerable<int> Breaks(string word, WordDivision division)
    {
        IEnumerable<int> breaks = exceptions.TryGetValue(word, out int[]? listed) ? listed : AllBreaks(word, depth: 0);
        if (division == WordDivision.AtCompoundSeams)
            breaks = breaks.Intersect(Seams(word) is [_, ..] seams ? seams : LikelySeams(word));

        int first = Math.Max(MinLettersBesideHyphen, StatedMinLettersBefore);
        int last = word.Length - Math.Max(MinLettersBesideHyphen, StatedMinLettersAfter);
        return breaks.Where(at => at >= first && at <= last).Order();
    }

    private List<int> Seams(string word) => HasCompoundLevel ? levels[0].Gaps(word, longestMatchOnly: true) : [];

    /// <summary>
    /// Level one knows only the compounds that it lists. Another that starts like one of those, as Chemieprodukte does
    /// like Chemie-fabrik, probably has its seam there too. So may the rest of it, as in Halb-edel-steinen.
    /// </summary>
    private IEnumerable<int> LikelySeams(string word) =>
        KnownFirstParts(word).SelectMany(at => KnownFirstParts(word[at..]).Select(more => at + more).Prepend(at));

    /// <summary>The lengths of the word's beginnings that are the first part of some listed compound.</summary>
    private IEnumerable<int> KnownFirstParts(string word)
    {
        if (!HasCompoundLevel)
            return [];

        int last = word.Length - MinLettersBesideLikelySeam;
        return levels[0].KnownBeginnings(word).Where(at => at >= MinLettersBesideLikelySeam && at <= last);
    }

    /// <summary>Divides each part between the seams as a word of its own, which may be a compound again.</summary>
    private List<int> AllBreaks(string word, int depth)
    {
        var seams = depth < MaxCompoundDepth ? Seams(word) : [];
        if (seams.Count == 0)
            return levels[^1].Gaps(word, longestMatchOnly: HasCompoundLevel);

        List<int> breaks = [.. seams];
        int partStart = 0;
        foreach (int partEnd in seams.Append(word.Length))
        {
            string part = word[partStart..partEnd];
            foreach (int at in AllBreaks(part, depth + 1))
            {
                if (at >= MinLettersBesideHyphen && at <= part.Length - MinLettersBesideHyphen)
                    breaks.Add(partStart + at);
            }

            partStart = partEnd;
        }

        return breaks;
    }
}
