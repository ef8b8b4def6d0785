using System.Net;
using System.Text.Json;
using System.Text.RegularExpressions;
using Islands.Masks.Files;
using Islands.Puzzles.Languages;

namespace Islands.Puzzles.Lists;

/// <summary>What any crossword in ipuz holds, be it an arrowword or not: letters, and clues with their cells.</summary>
internal sealed partial class IpuzFile
{
    /// <summary>The most clues in one direction's list: two for each cell of the largest page.</summary>
    private const int MaxClues = 2 * Grid.LongestSide * Grid.LongestSide;

    /// <summary>How many characters at the start of a file are searched for signs of ipuz.</summary>
    private const int RecognisedLength = 2000;

    /// <summary>What the file writes for a cell without a letter.</summary>
    private readonly string blockLabel;

    /// <summary>What the file writes for a letter cell without a number.</summary>
    private readonly string emptyLabel;

    /// <summary>The solution's letters, by their index in <see cref="Letters"/>.</summary>
    private readonly char[] solution;

    private readonly Dictionary<string, Position> cellsByNumber = [];

    public IpuzFile(string text, string name)
    {
        Root = JsonField.Parse(WithoutCallWrapper(text), name);
        var dimensions = Required(Root, "dimensions");
        int width = Required(dimensions, "width").Whole(1, Grid.LongestSide);
        int height = Required(dimensions, "height").Whole(1, Grid.LongestSide);
        Letters = new Grid(width, height, Cell.CutOut);
        solution = new char[Letters.Bounds.Size];
        blockLabel = LabelOf(Root["block"]) ?? "#";
        emptyLabel = LabelOf(Root["empty"]) ?? "0";

        foreach (var (at, cell) in CellsOf(Required(Root, "solution")))
            ReadSolutionCell(at, cell);
        if (Root["puzzle"] is { } puzzle)
        {
            foreach (var (at, cell) in CellsOf(puzzle))
                ReadPuzzleCell(at, cell);
        }

        Clues = CountedFromZero(ReadClues());
    }

    public JsonField Root { get; }

    /// <summary>The solution's letter cells. Everything else is a cut-out.</summary>
    public Grid Letters { get; }

    public List<Clue> Clues { get; }

    /// <summary>The cells whose letters the solver is given.</summary>
    public List<Position> Given { get; } = [];

    /// <summary>The cells that have a number in a corner, as those of a solution word do, by that number.</summary>
    public SortedDictionary<int, Position> Marked { get; } = [];

    public static bool Recognises(string text, string name) =>
        name.EndsWith(".ipuz", StringComparison.OrdinalIgnoreCase)
        || IpuzStart().IsMatch(text.AsSpan(0, Math.Min(text.Length, RecognisedLength)));

    /// <summary>
    /// The plain text of a field, which ipuz has in HTML. Only the formatting tags are dropped, so that a bare &lt;
    /// typed by an editor stays.
    /// </summary>
    public static string Plain(JsonField? html)
    {
        string text = html?.Text() ?? "";
        text = FormattingTag().Replace(text, tag => tag.Groups["lineBreak"].Success ? " " : "");
        text = WebUtility.HtmlDecode(text);
        text = DecodedText.WithoutTerminalCodes(text);
        return Accents.Composed(text).Trim().ToString();
    }

    public string AnswerOf(Clue clue) => string.Concat(clue.Cells.Select(LetterAt));

    /// <summary>The solution's letter in this cell, or '#' if it has none.</summary>
    public char LetterAt(Position at) => Letters[at].IsLetter ? solution[Letters.IndexOf(at)] : '#';

    /// <summary>The puzzle's answers and clues as the entries of a word list.</summary>
    public IEnumerable<ListedWord> Entries() =>
        Clues.Select(clue => new ListedWord(Line: 0, AnswerOf(clue), Score: null, [clue.Text]));

    /// <summary>Removes "ipuz(…)" around the JSON. Lines before it stay, to keep line numbers right.</summary>
    private static string WithoutCallWrapper(string text)
    {
        var call = CallWrapper().Match(text);
        return call.Success ? call.Groups["space"].Value + call.Groups["json"].Value : text;
    }

