namespace Islands.Rendering;

/// <summary>Where cells, clues, arrows and lines lie on the sheet.</summary>
internal sealed class PageGeometry(Grid mask, Point origin, double cell)
{
    // In cell sizes.
    private const double HeadLength = 0.15, HeadHalfWidth = 0.095, Stem = 0.17, Run = 0.16, BendFromCorner = 0.22;

    public double CellSize => cell;

    public Box BoxOf(Position at) => new(origin.X + at.Column * cell, origin.Y + at.Row * cell, cell, cell);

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

    /// <summary>The lines that have so many cells of the page beside them: 2 inside the page, 1 on its outline.</summary>
    public IEnumerable<Point[]> Lines(int cellsBeside) =>
        Lines(cellsBeside, Position.Across, Position.Down, mask.Width, mask.Height)
            .Concat(Lines(cellsBeside, Position.Down, Position.Across, mask.Height, mask.Width));

    private IEnumerable<Point[]> Lines(int cellsBeside, Position along, Position aside, int length, int count)
    {
        for (int line = 0; line <= count; line++)
        {
            Position? from = null;
            for (int i = 0; i <= length; i++)
            {
                var at = aside * line + along * i;
                bool isDrawn = (mask[at] != Cell.CutOut ? 1 : 0) + (mask[at - aside] != Cell.CutOut ? 1 : 0) == cellsBeside;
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
