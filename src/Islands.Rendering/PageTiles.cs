namespace Islands.Rendering;

/// <summary>
/// A puzzle as it will print, in parts for a screen that pans and zooms. Drawing a part takes about as long on a page
/// of any size. Areas are in cells from the mask's corner, so the title's rows are negative.
/// </summary>
public sealed class PageTiles
{
    private readonly Puzzle puzzle;
    private readonly Sheet sheet;

    /// <exception cref="InputException">The page does not fit the sheet, or has text from right to left.</exception>
    public PageTiles(Puzzle puzzle, Sheet sheet)
    {
        this.puzzle = puzzle;
        this.sheet = sheet;
        Extent = PuzzlePainter.Draw(puzzle with { Entries = [] }, sheet, withSolution: false).Extent;
    }

    /// <summary>The mask, with the rows that the title, the solution word and the credit take.</summary>
    public Area Extent { get; }

    /// <summary>Squares that cover the page and its outline. They overlap by a cell, so that no seam shows.</summary>
    /// <param name="side">In cells, without the overlap.</param>
    public IReadOnlyList<Area> Areas(int side) => [.. Covering(Extent, side)];

    /// <summary>An SVG file that shows exactly an area.</summary>
    public byte[] ToSvg(Area area, bool withSolution)
    {
        // A clue lies beside its word, and a bar between two words' cells.
        var near = area.Grow(2);
        bool IsNear(Word word) => Area.Around([word.Start, word[word.Length]]).Intersect(near).Size > 0;
        var part = puzzle with { Entries = [.. puzzle.Entries.Where(entry => IsNear(entry.Word))] };
        return PuzzlePainter.Draw(part, sheet, withSolution).ToSvg(area);
    }

    internal static IEnumerable<Area> Covering(Area extent, int side)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(side);
        var withOutline = extent.Grow(1);
        for (int top = withOutline.Top; top < withOutline.Bottom - 1; top += side)
        {
            for (int left = withOutline.Left; left < withOutline.Right - 1; left += side)
                yield return new Area(top, left, side + 1, side + 1).Intersect(withOutline);
        }
    }
}