    private static JsonField Required(JsonField parent, string key)
    {
        var member = parent.Kind == JsonValueKind.Object ? parent[key] : null;
        return member ?? throw parent.Error($"has no \"{key}\", which an arrowword needs");
    }

    /// <summary>A label may be written as text, as a number, or as the "cell" of an object.</summary>
    private static string? LabelOf(JsonField? value) => value?.Kind switch
    {
        JsonValueKind.Number => $"{value.Whole(0, int.MaxValue)}",
        JsonValueKind.Object => LabelOf(value["cell"]),
        null or JsonValueKind.Null => null,
        _ => value.Text(),
    };

    /// <summary>ipuz writes a position as [column, row].</summary>
    private static Position PositionOf(JsonField pair)
    {
        var coordinates = pair.Items(2, 2);
        int row = coordinates[1].Whole(0, Grid.LongestSide);
        int column = coordinates[0].Whole(0, Grid.LongestSide);
        return new Position(row, column);
    }

    /// <summary>A list's key may carry a label for display, as in "Across:Waagerecht".</summary>
    private static Position? DirectionOf(string listKey) => listKey.Split(':')[0].ToLowerInvariant() switch
    {
        "across" => Position.Across,
        "down" => Position.Down,
        _ => null,
    };

    private static Clue ShiftedUpAndLeft(Clue clue)
    {
        var offset = new Position(1, 1);
        return clue with
        {
            Location = clue.Location - offset,
            Cells = clue.IsByNumber ? clue.Cells : Array.ConvertAll(clue.Cells, at => at - offset),
        };
    }

    [GeneratedRegex(@"\A(?<space>\s*)\w+\s*\((?<json>.*)\)\s*;?\s*\z", RegexOptions.Singleline)]
    private static partial Regex CallWrapper();

    /// <summary>"ipuz(", or an object that names ipuz.org, perhaps with escaped slashes.</summary>
    [GeneratedRegex(@"\A\s*(ipuz\s*\(|\{.*""https?:\\?/\\?/ipuz\.org)", RegexOptions.Singleline)]
    private static partial Regex IpuzStart();

    [GeneratedRegex(@"</?(?:b|i|u|s|em|strong|big|small|sub|sup|(?<lineBreak>br)) ?/?>", RegexOptions.IgnoreCase)]
    private static partial Regex FormattingTag();

    private IEnumerable<(Position At, JsonField Cell)> CellsOf(JsonField grid)
    {
        var rows = grid.Items(Letters.Height, Letters.Height);
        for (int row = 0; row < rows.Length; row++)
        {
            var cells = rows[row].Items(Letters.Width, Letters.Width);
            for (int column = 0; column < cells.Length; column++)
                yield return (new Position(row, column), cells[column]);
        }
    }

    private void ReadSolutionCell(Position at, JsonField cell)
    {
        var value = cell.Kind == JsonValueKind.Object ? cell["value"] : cell;
        if (value is null || value.Kind == JsonValueKind.Null || value.Text() == blockLabel)
            return;
        Letters[at] = Cell.Letter;
        solution[Letters.IndexOf(at)] = Scripts.CellFor(value.Text()) ?? throw value.Error("must be one letter");
    }

    private void ReadPuzzleCell(Position at, JsonField cell)
    {
        string? label = LabelOf(cell);
        if (label is not null && label != blockLabel && label != emptyLabel)
            cellsByNumber.TryAdd(label, at);
        if (cell.Kind == JsonValueKind.Object && Letters[at].IsLetter)
        {
            ReadCornerMark(at, cell);
            ReadGivenLetter(at, cell);
        }
    }

    /// <summary>A solution word's numbers are in the bottom right corners ("BR") of its cells.</summary>
    private void ReadCornerMark(Position at, JsonField cell)
    {
        if (cell["style"] is not { Kind: JsonValueKind.Object } style)
            return;
        if (style["mark"] is not { Kind: JsonValueKind.Object } marks)
            return;
        if (!int.TryParse(LabelOf(marks["BR"]), out int number))
            return;
        if (Marked.ContainsKey(number))
            throw marks.Error($"gives a second cell the number {number} of the solution word");
        Marked.Add(number, at);
    }

