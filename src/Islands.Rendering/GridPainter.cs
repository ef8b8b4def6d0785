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
