using Islands.Masks.Files;

namespace Islands.Puzzles.Languages;

/// <summary>How a language's crosswords spell, and how its text is recognised: one entry of languages.json.</summary>
internal sealed class Language
{
    /// <summary>The characters beyond ASCII that ordinary text in this language has.</summary>
    private readonly string charactersInText;

    /// <summary>More such characters, as the first and last character of each range.</summary>
    private readonly string rangesInText;

    private Language(JsonField entry)
    {
        Code = entry["code"]?.Text();
        Names = ListOf(entry, "names");
        Letters = TextOf(entry, "letters");
        Encodings = ListOf(entry, "encodings");
        Endings = WordsOf(entry, "endings");
        TruthValues = WordsOf(entry, "truthValues") is [var yes, var no] ? (yes, no) : EnglishTruthValues;
        Spellings = WordsOf(entry, "spellings")
            .Select(spelling => spelling.Split('='))
            .ToDictionary(sides => sides[0], sides => sides[1]);

        // The file has these two keys only where the value is not the usual one.
        IsLatin = entry["isLatin"] is null;
        CapitalisesNouns = entry["capitalisesNouns"] is not null;

        charactersInText = Letters + TextOf(entry, "alsoInText") + string.Concat(Spellings.Keys);
        rangesInText = TextOf(entry, "ranges");
    }

    /// <summary>What spreadsheets call the truth values, unless they are translated.</summary>
    public static (string True, string False) EnglishTruthValues => ("true", "false");

    public static IReadOnlyList<Language> All { get; } =
        [.. EmbeddedFiles.Json("languages.json").Items(1, int.MaxValue).Select(entry => new Language(entry))];

    /// <summary>The codes of the languages that a user can choose, in alphabetical order.</summary>
    public static IReadOnlyList<string> Codes { get; } =
        [.. All.Select(language => language.Code).OfType<string>().Order(StringComparer.Ordinal)];

    /// <summary>Null for a language that only helps to detect encodings, and cannot be chosen.</summary>
    public string? Code { get; }

    /// <summary>Its names in small letters, such as "german" and "deutsch".</summary>
    public string[] Names { get; }

    /// <summary>The capitals beyond A to Z that have a cell or, in another script than Latin, all of them.</summary>
    public string Letters { get; }

    public bool IsLatin { get; }

    public bool CapitalisesNouns { get; }

    /// <summary>The endings that make one word a form of another, in the notation of languages.json.</summary>
    public string[] Endings { get; }

    /// <summary>The words that a spreadsheet in this language turns into truth values as they are typed.</summary>
    public (string True, string False) TruthValues { get; }

    /// <summary>Exceptions in spelling: the cells for a letter, or for a pair of letters.</summary>
    public IReadOnlyDictionary<string, string> Spellings { get; }

    /// <summary>The names of its encodings from before Unicode, the most common first.</summary>
    public string[] Encodings { get; }

    /// <summary>
    /// Finds a language by its code or a name. A script counts, as in sr-Latn, but a region, as in pt_BR, is ignored.
    /// </summary>
    public static Language? Named(string name)
    {
        string[] parts = name.Split('-', '_');
        return WithName(string.Join('-', parts.Take(2))) ?? WithName(parts[0]);
    }

    /// <summary>Whether ordinary text in this language has this character, which is beyond ASCII.</summary>
    public bool Uses(char character)
    {
        for (int i = 0; i < rangesInText.Length; i += 2)
        {
            if (character >= rangesInText[i] && character <= rangesInText[i + 1])
                return true;
        }

        return charactersInText.Contains(character) || charactersInText.Contains(char.ToUpperInvariant(character));
    }

    private static Language? WithName(string name) =>
        All.FirstOrDefault(language =>
            language.Code is { } code && language.Names.Append(code).Contains(name, StringComparer.OrdinalIgnoreCase));

    private static string TextOf(JsonField entry, string key) => entry[key]?.Text() ?? "";

    private static string[] WordsOf(JsonField entry, string key) =>
        TextOf(entry, key).Split(' ', StringSplitOptions.RemoveEmptyEntries);

    private static string[] ListOf(JsonField entry, string key) =>
        Array.ConvertAll(entry[key]!.Items(1, int.MaxValue), item => item.Text());
}
