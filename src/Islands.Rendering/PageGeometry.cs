namespace Islands.Rendering;

/// <summary>An arrow's triangular head, and the line that leads to it. A straight arrow has no such shaft.</summary>
internal readonly record struct ArrowShape(Point[] Head, Point[] Shaft);

/// <summary>Where cells, clues, arrows and lines lie on the sheet.</summary>
/// <param name="mask">The page.</param>
/// <param name="origin">Where the mask's top left corner lies.</param>
/// <param name="cellSize">The side of a cell, in points.</param>
internal sealed class PageGeometry(Grid mask, Point origin, double cellSize)
{
    /// <summary>An arrowhead from base to tip, in cell sizes.</summary>
    private const double HeadLength = 0.15;

    /// <summary>Half of an arrowhead's base, in cell sizes.</summary>
    private const double HeadHalfWidth = 0.095;

    /// <summary>A bent arrow's shaft from the clue cell to the bend, in cell sizes.</summary>
    private const double ShaftBeforeBend = 0.17;

    /// <summary>A bent arrow's shaft from the bend to the head, in cell sizes.</summary>
    private const double ShaftAfterBend = 0.16;

    /// <summary>How far from a corner a bent arrow starts, in cell sizes. This keeps it clear of the letter.</summary>
    private const double BentArrowInset = 0.22;

    /// <summary>In half a cell, that inset is limited to the clue's height divided by this.</summary>
    private const double BentArrowInsetDivisor = 3;

    /// <summary>The font size of an answer's letters, in cell sizes.</summary>
    private const double LetterSize = 0.56;

    /// <summary>The font size of the solution word's numbers, in cell sizes.</summary>
    private const double NumberSize = 0.22;

    /// <summary>The gap between such a number and the edges of its cell, in cell sizes.</summary>
    private const double NumberInset = 0.06;

    public double CellSize => cellSize;

    public Box BoxOf(Position at) =>
        new(origin.X + at.Column * cellSize, origin.Y + at.Row * cellSize, cellSize, cellSize);

    public Box BoxOf(Area area) =>
        BoxOf(area.Corner) with { Width = area.Width * cellSize, Height = area.Height * cellSize };

    /// <summary>A capital letter in the middle of a cell.</summary>
    public Label LetterIn(Position at, string letter, Typeface face)
    {
        double fontSize = LetterSize * cellSize;
        var centreToBaseline = new Point(0, fontSize * face.CapitalHeight / 2);
        return new Label(letter, BoxOf(at).Centre + centreToBaseline, fontSize, Colours.Ink);
    }

    /// <summary>A small number in a cell's lower right corner, which no arrow reaches.</summary>
    public Label NumberIn(Position at, int number, Typeface face)
    {
        string digits = $"{number}";
        double halfWidth = NumberSize * face.Width(digits) / 2;
        var fromCorner = new Point(-NumberInset - halfWidth, -NumberInset) * cellSize;
        return new Label(digits, BoxOf(at).BottomRight + fromCorner, NumberSize * cellSize, Colours.Ink);
    }

    /// <summary>
    /// The part of its clue cell that a word's clue gets. In a double cell, the arrow that leaves higher up gets the
    /// upper half.
    /// </summary>
    public Box ClueBox(Word word)
    {
        var box = BoxOf(word.Clue);
        if (mask[word.Clue].Arrows is not [var first, var second])
            return box;

        var upperArrow = first.Offset.Row <= second.Offset.Row ? first : second;
        double halfHeight = cellSize / 2;
        double top = word.Arrow == upperArrow ? box.Top : box.Top + halfHeight;
        return box with { Top = top, Height = halfHeight };
    }

    /// <summary>A word's arrow, which lies in the word's first cell.</summary>
    public ArrowShape ArrowOf(Word word)
    {
        var outOfClueCell = Point.Of(word.Arrow.Offset);
        var alongWord = Point.Of(word.Arrow.Direction);
        var clue = ClueBox(word);

        // A straight arrow starts in the middle of the clue's edge.
        var start = clue.Centre + new Point(outOfClueCell.X * clue.Width / 2, outOfClueCell.Y * clue.Height / 2);
        if (word.Arrow.IsStraight)
            return new ArrowShape(Arrowhead(start, alongWord), Shaft: []);

        // A bent one starts near the corner.
        double inset = BentArrowInset * cellSize;
        if (word.Arrow.IsAcross)
            start = start with { X = clue.Left + inset };
        else
            start = start with { Y = clue.Top + Math.Min(inset, clue.Height / BentArrowInsetDivisor) };

        var bend = start + outOfClueCell * (ShaftBeforeBend * cellSize);
        var headBase = bend + alongWord * (ShaftAfterBend * cellSize);
        return new ArrowShape(Arrowhead(headBase, alongWord), Shaft: [start, bend, headBase]);
    }

    /// <summary>The line between the two clues of a double cell.</summary>
    public Point[] Divider(Position doubleCell)
    {
        var box = BoxOf(doubleCell);
        return [box.Centre with { X = box.Left }, box.Centre with { X = box.Left + cellSize }];
    }

    /// <summary>The grid lines of an area that run between two cells of the page.</summary>
    public IEnumerable<Point[]> InnerLines(Area area) => GridLines(area, cellsBeside: 2);

    /// <summary>The grid lines of an area that run along the edge of the page or of a cut-out.</summary>
    public IEnumerable<Point[]> Outlines(Area area) => GridLines(area, cellsBeside: 1);

    /// <summary>The horizontal and then the vertical lines that have a given number of cells beside them.</summary>
    private IEnumerable<Point[]> GridLines(Area area, int cellsBeside)
    {
        for (int row = area.Top; row <= area.Bottom; row++)
        {
            foreach (var segment in Segments(new Position(row, area.Left), Position.Across, area.Width, cellsBeside))
                yield return segment;
        }

        for (int column = area.Left; column <= area.Right; column++)
        {
            foreach (var segment in Segments(new Position(area.Top, column), Position.Down, area.Height, cellsBeside))
                yield return segment;
        }
    }

    /// <summary>
    /// Follows one grid line from the top left corner of the cell <paramref name="first"/>, and joins consecutive cell
    /// edges that are to be drawn into segments.
    /// </summary>
    private IEnumerable<Point[]> Segments(Position first, Position direction, int length, int cellsBeside)
    {
        var overTheLine = direction == Position.Across ? Position.Down : Position.Across;
        Position? segmentStart = null;

        // The extra step at the end closes a segment that is still open.
        for (int i = 0; i <= length; i++)
        {
            var at = first + direction * i;
            bool isDrawn = i < length && CountCell(at) + CountCell(at - overTheLine) == cellsBeside;
            if (isDrawn)
            {
                segmentStart ??= at;
            }
            else if (segmentStart is { } start)
            {
                yield return [BoxOf(start).TopLeft, BoxOf(at).TopLeft];
                segmentStart = null;
            }
        }
    }

    /// <summary>1 for a cell of the page, and 0 in a cut-out or off the page.</summary>
    private int CountCell(Position at) => mask[at] == Cell.CutOut ? 0 : 1;

    private Point[] Arrowhead(Point middleOfBase, Point direction)
    {
        var halfBase = new Point(direction.Y, direction.X) * (HeadHalfWidth * cellSize);
        var tip = middleOfBase + direction * (HeadLength * cellSize);
        return [middleOfBase + halfBase, tip, middleOfBase + halfBase * -1];
    }
}
