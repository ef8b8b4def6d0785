using Islands.Puzzles.Ipuz;
using Islands.Puzzles.Pages;

namespace Islands.Rendering;

/// <summary>
/// Marks where the words of a phrase meet: with a bar on the line between two cells, or with a hyphen across it. It
/// also paints the bars of the cells' own styles.
/// </summary>
internal sealed class BreakPainter
{
    /// <summary>A bar is as thick as the cell size divided by this, which is more than the page's outline.</summary>
    private const double BarDivisor = 14;

    /// <summary>A hyphen is as thick as the cell size divided by this.</summary>
    private const double HyphenDivisor = 20;

    /// <summary>How far a hyphen reaches into each of its two cells, in cell sizes.</summary>
    private const double HyphenReach = 0.09;

    private readonly HashSet<Edge> bars = [];
    private readonly HashSet<Edge> hyphens = [];

    public BreakPainter(Puzzle puzzle, Dictionary<Position, CellLook> looks)
    {
        foreach (var entry in puzzle.Entries)
        {
            foreach (var (cellsBefore, isHyphen) in Enumerations.BreaksIn(entry.Answer, entry.Enumeration))
                (isHyphen ? hyphens : bars).Add(new Edge(entry.Word[cellsBefore], entry.Word.Arrow.Direction));
        }

        foreach (var (at, look) in looks)
            bars.UnionWith(look.BarredSides.Select(side => EdgeOf(at, side)).OfType<Edge>());
    }

    public void Paint(Canvas canvas, PageGeometry page, Area area)
    {
        if (bars.Count == 0 && hyphens.Count == 0)
            return;

        var edges = area.Positions().SelectMany(at => "TRBL".Select(side => EdgeOf(at, side)!.Value)).Distinct();
        var barLines = edges.Where(bars.Contains).Select(edge => Bar(page, edge));
        var hyphenLines = edges.Where(hyphens.Contains).Select(edge => Hyphen(page, edge));
        canvas.Layers.Add(new Layer(barLines, Colours.Ink, page.CellSize / BarDivisor));
        canvas.Layers.Add(new Layer(hyphenLines, Colours.Ink, page.CellSize / HyphenDivisor));
    }

    private static Edge? EdgeOf(Position at, char side) => side switch
    {
        'T' => new Edge(at, Position.Down),
        'R' => new Edge(at + Position.Across, Position.Across),
        'B' => new Edge(at + Position.Down, Position.Down),
        'L' => new Edge(at, Position.Across),
        _ => null,
    };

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

    /// <summary>The line that a word crosses just before a cell, as it runs in a direction.</summary>
    private readonly record struct Edge(Position Before, Position Direction);
}
