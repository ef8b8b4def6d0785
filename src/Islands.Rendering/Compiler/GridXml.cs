using System.Xml.Linq;
using Islands.Puzzles.Ipuz;
using Islands.Puzzles.Languages;
using Islands.Rendering.Images;
using Islands.Rendering.Ipuz;
using Islands.Rendering.Typesetting;
using static Islands.Rendering.Compiler.Xml;

namespace Islands.Rendering.Compiler;

/// <summary>A puzzle's cells as a grid element, with their clues, arrows and pictures.</summary>
internal sealed class GridXml
{
    /// <summary>What breaks a line in a clue cell: a backslash and an n.</summary>
    private const string LineBreak = @"\n";

    /// <summary>A cell's side in a player, in pixels. At the format's default of 21, no clue can be read.</summary>
    private const int PixelsPerCell = 64;

    /// <summary>Clues are wrapped, and pictures are scaled, for cells of this size in points.</summary>
    private const double CellSize = Sheet.UsualPuzzleCell * Units.PointsPerMillimetre;

    private readonly Grid mask;
    private readonly int clueShade;
    private readonly RunNumbers numbers;
    private readonly string[] letterRows;
    private readonly HashSet<Position> givenCells;
    private readonly Dictionary<Position, int> solutionNumbers;
    private readonly Dictionary<Position, CellLook> looks;
    private readonly CellShades shades;
    private readonly HashSet<Edge> bars;
    private readonly ILookup<Position, NumberedEntry> entriesByClueCell;
    private readonly ILookup<Position, Arrow> arrowsByFirstCell;
    private readonly PageGeometry page;
    private readonly ClueFitter fitter;

    /// <summary>The format lets one cell span a picture, but other programs refuse such a file.</summary>
    private readonly Dictionary<Position, PictureFile> pictureTiles;

    public GridXml(Puzzle puzzle, Style style, RunNumbers numbers, List<NumberedEntry> entries)
    {
        this.numbers = numbers;
        mask = puzzle.Mask;
        clueShade = style.ClueShade;
        letterRows = puzzle.Rows();
        givenCells = [.. puzzle.Given];
        solutionNumbers = RunNumbers.CountedFromOne(puzzle.Solution?.Cells ?? []);
        looks = new SourceCells(puzzle).Looks();
        shades = new CellShades(mask, clueShade, looks);
        bars = new EdgeMarks(puzzle, looks).Bars;
        entriesByClueCell = entries.ToLookup(numbered => numbered.Entry.Word.Clue);
        arrowsByFirstCell = puzzle.Entries.ToLookup(entry => entry.Word.Start, entry => entry.Word.Arrow);
        page = new PageGeometry(mask, origin: default, CellSize);
        fitter = CluePainter.FitterFor(style, puzzle.Language);
        pictureTiles = CutOutPicture.Assign(mask, style, puzzle)
            .SelectMany(picture => picture.Tiles(CellSize))
            .ToDictionary();
    }

    public XElement ToElement() => Element(
        "grid",
        Attribute("width", mask.Width),
        Attribute("height", mask.Height),
        GridLook(),
        mask.Positions().Select(CellAt));

    /// <summary>The schema requires the colours. A bar "in a collocation" parts a phrase, and ends no answer.</summary>
    private static XElement GridLook() => Element(
        "grid-look",
        Attribute("numbering-scheme", "normal"),
        Attribute("cell-size-in-pixels", PixelsPerCell),
        Attribute("bars-in-collocations", true),
        Colour("grid-line-color", Colours.Ink),
        Colour("block-color", Colours.Ink),
        Colour("font-color", Colours.Ink),
        Colour("number-color", Colours.Ink));

    /// <summary>
    /// Crossword Compiler's player reads a clue in a cell as HTML, and breaks the line at any backslash. So a word
    /// joiner follows each sign that could start a tag, and a backslash becomes the set minus, which looks the same.
    /// </summary>
    private static string Literal(string line) => Text(line).Replace("<", "<\u2060").Replace('\\', '\u2216');

    /// <summary>An arrow enters its word's first cell at one side, and points to another.</summary>
    private static XElement ArrowOf(Arrow arrow) =>
        Element("arrow", Attribute("from", SideOf(arrow.Offset * -1)), Attribute("to", SideOf(arrow.Direction)));

    private static string SideOf(Position step) => step switch
    {
        { Row: < 0 } => "top",
        { Row: > 0 } => "bottom",
        { Column: < 0 } => "left",
        _ => "right",
    };

    private XElement CellAt(Position at)
    {
        if (mask[at].IsLetter)
            return LetterCell(at);
        return mask[at].IsClue ? ClueCell(at) : CutOut(at);
    }

    /// <summary>A given letter is only a hint. With a solve-state, Crossword Compiler's player fails.</summary>
    private XElement LetterCell(Position at)
    {
        string letter = Text(Scripts.Printed($"{letterRows[at.Row][at.Column]}")).ToUpperInvariant();
        var look = looks.GetValueOrDefault(at);
        bool isInSolutionWord = solutionNumbers.TryGetValue(at, out int solutionNumber);
        return Element(
            "cell",
            Place(at),
            Attribute("solution", letter),
            Attribute("number", numbers[at]),
            Flag("hint", givenCells.Contains(at)),
            Flag("left-bar", bars.Contains(new Edge(at, Position.Across))),
            Flag("top-bar", bars.Contains(new Edge(at, Position.Down))),
            Attribute("bottom-right-number", isInSolutionWord ? solutionNumber : null),
            Attribute("background-shape", isInSolutionWord || look?.IsCircled == true ? "circle" : null),
            ColoursAt(at, look?.Shade),
            arrowsByFirstCell[at].Select(ArrowOf));
    }

    private XElement ClueCell(Position at)
    {
        var fromTheTop = entriesByClueCell[at].OrderBy(numbered => page.ClueBox(numbered.Entry.Word).Top);
        return Element(
            "cell",
            Place(at),
            Attribute("type", "clue"),
            ColoursAt(at, looks.GetValueOrDefault(at)?.Shade ?? clueShade),
            fromTheTop.Select(numbered => Element("clue", Attribute("word", numbered.Id), Wrapped(numbered.Entry))));
    }

    private XAttribute[] ColoursAt(Position at, int? shade) =>
        shade is null ? [] : [Colour("background-color", shade.Value), Colour("foreground-color", shades.InkAt(at))];

    /// <summary>The clue in the lines of the printed page. One that does not fit there is left to the player.</summary>
    private string Wrapped(Entry entry)
    {
        var box = CluePainter.TextBox(page.ClueBox(entry.Word), CellSize);
        var fitted = fitter.Fit(entry.Clue, box, CellSize);
        var lines = fitted.IsWhole ? fitted.Lines : [entry.Clue];
        return string.Join(LineBreak, lines.Select(Literal));
    }

    /// <summary>Players draw nothing in a void cell, so a cell of a picture is a block.</summary>
    private XElement CutOut(Position at)
    {
        if (!pictureTiles.TryGetValue(at, out var tile))
            return Element("cell", Place(at), Attribute("type", "void"));

        var image = Element("encoded-image", Convert.ToBase64String(tile.Bytes));
        var picture = Element("background-picture", Attribute("format", tile is JpegFile ? "JPG" : "PNG"), image);
        return Element("cell", Place(at), Attribute("type", "block"), picture);
    }
}
