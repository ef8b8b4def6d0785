using System.Text;
using System.Text.RegularExpressions;

namespace Islands.Puzzles.Lists;

/// <summary>
/// Reads the stems of a Hunspell .dic file. Its first line is the number of stems, and each other line is "stem/flags".
/// The .aff file beside it declares the encoding and says what the flags mean.
/// </summary>
internal sealed partial class HunspellReader
{
    /// <summary>The settings for the flags of stems that are no words alone, are wrong, or are coarse.</summary>
    private static readonly string[] ExcludingSettings =
        ["NEEDAFFIX", "PSEUDOROOT", "ONLYINCOMPOUND", "FORBIDDENWORD", "NOSUGGEST"];

    private readonly HashSet<string> excludingFlags;

    /// <summary>The sets of flags that a stem may name by number, from 1. Item 0 is the count of the sets.</summary>
    private readonly string[] flagAliases;

    /// <summary>How flags are written: "num", "long", or otherwise with one character each.</summary>
    private readonly string? flagFormat;

    /// <summary>Reads the .aff file beside the dictionary, if there is one.</summary>
    public HunspellReader(string path, int maxMegabytes)
    {
        string affixPath = Path.ChangeExtension(path, ".aff");
        byte[] bytes = File.Exists(affixPath) ? TextFile.ReadBytes(affixPath, maxMegabytes) : [];

        // The declaration is in ASCII, so any one-byte encoding will do to find it.
        DeclaredEncoding = SettingsIn(bytes, Encoding.Latin1)["SET"].FirstOrDefault();
        var declared = DeclaredEncoding is null ? null : DecodedText.EncodingNamed(DeclaredEncoding);

        // Flags are compared as they are written, so they must be decoded like the stems.
        var settings = SettingsIn(bytes, TextFile.UnicodeOf(bytes) ?? declared ?? Encoding.Latin1);
        excludingFlags = [.. ExcludingSettings.SelectMany(name => settings[name])];
        flagAliases = [.. settings["AF"]];
        flagFormat = settings["FLAG"].FirstOrDefault();
    }

    /// <summary>The name of the encoding that the .aff file declares, or null.</summary>
    public string? DeclaredEncoding { get; }

    public static bool HasExtension(string path) => path.EndsWith(".dic", StringComparison.OrdinalIgnoreCase);

    /// <summary>The extension is not enough, since a word processor's own .dic is a plain list.</summary>
    public static bool Recognises(string text, string path) =>
        HasExtension(path) ? LeadingCount().IsMatch(text) : LeadingCountAndFlaggedStem().IsMatch(text);

    public IEnumerable<ListedWord> Read(string text)
    {
        foreach (var line in TextLine.AllOf(text).Skip(1))
        {
            bool isBlankOrComment = line.Text is [] or ['\t' or ' ' or '#' or '/', ..];
            if (isBlankOrComment)
                continue;

            string[] parts = TrailingRemarks().Replace(line.Text, "").Split('/', 2);
            string stem = parts[0];
            string flags = parts.Length > 1 ? parts[1].Split(' ')[0] : "";
            yield return IsExcluded(flags)
                ? ListedWord.Rejected(line.Number, stem, "is marked as no word to use")
                : new ListedWord(line.Number, stem, Score: null, Clues: []);
        }
    }

    /// <summary>For each setting's name, the first value of each line that has it.</summary>
    private static ILookup<string, string> SettingsIn(byte[] bytes, Encoding encoding) =>
        Setting().Matches(encoding.GetString(bytes))
            .ToLookup(match => match.Groups[1].Value, match => match.Groups[2].Value);

    /// <summary>A name and a value, perhaps after a byte-order mark, which may have been read as Latin-1.</summary>
    [GeneratedRegex(@"^(?:ï»¿|\uFEFF)?([A-Z]+)[ \t]+(\S+)", RegexOptions.Multiline)]
    private static partial Regex Setting();

    [GeneratedRegex(@"\A\s*\d+([ \t][^\n]*)?\r?\n")]
    private static partial Regex LeadingCount();

    /// <summary>A count, up to 20 stems without flags, and then one with flags.</summary>
    [GeneratedRegex(@"\A\d+\r?\n([^\s/]+\r?\n){0,20}[^\s/]+/\w+\r?\n")]
    private static partial Regex LeadingCountAndFlaggedStem();

    /// <summary>The rest of a line from a tab, or from a field such as "po:noun".</summary>
    [GeneratedRegex(@"(\t| \w\w:).*")]
    private static partial Regex TrailingRemarks();

    private bool IsExcluded(string flags)
    {
        if (excludingFlags.Count == 0)
            return false;
        if (int.TryParse(flags, out int alias) && alias >= 0 && alias < flagAliases.Length)
            flags = flagAliases[alias];
        return SplitFlags(flags).Any(excludingFlags.Contains);
    }

    private IEnumerable<string> SplitFlags(string flags)
    {
        if (flagFormat == "num")
            return flags.Split(',');
        int charactersPerFlag = flagFormat == "long" ? 2 : 1;
        return flags.Chunk(charactersPerFlag).Select(flag => new string(flag));
    }
}
