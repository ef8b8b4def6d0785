using System.Text.Json;
using System.Text.Json.Nodes;
using Islands.Masks.Files;
using Islands.Puzzles.Ipuz;
using Islands.Puzzles.Languages;
using Islands.Puzzles.Lists;

namespace Islands.Rendering.Ipuz;

/// <summary>Reads and writes the fields of an ipuz file other than its cells and clues.</summary>
internal static class PuzzleDetails
{
    /// <summary>ipuz has no field for the language. It lets programs add fields under a name of their own.</summary>
    private const string LanguageKey = "islands:language";

    /// <summary>The fields that <see cref="IpuzWriter"/> makes anew for every file.</summary>
    private static readonly string[] StructuralKeys =
        ["version", "kind", "clueplacement", "dimensions", "clues", "puzzle", "solution"];

    /// <summary>A hash of the solution and a solver's progress, which are wrong for any other letters.</summary>
    private static readonly string[] KeysOfTheLetters = ["checksum", "saved"];

    private static readonly string[] OwnKinds =
        ["http://ipuz.org/crossword#1", "http://ipuz.org/crossword/arrowword#1"];

    /// <summary>The puzzle with the details that a file gives it.</summary>
    public static Puzzle Read(Puzzle puzzle, IpuzFile file)
    {
        string? title = TextOf(file.Root["title"]);
        if (title?.Length > Style.MaxTitleLength)
            throw file.Root["title"]!.Error($"has more than {Style.MaxTitleLength} characters");

        return puzzle with
        {
            Title = title,
            Author = TextOf(file.Root["author"]),
            Copyright = TextOf(file.Root["copyright"]),
            Solution = SolutionWordOf(file),
            Language = file.Root[LanguageKey] is { } code ? Language.Named(code.Text())?.Code : null,
        };
    }

    /// <summary>
    /// The fields to write. They start as those of the puzzle's source, and only a detail that has changed since is
    /// written anew. So a title keeps its formatting, and an unknown field stays.
    /// </summary>
    public static JsonObject Fields(Puzzle puzzle, bool hasLettersOfSource)
    {
        var fields = new JsonObject { ["origin"] = "Islands" };
        var asRead = puzzle.Source is { } source ? Read(puzzle, source) : null;
        foreach (var (key, member) in puzzle.Source?.Root.Members().DistinctBy(member => member.Key) ?? [])
        {
            if (!StructuralKeys.Contains(key) && (hasLettersOfSource || !KeysOfTheLetters.Contains(key)))
                fields[key] = member.ToNode();
        }

        void Renew(string key, Func<Puzzle, string?> detail, Func<string, string> asWritten)
        {
            string? text = detail(puzzle);
            if (asRead is not null && text == detail(asRead))
                return;
            if (string.IsNullOrEmpty(text))
                fields.Remove(key);
            else
                fields[key] = asWritten(text);
        }

        Renew("title", one => one.Title, HtmlText.Escaped);
        Renew("author", one => one.Author, HtmlText.Escaped);
        Renew("copyright", one => one.Copyright, HtmlText.Escaped);
        Renew(LanguageKey, one => one.Language, code => code);
        Renew("answer", one => one.Solution?.Text, Scripts.Printed);
        EditorFields.Write(puzzle, fields);
        return fields;
    }

    /// <summary>The kinds of every arrowword, and any others that the source has.</summary>
    public static IEnumerable<string> Kinds(Puzzle puzzle)
    {
        var list = puzzle.Source?.Root["kind"];
        var kinds = list?.Kind == JsonValueKind.Array ? list.Items(0, int.MaxValue) : [];
        return OwnKinds.Union(kinds.Where(kind => kind.Kind == JsonValueKind.String).Select(kind => kind.Text()));
    }

    /// <summary>The page's size, and anything else that the source has beside it.</summary>
    public static JsonObject Dimensions(Puzzle puzzle)
    {
        var dimensions = puzzle.Source?.Root["dimensions"]?.ToNode()?.AsObject() ?? [];
        dimensions["width"] = puzzle.Mask.Width;
        dimensions["height"] = puzzle.Mask.Height;
        return dimensions;
    }

    /// <summary>A field that is no text, such as a list of authors, is kept but not printed.</summary>
    private static string? TextOf(JsonField? html) => html?.Kind switch
    {
        JsonValueKind.String => HtmlText.Plain(html),
        JsonValueKind.Number => $"{html.ToNode()}",
        _ => null,
    };

    /// <summary>The marked cells decide its letters. The file's "answer" only says where the spaces go.</summary>
    private static SolutionWord? SolutionWordOf(IpuzFile file)
    {
        var cells = file.Cells.Marked.Values;
        if (cells.Count == 0)
            return null;

        string stated = file.Root["answer"] is { Kind: JsonValueKind.String } answer ? answer.Text() : "";
        string text = "";
        foreach (var at in cells)
        {
            bool startsNewWord =
                text.Length > 0 && stated.StartsWith(Scripts.Printed(text) + " ", StringComparison.OrdinalIgnoreCase);
            if (startsNewWord)
                text += ' ';
            text += file.Cells.LetterAt(at);
        }

        return new SolutionWord(text) { Cells = [.. cells] };
    }
}
