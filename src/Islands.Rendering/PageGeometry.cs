using Islands.Rendering.Typesetting;

namespace Islands.Rendering;

/// <summary>Where cells, clues, arrows and lines lie on the sheet.</summary>
internal sealed class PageGeometry(Grid mask, Point origin, double cell)
{
    // In cell sizes.
    private const double HeadLength = 0.15, HeadHalfWidth = 0.095, Stem = 0.17, Run = 0.16, BendFromCorner = 0.22;
    private const double LetterSize = 0.56, NumberSize = 0.22, NumberInset = 0.06;

    private const int LetterInk = 0x123c78;

    public double CellSize => cell;

    public Box BoxOf(Position at) => new(origin.X + at.Column * cell, origin.Y + at.Row * cell, cell, cell);

    public Box BoxOf(Area area) => BoxOf(area.Corner) with { Width = area.Width * cell, Height = area.Height * cell };

    public Label LetterIn(Position at, string letter, Typeface face) =>
        new(letter, BoxOf(at).Centre + new Point(0, LetterSize * cell * face.CapitalHeight / 2), LetterSize * cell, LetterInk);

    /// <summary>In the lower right corner, which no arrow reaches.</summary>
    public Label NumberIn(Position at, int number, Typeface face) => new(
        $"{number}",
        BoxOf(at).Corners[2] + new Point(-NumberInset - NumberSize * face.Width($"{number}") / 2, -NumberInset) * cell,
        NumberSize * cell,
        Style.Ink);

    /// <summary>
    /// The part of its clue cell that a word's clue gets. In a double cell, the arrow that leaves higher up gets the upper half.
    /// </summary>
    public Box ClueBox(Word word)
    {
        var box = BoxOf(word.Clue);
        if (mask[word.Clue].Arrows is not [var first, var second])
            return box;
        var upper = first.Offset.Row <= second.Offset.Row ? first : second;
        return box with { Top = box.Top + (word.Arrow == upper ? 0 : cell / 2), Height = cell / 2 };
    }

    /// <summary>An arrow lies in its word's first cell. A straight one is only a head; a bent one has a shaft.</summary>
    public (Point[] Head, Point[] Shaft) ArrowOf(Word word)
    {
        Point leaving = Point.Of(word.Arrow.Offset), heading = Point.Of(word.Arrow.Direction);
        var clue = ClueBox(word);
        var exit = clue.Centre + new Point(leaving.X * clue.Width / 2, leaving.Y * clue.Height / 2);
        if (word.Arrow.IsStraight)
            return (Head(exit, heading), []);

        // Starting near the corner keeps the arrow clear of the letter.
        if (word.Arrow.IsAcross)
            exit = exit with { X = clue.Left + BendFromCorner * cell };
        else
            exit = exit with { Y = clue.Top + Math.Min(BendFromCorner * cell, clue.Height / 3) };
        var bend = exit + leaving * (Stem * cell);
        var neck = bend + heading * (Run * cell);
        return (Head(neck, heading), [exit, bend, neck]);
    }

    public Point[] Divider(Position doubleCell)
    {
        var box = BoxOf(doubleCell);
        return [box.Centre with { X = box.Left }, box.Centre with { X = box.Left + cell }];
    }

    /// <summary>An area's lines that have so many cells of the page beside them: 2 inside the page, 1 on its outline.</summary>
    public IEnumerable<Point[]> Lines(int cellsBeside, Area area) =>
        Lines(cellsBeside, area.Corner, Position.Across, Position.Down, area.Width, area.Height)
            .Concat(Lines(cellsBeside, area.Corner, Position.Down, Position.Across, area.Height, area.Width));

    private IEnumerable<Point[]> Lines(int cellsBeside, Position corner, Position along, Position aside, int length, int count)
    {
        for (int line = 0; line <= count; line++)
        {
            Position? from = null;
            for (int i = 0; i <= length; i++)
            {
                var at = corner + aside * line + along * i;
                bool isDrawn = i < length
                    && (mask[at] != Cell.CutOut ? 1 : 0) + (mask[at - aside] != Cell.CutOut ? 1 : 0) == cellsBeside;
                if (!isDrawn && from is { } start)
                    yield return [origin + Point.Of(start) * cell, origin + Point.Of(at) * cell];
                from = isDrawn ? from ?? at : null;
            }
        }
    }

    private Point[] Head(Point neck, Point heading)
    {
        var aside = new Point(heading.Y, heading.X) * (HeadHalfWidth * cell);
        return [neck + aside, neck + heading * (HeadLength * cell), neck + aside * -1];
    }
}
