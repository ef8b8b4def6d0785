using System.Net;
using System.Text.Json;
using System.Text.RegularExpressions;
using Islands.Masks.Files;
using Islands.Puzzles.Languages;

namespace Islands.Puzzles.Lists;

/// <summary>What any crossword in ipuz holds, be it an arrowword or not: letters, and clues with their cells.</summary>
internal sealed partial class IpuzFile
{
    private const int MostClues = 2 * Grid.LongestSide * Grid.LongestSide;

    private readonly string block, empty;
    private readonly char[] letters;
    private readonly Dictionary<string, Position> numbered = [];

    public IpuzFile(string text, string name)
    {
        // The wrapper goes, but its lines still count in messages.
        Root = JsonField.Parse(
            Wrapper().Match(text) is { Success: true } call ? call.Groups[1].Value + call.Groups[2].Value : text, name);
        var size = Required(Root, "dimensions");
        Letters = new Grid(
            Required(size, "width").Whole(1, Grid.LongestSide), Required(size, "height").Whole(1, Grid.LongestSide), Cell.CutOut);
        (block, empty, letters) = (Label(Root["block"]) ?? "#", Label(Root["empty"]) ?? "0", new char[Letters.Bounds.Size]);
        foreach (var (at, cell) in CellsOf(Required(Root, "solution")))
            ReadSolution(at, cell.Kind == JsonValueKind.Object ? cell["value"] : cell);
        foreach (var (at, cell) in Root["puzzle"] is { } puzzle ? CellsOf(puzzle) : [])
            ReadPuzzle(at, cell);

        var clues = Required(Root, "clues").Members()
            .SelectMany(list => list.Field.Items(0, MostClues).Select(clue => Read(clue, list.Key))).ToList();

        // Programs count from 0 or from 1. If from 1, some word lies off the letters, or away from its clue, unless shifted.
        bool Fits(Position origin) => clues.TrueForAll(clue => Shifted(clue, origin).Fits(Letters));
        var origin = !Fits(default) && Fits(new(1, 1)) ? new Position(1, 1) : default;
        Clues = clues.ConvertAll(clue => Shifted(clue, origin));
    }

    public JsonField Root { get; }

    /// <summary>The solution's letter cells. Everything else is a cut-out.</summary>
    public Grid Letters { get; }

    public List<Clue> Clues { get; }

    /// <summary>The cells whose letters the solver is given.</summary>
    public List<Position> Given { get; } = [];

    /// <summary>The cells that have a number in a corner, as those of a solution word do.</summary>
    public SortedDictionary<int, Position> Marked { get; } = [];

    public static bool Recognises(string text, string name) =>
        name.EndsWith(".ipuz", StringComparison.OrdinalIgnoreCase)
            || Start().IsMatch(text.AsSpan(0, Math.Min(text.Length, 2000)));

    public static JsonField Required(JsonField parent, string key) =>
        (parent.Kind == JsonValueKind.Object ? parent[key] : null)
            ?? throw parent.Error($"has no \"{key}\", which an arrowword needs");

    /// <summary>ipuz text is HTML. Only the formatting tags are dropped, so that a bare &lt; typed by an editor stays.</summary>
    public static string Plain(JsonField? html) =>
        Accents.Composed(DecodedText.Plain(
            WebUtility.HtmlDecode(Markup().Replace(html?.Text() ?? "", tag => tag.Groups[1].Success ? " " : ""))))
            .Trim().ToString();

    public string AnswerOf(Clue clue) =>
        string.Concat(clue.Cells.Select(LetterAt));

    public char LetterAt(Position at) => Letters[at].IsLetter ? letters[Letters.IndexOf(at)] : '#';

    public IEnumerable<ListedWord> Listed() => Clues.Select(clue => new ListedWord(0, AnswerOf(clue), null, [clue.Text]));

    private static string? Label(JsonField? value) => value?.Kind switch
    {
        JsonValueKind.Number => $"{value.Whole(0, int.MaxValue)}",
        JsonValueKind.Object => Label(value["cell"]),
        null or JsonValueKind.Null => null,
        _ => value.Text(),
    };

    private static Position Place(JsonField pair) =>
        new(pair.Items(2, 2)[1].Whole(0, Grid.LongestSide), pair.Items(2, 2)[0].Whole(0, Grid.LongestSide));

