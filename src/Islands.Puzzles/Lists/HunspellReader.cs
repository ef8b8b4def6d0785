using System.Text.RegularExpressions;

namespace Islands.Puzzles.Lists;

/// <summary>Reads the stems of a Hunspell .dic file, with the help of the .aff beside it.</summary>
internal sealed partial class HunspellReader
{
    /// <summary>The flags of stems that are no words by themselves, are wrong, or are too coarse to be suggested.</summary>
    private static readonly string[] Excluding = ["NEEDAFFIX", "PSEUDOROOT", "ONLYINCOMPOUND", "FORBIDDENWORD", "NOSUGGEST"];

    private readonly ILookup<string, string> settings;

    /// <summary>Flags are compared as they are written, so any one-byte encoding will do for a first look.</summary>
    public HunspellReader(string path, int mostMegabytes)
    {
        string affixes = Path.ChangeExtension(path, ".aff");
        byte[] bytes = File.Exists(affixes) ? TextFile.ReadBytes(affixes, mostMegabytes) : [];
        Encoding = Setting().Matches(System.Text.Encoding.Latin1.GetString(bytes))
            .FirstOrDefault(line => line.Groups[1].Value == "SET")?.Groups[2].Value;
        var encoding = TextFile.UnicodeOf(bytes) ?? (Encoding is null ? null : DecodedText.EncodingNamed(Encoding))
            ?? System.Text.Encoding.Latin1;
        settings =
            Setting().Matches(encoding.GetString(bytes)).ToLookup(line => line.Groups[1].Value, line => line.Groups[2].Value);
    }

    public string? Encoding { get; }

    /// <summary>It starts with the number of its stems. A word processor's own .dic is a plain list.</summary>
    public static bool Recognises(string text, string name) =>
        name.EndsWith(".dic", StringComparison.OrdinalIgnoreCase) ? Count().IsMatch(text) : CountAndStem().IsMatch(text);

    public IEnumerable<ListedWord> Read(string text)
    {
        HashSet<string> excluded = [.. Excluding.SelectMany(key => settings[key])];
        string[] aliases = [.. settings["AF"]];
        using var reader = new StringReader(text);
        reader.ReadLine();
        for (int number = 2; reader.ReadLine() is { } line; number++)
        {
            if (line is [] or ['\t' or ' ' or '#' or '/', ..])
                continue;
            string[] parts = Remarks().Replace(line, "").Split('/', 2);
            string flags = parts is [_, var given] ? given.Split(' ')[0] : "";
            flags = int.TryParse(flags, out int alias) && (uint)alias < aliases.Length ? aliases[alias] : flags;
            bool isWord = excluded.Count == 0 || !Split(flags).Any(excluded.Contains);
            yield return new ListedWord(number, parts[0], null, []) { Fault = isWord ? null : "is marked as no word to use" };
        }
    }

    [GeneratedRegex(@"^(?:ï»¿|\uFEFF)?([A-Z]+)[ \t]+(\S+)", RegexOptions.Multiline)]
    private static partial Regex Setting();

    [GeneratedRegex(@"\A\s*\d+([ \t][^\n]*)?\r?\n")]
    private static partial Regex Count();

    [GeneratedRegex(@"\A\d+\r?\n([^\s/]+\r?\n){0,20}[^\s/]+/\w+\r?\n")]
    private static partial Regex CountAndStem();

    [GeneratedRegex(@"(\t| \w\w:).*")]
    private static partial Regex Remarks();

    private IEnumerable<string> Split(string flags) => settings["FLAG"].FirstOrDefault() switch
    {
        "num" => flags.Split(','),
        var kind => flags.Chunk(kind == "long" ? 2 : 1).Select(flag => new string(flag)),
    };
}
