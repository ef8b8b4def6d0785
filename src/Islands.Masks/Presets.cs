using Islands.Masks.Scoring;

namespace Islands.Masks;

/// <summary>The rules that go by a name.</summary>
internal static class Presets
{
    /// <summary>
    /// Printed pages have more words of three letters and fewer of six, which costs some 4 points for each cell.
    /// </summary>
    private static readonly Rules German = Rules.SingleClues with
    {
        ShortestWord = 3,
        LongestWord = 12,
        LongestChain = Chains.Noticeable - 1,
        LongestUncrossed = 1,
        Mix = Mix.Of(shortest: 3, [4, 18, 32, 30, 7.5, 7, 1.5], crossed: null, doubles: null),
    };

    /// <summary>French editors favour two-letter words and long words that cross.</summary>
    private static readonly Rules French = Rules.DoubleClues with
    {
        WordLengths = [1800, 1500, 100, 40, 20, 20, 10, 0, 0, 0, 40, 80, 120, 200, 300, 450],
        LongCrossingFactor = 0.2,
        LongestWord = 14,
        LongestChain = Chains.Noticeable - 1,
        LongestUncrossed = 1,
        Mix = Mix.Of(shortest: 2, [14, 17, 18, 12, 13.5, 8.5, 8.5, 6, 1.5, 0.5, 0.5], crossed: 0.85, doubles: null),
    };

    public static OrderedDictionary<string, Rules> ByName { get; } = new(StringComparer.OrdinalIgnoreCase)
    {
        ["single"] = Rules.SingleClues,
        ["double"] = Rules.DoubleClues,
        ["german"] = German,
        ["french"] = French,
    };

    public static string Names => string.Join(", ", ByName.Keys);
}
