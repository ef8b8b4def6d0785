namespace Islands.Rendering;

/// <summary>Paints a bar along the line between two cells, or a hyphen across it.</summary>
internal sealed class BreakPainter(EdgeMarks marks)
{
    /// <summary>A bar is as thick as the cell size divided by this, which is more than the page's outline.</summary>
    private const double BarDivisor = 14;

    /// <summary>A hyphen is as thick as the cell size divided by this.</summary>
    private const double HyphenDivisor = 20;

    /// <summary>How far a hyphen reaches into each of its two cells, in cell sizes.</summary>
    private const double HyphenReach = 0.09;

    public void Paint(Canvas canvas, PageGeometry page, Area area)
    {
        if (marks.Bars.Count == 0 && marks.Hyphens.Count == 0)
            return;

        var edges = area.Positions().SelectMany(Edge.Around).Distinct();
        var barLines = edges.Where(marks.Bars.Contains).Select(edge => Bar(page, edge));
        var hyphenLines = edges.Where(marks.Hyphens.Contains).Select(edge => Hyphen(page, edge));
        canvas.Layers.Add(new Layer(barLines, Colours.Ink, page.CellSize / BarDivisor));
        canvas.Layers.Add(new Layer(hyphenLines, Colours.Ink, page.CellSize / HyphenDivisor));
    }

    private static Point[] Bar(PageGeometry page, Edge edge)
    {
        var alongEdge = edge.Direction == Position.Across ? Position.Down : Position.Across;
        return [page.BoxOf(edge.Before).TopLeft, page.BoxOf(edge.Before + alongEdge).TopLeft];
    }

    private static Point[] Hyphen(PageGeometry page, Edge edge)
    {
        var step = Point.Of(edge.Direction) * page.CellSize;
        var middle = page.BoxOf(edge.Before).Centre + step * -0.5;
        return [middle + step * -HyphenReach, middle + step * HyphenReach];
    }
}
