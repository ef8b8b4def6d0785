namespace Islands.Rendering;

/// <summary>Paints what masks and puzzles have in common: shaded clue cells, grid lines and arrows.</summary>
internal sealed class GridPainter(Grid mask, Style style, CellShades shades, HeatMap? heatMap)
{
    /// <summary>The line that halves a double cell is as wide as the cell size divided by this.</summary>
    private const double DividerLineDivisor = 70;

    /// <summary>A line between two cells is as wide as the cell size divided by this.</summary>
    private const double InnerLineDivisor = 55;

    /// <summary>The outline of the page and its cut-outs is as wide as the cell size divided by this.</summary>
    private const double OutlineDivisor = 20;

    /// <summary>The shaft of a bent arrow is as wide as the cell size divided by this.</summary>
    private const double ShaftDivisor = 32;

    /// <summary>On a heat map, a clue cell's heat shows in a rim as wide as the cell size divided by this.</summary>
    private const double HeatRimDivisor = 5;

    /// <summary>The shade of clue cells on a heat map: a grey blue, unlike any colour of the heat scale.</summary>
    private const int HeatMapClueShade = 0x8fa3b5;

    /// <summary>The shade of a hole: a grey that is darker than any usual clue cell.</summary>
    private const int HoleShade = 0x808080;

    /// <summary>A cut-out that is one cell wide and up to this many long is a hole, unless it has a picture.</summary>
    private const int LongestHole = 4;

    /// <summary>The cells of the cut-outs that <see cref="CutOutPicture.Assign"/> gives a picture.</summary>
    private readonly HashSet<Position> pictured =
        [.. Groups.BySides(mask, at => mask[at] == Cell.CutOut).Take(style.Pictures.Count).SelectMany(cells => cells)];

    /// <summary>The arrows of the clue cells in an area, each as a word of length 0.</summary>
    public static IEnumerable<Word> ArrowsIn(Grid mask, Area area)
    {
        foreach (var at in area.Positions())
        {
            foreach (var arrow in mask[at].Arrows.ToArray())
                yield return new Word(at, arrow, 0);
        }
    }

    public void Paint(Canvas canvas, PageGeometry page, Area area)
    {
        heatMap?.PaintShades(canvas, page, area);
        PaintClueCells(canvas, page, area);
        PaintHoles(canvas, page, area);
        canvas.Layers.Add(new Layer(page.InnerLines(area), Colours.Ink, page.CellSize / InnerLineDivisor));
        canvas.Layers.Add(new Layer(page.Outlines(area), Colours.Ink, page.CellSize / OutlineDivisor));
        foreach (int ink in shades.Inks)
            PaintArrows(canvas, page, area, ink);
        heatMap?.PaintFlaws(canvas, page, area);
    }

    private void PaintClueCells(Canvas canvas, PageGeometry page, Area area)
    {
        var clueCells = area.Positions().Where(at => mask[at].IsClue);

        double rim = heatMap is null ? 0 : page.CellSize / HeatRimDivisor;
        int shade = heatMap is null ? style.ClueShade : HeatMapClueShade;
        var squares = clueCells.Select(at => page.BoxOf(at).Shrink(rim).Corners);
        canvas.Layers.Add(new Layer(squares, shade));
        shades.PaintOwnShades(canvas, page, area);

        foreach (int ink in shades.Inks)
        {
            var dividers = clueCells.Where(at => mask[at].IsDouble && shades.InkAt(at) == ink).Select(page.Divider);
            canvas.Layers.Add(new Layer(dividers, ink, page.CellSize / DividerLineDivisor));
        }
    }

    /// <summary>Left white, a small cut-out among the cells would look like a cell for a letter.</summary>
    private void PaintHoles(Canvas canvas, PageGeometry page, Area area)
    {
        var holes = area.Positions().Where(IsHole).ToList();
        if (holes.Count > 0)
            canvas.Layers.Add(new Layer(holes.Select(at => page.BoxOf(at).Corners), HoleShade));
    }

    private bool IsHole(Position at)
    {
        if (mask[at] != Cell.CutOut || pictured.Contains(at))
            return false;

        int width = CutOutsThrough(at, Position.Across);
        int height = CutOutsThrough(at, Position.Down);
        return Math.Min(width, height) == 1 && Math.Max(width, height) <= LongestHole;
    }

    /// <summary>The cut-outs in a row within the page, counted no further than a hole could reach.</summary>
    private int CutOutsThrough(Position at, Position step) =>
        1 + CutOutsBeside(at, step) + CutOutsBeside(at, step * -1);

    private int CutOutsBeside(Position at, Position step)
    {
        int count = 0;
        at += step;
        while (count < LongestHole && mask.Bounds.Contains(at) && mask[at] == Cell.CutOut)
        {
            count++;
            at += step;
        }

        return count;
    }

    private void PaintArrows(Canvas canvas, PageGeometry page, Area area, int ink)
    {
        // An arrow lies next to its clue cell, which may therefore be just outside the area.
        var words = ArrowsIn(mask, area.Grow(1))
            .Where(word => IsArrowPaintedWith(area, word) && shades.InkAt(word.Start) == ink);
        var shafts = words.Where(word => !word.Arrow.IsStraight).Select(word => page.ArrowOf(word).Shaft);
        var heads = words.Select(word => page.ArrowOf(word).Head);
        canvas.Layers.Add(new Layer(shafts, ink, page.CellSize / ShaftDivisor));
        canvas.Layers.Add(new Layer(heads, ink));
    }

    /// <summary>An arrow goes with its word's first cell or, if it points off the page, with its clue cell.</summary>
    private bool IsArrowPaintedWith(Area area, Word word)
    {
        bool pointsOffPage = !mask.Bounds.Contains(word.Start);
        return area.Contains(word.Start) || (pointsOffPage && area.Contains(word.Clue));
    }
}