    private void ReadGivenLetter(Position at, JsonField cell)
    {
        var value = cell["value"];
        if (value is null || value.Text() is "" or " ")
            return;
        char given = Scripts.CellFor(value.Text()) ?? '\0';
        char expected = LetterAt(at);
        if (char.ToUpperInvariant(given) != char.ToUpperInvariant(expected))
            throw value.Error($"differs from the solution, which has '{expected}' there");
        Given.Add(at);
    }

    private List<Clue> ReadClues()
    {
        List<Clue> clues = [];
        foreach (var (listKey, list) in Required(Root, "clues").Members())
        {
            foreach (var clue in list.Items(0, MaxClues))
                clues.Add(ReadClue(clue, DirectionOf(listKey)));
        }

        return clues;
    }

    /// <summary>A clue is a pair [number, text], or an object that may also name its location and its cells.</summary>
    private Clue ReadClue(JsonField clue, Position? direction)
    {
        if (clue.Kind == JsonValueKind.Array)
        {
            var pair = clue.Items(2, 2);
            return new Clue(clue, Plain(pair[1]), null, CellsFromNumber(clue, pair[0], direction), IsByNumber: true);
        }

        string text = Plain(clue["clue"]);
        Position? location = clue["location"] is { } place ? PositionOf(place) : null;
        if (clue["cells"] is not { } listedCells)
            return new Clue(clue, text, location, CellsFromNumber(clue, clue["number"], direction), IsByNumber: true);
        var cells = Array.ConvertAll(listedCells.Items(2, Grid.LongestSide), PositionOf);
        return new Clue(clue, text, location, cells, IsByNumber: false);
    }

    /// <summary>The run that starts in the cell with this number.</summary>
    private Position[] CellsFromNumber(JsonField clue, JsonField? number, Position? direction)
    {
        if (direction is { } step && cellsByNumber.TryGetValue(LabelOf(number) ?? "", out var start))
        {
            int length = Letters.LettersFrom(start, step);
            if (length >= 2)
                return [.. Enumerable.Range(0, length).Select(i => start + step * i)];
        }

        throw clue.Error("has neither \"cells\" nor a \"number\" at which a word starts in \"puzzle\", across or down");
    }

    /// <summary>
    /// Some programs count rows and columns from 1. That shows in a word that lies off the letters, or away from its
    /// clue, until all positions are shifted.
    /// </summary>
    private List<Clue> CountedFromZero(List<Clue> clues)
    {
        if (clues.TrueForAll(clue => clue.Fits(Letters)))
            return clues;
        var shifted = clues.ConvertAll(ShiftedUpAndLeft);
        return shifted.TrueForAll(clue => clue.Fits(Letters)) ? shifted : clues;
    }

    /// <summary>One clue of the file.</summary>
    /// <param name="Field">Its JSON, for messages and for further members.</param>
    /// <param name="Text">The clue as plain text.</param>
    /// <param name="Location">The cell that it is printed in, if the file says.</param>
    /// <param name="Cells">The cells of its answer.</param>
    /// <param name="IsByNumber">Whether the cells follow from its number, instead of being listed.</param>
    internal sealed record Clue(JsonField Field, string Text, Position? Location, Position[] Cells, bool IsByNumber)
    {
        /// <summary>The arrow from its location to its cells, if there is such an arrow.</summary>
        public Arrow? Arrow =>
            Arrow.All.FirstOrDefault(
                arrow => Location + arrow.Offset == Cells[0] && Cells[0] + arrow.Direction == Cells[1]);

        /// <summary>Whether its cells are letters, and an arrow leads there from any location it has.</summary>
        public bool Fits(Grid letters)
        {
            if (!Array.TrueForAll(Cells, at => letters[at].IsLetter))
                return false;
            return Location is not { } location || (!letters[location].IsLetter && Arrow is not null);
        }
    }
}
