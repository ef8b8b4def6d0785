using System.Text.RegularExpressions;

namespace Islands.Puzzles.Lists;

/// <summary>
/// Reads the stems of a Hunspell .dic file. Its first line is the number of stems, and each other line is "stem/flags".
/// The .aff file beside it says what the flags mean.
/// </summary>
internal static partial class HunspellReader
{
    public const string AffixExtension = ".aff";

    public static bool HasExtension(string path) => path.EndsWith(".dic", StringComparison.OrdinalIgnoreCase);

    /// <summary>The extension is not enough, since a word processor's own .dic is a plain list.</summary>
    public static bool Recognises(string text, string path) =>
        HasExtension(path) ? LeadingCount().IsMatch(text) : LeadingCountAndFlaggedStem().IsMatch(text);

    public static IEnumerable<ListedWord> Read(string text, HunspellAffixes affixes)
    {
        foreach (var line in TextLine.AllOf(text).Skip(1))
        {
            bool isBlankOrComment = line.Text is [] or ['\t' or ' ' or '#' or '/', ..];
            if (isBlankOrComment)
                continue;

            string[] parts = TrailingRemarks().Replace(line.Text, "").Split('/', 2);
            string stem = parts[0];
            string flags = parts.Length > 1 ? parts[1].Split(' ')[0] : "";
            yield return affixes.IsWord(stem, flags)
                ? new ListedWord(line.Number, stem, Score: null, Clues: [])
                : ListedWord.Rejected(line.Number, stem, "is marked as no word to use");
        }
    }

    [GeneratedRegex(@"\A\s*\d+([ \t][^\n]*)?\r?\n")]
    private static partial Regex LeadingCount();

    /// <summary>A count, up to 20 stems without flags, and then one with flags.</summary>
    [GeneratedRegex(@"\A\d+\r?\n([^\s/]+\r?\n){0,20}[^\s/]+/\w+\r?\n")]
    private static partial Regex LeadingCountAndFlaggedStem();

    /// <summary>The rest of a line from a tab, or from a field such as "po:noun".</summary>
    [GeneratedRegex(@"(\t| \w\w:).*")]
    private static partial Regex TrailingRemarks();
}
