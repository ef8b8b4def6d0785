using System.Text.Json;
using Islands.Masks.Files;
using Islands.Puzzles.Languages;

namespace Islands.Puzzles.Ipuz;

/// <summary>The cells of an ipuz file, from its two grids "puzzle" and "solution". One may be missing.</summary>
internal sealed class IpuzGrid
{
    /// <summary>Stands in a letter cell whose letter the file has not told, or that holds several.</summary>
    public const char Unknown = '\0';

    /// <summary>The solution's letters, by their index in <see cref="Letters"/>.</summary>
    private readonly char[] solution;

    /// <summary>The styles that cells may refer to by name.</summary>
    private readonly Dictionary<string, JsonField> namedStyles = [];

    /// <summary>The first cell that has each label.</summary>
    private readonly Dictionary<string, Position> cellsByLabel = [];

    public IpuzGrid(JsonField root)
    {
        var dimensions = Required(root, "dimensions");
        int width = SizeOf(Required(dimensions, "width"), least: 1);
        int height = SizeOf(Required(dimensions, "height"), least: 1);
        Letters = new Grid(width, height, Cell.CutOut);
        solution = new char[Letters.Bounds.Size];
        BlockLabel = LabelOf(root["block"]) ?? "#";
        EmptyLabel = LabelOf(root["empty"]) ?? "0";
        if (root["styles"] is { Kind: JsonValueKind.Object } styles)
        {
            foreach (var (name, style) in styles.Members())
                namedStyles.TryAdd(name, style);
        }

        var puzzle = root["puzzle"];
        var solutionGrid = puzzle is null ? Required(root, "solution") : root["solution"];
        foreach (var (at, cell) in CellsOf(solutionGrid))
            ReadSolutionCell(at, cell);
        foreach (var (at, cell) in CellsOf(puzzle))
            ReadPuzzleCell(at, cell, decidesShape: solutionGrid is null);
    }

    /// <summary>The letter cells. Everything else is a cut-out.</summary>
    public Grid Letters { get; }

    /// <summary>What the file writes for a cell without a letter.</summary>
    public string BlockLabel { get; }

    /// <summary>What the file writes for a letter cell without a number.</summary>
    public string EmptyLabel { get; }

    /// <summary>The cells that "puzzle" has as blocks, unlike those that it leaves out.</summary>
    public HashSet<Position> Blocks { get; } = [];

    /// <summary>The numbers, or other labels, of letter cells in reading order.</summary>
    public Dictionary<Position, string> Labels { get; } = [];

    /// <summary>The cells whose letters the solver is given.</summary>
    public List<Position> Given { get; } = [];

    /// <summary>The cells that have a number in a corner, as those of a solution word do, by that number.</summary>
    public SortedDictionary<int, Position> Marked { get; } = [];

    public Dictionary<Position, CellLook> Looks { get; } = [];

    /// <summary>The values in "solution" that are several letters, as in a rebus.</summary>
    public Dictionary<Position, JsonField> Rebuses { get; } = [];

    /// <summary>The cells of "puzzle" that are written as objects, and so may hold anything.</summary>
    public Dictionary<Position, JsonField> PuzzleObjects { get; } = [];

    /// <summary>The same for "solution".</summary>
    public Dictionary<Position, JsonField> SolutionObjects { get; } = [];

    public static JsonField Required(JsonField parent, string key)
    {
        var member = parent.Kind == JsonValueKind.Object ? parent[key] : null;
        return member ?? throw parent.Error($"has no \"{key}\", which an arrowword needs");
    }

    /// <summary>A count of rows or columns. Some programs write it in quotes.</summary>
    public static int SizeOf(JsonField value, int least)
    {
        int? quoted = value.Kind == JsonValueKind.String && int.TryParse(value.Text(), out int size) ? size : null;
        return quoted >= least && quoted <= Grid.LongestSide ? quoted.Value : value.Whole(least, Grid.LongestSide);
    }

    /// <summary>A label may be written as text, as a number, or as the "cell" of an object.</summary>
    public static string? LabelOf(JsonField? value) => value?.Kind switch
    {
        JsonValueKind.Number => $"{value.Whole(0, int.MaxValue)}",
        JsonValueKind.Object => LabelOf(value["cell"]),
        null or JsonValueKind.Null => null,
        _ => value.Text(),
    };

