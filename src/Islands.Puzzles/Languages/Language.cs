using Islands.Masks.Files;

namespace Islands.Puzzles.Languages;

/// <summary>One entry of languages.json, which explains the fields.</summary>
internal sealed class Language
{
    private readonly string inText;
    private readonly string ranges;

    private Language(JsonField entry)
    {
        string Text(string key) => entry[key]?.Text() ?? "";
        string[] List(string key) => Array.ConvertAll(entry[key]!.Items(1, 10), item => item.Text());
        (Code, Names, Letters, Encodings) = (entry["code"]?.Text(), List("names"), Text("letters"), List("encodings"));
        (IsLatin, CapitalisesNouns) = (entry["isLatin"] is null, entry["capitalisesNouns"] is not null);
        Endings = Text("endings").Split(' ', StringSplitOptions.RemoveEmptyEntries);
        Spellings = Text("spellings").Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .Select(spelling => spelling.Split('=')).ToDictionary(sides => sides[0], sides => sides[1]);
        (inText, ranges) = (Letters + Text("alsoInText") + string.Concat(Spellings.Keys), Text("ranges"));
    }

    public static IReadOnlyList<Language> All { get; } =
        [.. EmbeddedFiles.Json("languages.json").Items(1, 1000).Select(entry => new Language(entry))];

    public static IEnumerable<string> Codes =>
        All.Select(language => language.Code).OfType<string>().Order(StringComparer.Ordinal);

    public string? Code { get; }

    public string[] Names { get; }

    public string Letters { get; }

    public bool IsLatin { get; }

    public bool CapitalisesNouns { get; }

    public string[] Endings { get; }

    public IReadOnlyDictionary<string, string> Spellings { get; }

    public string[] Encodings { get; }

    /// <summary>By its code or a name. A region after the code, as in de-CH or pt_BR, makes no difference.</summary>
    public static Language? Named(string name) =>
        name.Split('-', '_')[0].ToLowerInvariant() is var wanted
            ? All.FirstOrDefault(
                language => language.Code is not null && (language.Code == wanted || language.Names.Contains(wanted)))
            : null;

    /// <summary>Whether ordinary text in this language has a character beyond ASCII.</summary>
    public bool Writes(char character)
    {
        for (int i = 0; i < ranges.Length; i += 2)
        {
            if (character >= ranges[i] && character <= ranges[i + 1])
                return true;
        }

        return inText.Contains(character) || inText.Contains(char.ToUpperInvariant(character));
    }
}