    private static Clue Shifted(Clue clue, Position origin) =>
        clue with
        {
            Location = clue.Location - origin,
            Cells = clue.IsByNumber ? clue.Cells : Array.ConvertAll(clue.Cells, at => at - origin),
        };

    [GeneratedRegex(@"\A(\s*)\w+\s*\((.*)\)\s*;?\s*\z", RegexOptions.Singleline)]
    private static partial Regex Wrapper();

    [GeneratedRegex(@"\A\s*(ipuz\s*\(|\{.*""https?:\\?/\\?/ipuz\.org)", RegexOptions.Singleline)]
    private static partial Regex Start();

    [GeneratedRegex(@"</?(?:b|i|u|s|em|strong|big|small|sub|sup|(br)) ?/?>", RegexOptions.IgnoreCase)]
    private static partial Regex Markup();

    private IEnumerable<(Position At, JsonField Cell)> CellsOf(JsonField rows) =>
        rows.Items(Letters.Height, Letters.Height)
            .SelectMany((cells, row) =>
                cells.Items(Letters.Width, Letters.Width).Select((cell, column) => (new Position(row, column), cell)));

    private void ReadSolution(Position at, JsonField? value)
    {
        if (value is null or { Kind: JsonValueKind.Null } || value.Text() == block)
            return;
        Letters[at] = Cell.Letter;
        letters[Letters.IndexOf(at)] = Scripts.CellFor(value.Text()) ?? throw value.Error("must be one letter");
    }

    private void ReadPuzzle(Position at, JsonField cell)
    {
        if (Label(cell) is { } label && label != block && label != empty)
            numbered.TryAdd(label, at);
        if (cell.Kind != JsonValueKind.Object || !Letters[at].IsLetter)
            return;
        if (cell["style"] is { Kind: JsonValueKind.Object } style && style["mark"] is { Kind: JsonValueKind.Object } marks
            && int.TryParse(Label(marks["BR"]), out int number) && !Marked.TryAdd(number, at))
        {
            throw marks.Error($"gives a second cell the number {number} of the solution word");
        }

        if (cell["value"] is not { } given || given.Text() is "" or " ")
            return;
        char solution = letters[Letters.IndexOf(at)];
        if (char.ToUpperInvariant(Scripts.CellFor(given.Text()) ?? default) != char.ToUpperInvariant(solution))
            throw given.Error($"differs from the solution, which has '{solution}' there");
        Given.Add(at);
    }

    private Clue Read(JsonField clue, string direction)
    {
        var (number, text, location, cells) = clue.Kind == JsonValueKind.Array
            ? (clue.Items(2, 2)[0], clue.Items(2, 2)[1], null, null)
            : (clue["number"], clue["clue"], clue["location"], clue["cells"]);
        var read = new Clue(clue, Plain(text), location is null ? null : Place(location), [], IsByNumber: cells is null);
        if (cells is not null)
            return read with { Cells = Array.ConvertAll(cells.Items(2, Grid.LongestSide), Place) };

        Position? step =
            direction.Split(':')[0].ToLowerInvariant() switch { "across" => Position.Across, "down" => Position.Down, _ => null };
        return step is { } along && numbered.TryGetValue(Label(number) ?? "", out var start)
            && Letters.LettersFrom(start, along) is >= 2 and var length
            ? read with { Cells = [.. Enumerable.Range(0, length).Select(i => start + along * i)] }
            : throw clue.Error("has neither \"cells\" nor a \"number\" at which a word starts in \"puzzle\", across or down");
    }

    /// <param name="Field">Where it stands in the file.</param>
    /// <param name="Text">As plain text.</param>
    /// <param name="Location">The cell that it is printed in, if the file says.</param>
    /// <param name="Cells">Those of its answer.</param>
    /// <param name="IsByNumber">Whether they follow from its number.</param>
    internal sealed record Clue(JsonField Field, string Text, Position? Location, Position[] Cells, bool IsByNumber)
    {
        /// <summary>The arrow from its location to its cells, if there is such an arrow.</summary>
        public Arrow? Arrow =>
            Arrow.All.FirstOrDefault(arrow => Location + arrow.Offset == Cells[0] && Cells[0] + arrow.Direction == Cells[1]);

        public bool Fits(Grid letters) =>
            Array.TrueForAll(Cells, at => letters[at].IsLetter)
                && (Location is not { } cell || (!letters[cell].IsLetter && Arrow is not null));
    }
}