    /// <summary>The letter in this cell, which may be <see cref="Unknown"/>, or '#' if it is no letter cell.</summary>
    public char LetterAt(Position at) => Letters[at].IsLetter ? solution[Letters.IndexOf(at)] : '#';

    public string LettersAt(IEnumerable<Position> cells) => string.Concat(cells.Select(LetterAt));

    public Position? CellLabelled(string? label) =>
        label is not null && cellsByLabel.TryGetValue(label, out var at) ? at : null;

    /// <summary>Gives a letter cell this letter, unless it has one.</summary>
    public void FillIn(Position at, char letter)
    {
        if (LetterAt(at) == Unknown && !Rebuses.ContainsKey(at))
            solution[Letters.IndexOf(at)] = letter;
    }

    /// <summary>The style of a cell of "puzzle", be it written in place or named.</summary>
    public JsonField? StyleOf(JsonField cell)
    {
        var style = cell["style"];
        if (style?.Kind == JsonValueKind.String)
            style = namedStyles.GetValueOrDefault(style.Text());
        return style?.Kind == JsonValueKind.Object ? style : null;
    }

    /// <summary>Whether a bar parts a cell from the next one across or down.</summary>
    public bool HasBarAfter(Position at, Position direction)
    {
        bool HasBar(Position cell, char side) => Looks.GetValueOrDefault(cell)?.BarredSides.Contains(side) ?? false;
        return direction == Position.Across
            ? HasBar(at, 'R') || HasBar(at + direction, 'L')
            : HasBar(at, 'B') || HasBar(at + direction, 'T');
    }

    private IEnumerable<(Position At, JsonField Cell)> CellsOf(JsonField? grid)
    {
        var rows = grid?.Items(Letters.Height, Letters.Height) ?? [];
        for (int row = 0; row < rows.Length; row++)
        {
            var cells = rows[row].Items(Letters.Width, Letters.Width);
            for (int column = 0; column < cells.Length; column++)
                yield return (new Position(row, column), cells[column]);
        }
    }

    private void ReadSolutionCell(Position at, JsonField cell)
    {
        if (cell.Kind == JsonValueKind.Object)
            SolutionObjects[at] = cell;
        var value = cell.Kind == JsonValueKind.Object ? cell["value"] : cell;
        if (value is null || LabelOf(value) is not { } text || text == BlockLabel)
            return;

        Letters[at] = Cell.Letter;
        bool isLeftOpen = value.Kind == JsonValueKind.Number ? text == EmptyLabel : string.IsNullOrWhiteSpace(text);
        if (isLeftOpen)
            return;
        if (Scripts.CellFor(value.Text().Trim()) is { } letter)
            FillIn(at, letter);
        else
            Rebuses[at] = value;
    }

    private void ReadPuzzleCell(Position at, JsonField cell, bool decidesShape)
    {
        string? label = LabelOf(cell);
        bool isObject = cell.Kind == JsonValueKind.Object;

        // An object without "cell" is an empty letter cell, and one with "cell": null is left out.
        bool isLeftOut = label is null && (!isObject || cell.Members().Any(member => member.Key == "cell"));
        if (label == BlockLabel)
            Blocks.Add(at);
        else if (decidesShape && !isLeftOut)
            Letters[at] = Cell.Letter;

        if (Letters[at].IsLetter && label is not (null or "") && label != BlockLabel && label != EmptyLabel)
        {
            Labels[at] = label;
            cellsByLabel.TryAdd(label, at);
        }

        if (isObject)
            ReadPuzzleObject(at, cell);
    }

    private void ReadPuzzleObject(Position at, JsonField cell)
    {
        PuzzleObjects[at] = cell;
        if (StyleOf(cell) is { } style)
            Looks[at] = CellLook.Of(style);
        if (Letters[at].IsLetter)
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
        if (value is null || value.Text() is "" or " " || Rebuses.ContainsKey(at))
            return;

        char given = Scripts.CellFor(value.Text()) ?? throw value.Error("must be one letter");
        FillIn(at, given);
        char expected = LetterAt(at);
        if (char.ToUpperInvariant(given) != char.ToUpperInvariant(expected))
            throw value.Error($"differs from the solution, which has '{expected}' there");
        Given.Add(at);
    }
}
