using Islands.Rendering.Typesetting;

namespace Islands.Rendering;

/// <summary>
/// Lays a page over sheets of paper. They are cut between cells, and each begins with the last row and column of its neighbours.
/// </summary>
internal sealed class Poster
{
    public const int FewestCells = 3;

    // In points.
    private const double Margin = 12 * Sheet.PointsPerMillimetre, MarkGap = 4, MarkLength = 12, LabelSize = 8, Hairline = 0.3;

    private const int Grey = 0xe6e6e6, Red = 0xc02020;

    private readonly Artwork artwork;
    private readonly double width, height;
    private readonly (int Start, int Length)[] rows, columns;

    /// <summary>The paper is turned whichever way takes fewer sheets.</summary>
    public Poster(Artwork artwork, Box paper)
    {
        var extent = (this.artwork = artwork).Extent;
        (int, int)[] Parts(int start, int length, double side)
        {
            int cells = CellsIn(side, artwork.Cell);
            return [.. Enumerable.Range(0, Math.Max(1, (length - 2) / (cells - 1) + 1))
                .Select(i => (start + i * (cells - 1), Math.Min(cells, length - i * (cells - 1))))];
        }

        (width, height, rows, columns) = new[] { (paper.Width, paper.Height), (paper.Height, paper.Width) }
            .Select(way =>
            (way.Item1, way.Item2, Rows: Parts(extent.Top, extent.Height, way.Item2),
                Columns: Parts(extent.Left, extent.Width, way.Item1)))
            .MinBy(way => way.Rows.Length * way.Columns.Length);
    }

    public static int CellsIn(double side, double cell) => (int)((side - 2 * Margin) / cell + 1e-9);

    /// <summary>The overview, and then row by row those that are not blank. Each is painted only when it is asked for.</summary>
    public IEnumerable<Canvas> Sheets()
    {
        var places = new Area(0, 0, rows.Length, columns.Length).Positions().Where(at => artwork.Furniture.Shows(PartAt(at)))
            .ToList();
        return places.Select((at, i) => SheetAt(at, i + 1, places.Count)).Prepend(Overview(places));
    }

    /// <summary>A to Z, and then AA, AB and so on.</summary>
    private static string RowName(int row) => (row < 26 ? "" : RowName(row / 26 - 1)) + (char)('A' + row % 26);

    private static string NameOf(Position at) => $"{RowName(at.Row)}{at.Column + 1}";

    private Area PartAt(Position at) =>
        new(rows[at.Row].Start, columns[at.Column].Start, rows[at.Row].Length, columns[at.Column].Length);

    private Label Text(string text, Point foot, double size, int colour = Style.Ink) =>
        new(Printable.Of(text, artwork.Style.Face), foot, Math.Min(size, (width - Margin) / artwork.Style.Face.Width(text)),
            colour);

    private Canvas SheetAt(Position at, int number, int count)
    {
        var (canvas, part) = (new Canvas(width, height), PartAt(at));
        artwork.Paint(canvas, new Point(Margin, Margin), part);
        var block = new Box(Margin, Margin, part.Width * artwork.Cell, part.Height * artwork.Cell);
        canvas.Layers.Add(new Layer(block.Corners.SelectMany(corner => CropMarks(corner, block.Centre)), Style.Ink, Hairline));

        var cells = part.Intersect(artwork.Mask.Bounds);
        string span = cells.Size == 0
            ? ""
            : $": rows {cells.Top + 1} to {cells.Bottom}, columns {cells.Left + 1} to {cells.Right}";
        canvas.Labels.Add(
            Text($"{NameOf(at)}, sheet {number:N0} of {count:N0}{span}", new Point(width / 2, Margin - MarkLength), LabelSize));
        return canvas;
    }

    private static Point[][] CropMarks(Point corner, Point centre) =>
        Array.ConvertAll(
            [new Point(Math.Sign(corner.X - centre.X), 0), new Point(0, Math.Sign(corner.Y - centre.Y))],
            outwards => new[] { corner + outwards * MarkGap, corner + outwards * (MarkGap + MarkLength) });

    private Canvas Overview(List<Position> places)
    {
        var (canvas, extent) = (new Canvas(width, height), artwork.Extent);
        string Metres(int cells) => $"{cells * artwork.Cell / Sheet.PointsPerMillimetre / 1000:0.00}";
        string[] lines =
        [
            artwork.Furniture.Title.Length > 0 ? artwork.Furniture.Title : "Overview",
            $"{Metres(extent.Width)} by {Metres(extent.Height)} m on {places.Count:N0} sheet{(places.Count == 1 ? "" : "s")}. Print at actual size.",
            "Trim each sheet at its upper and left crop marks, and lay its first row and column over its neighbours' last.",
        ];
        canvas.Labels.AddRange(
            lines.Select((line, i) => Text(line, new Point(width / 2, Margin + 16 * i), i == 0 ? 2 * LabelSize : LabelSize)));

        double top = Margin + 60,
            scale = Math.Max(0.01, Math.Min((width - 2 * Margin) / extent.Width, (height - top - Margin) / extent.Height));
        var map = new PageGeometry(artwork.Mask, new Point((width - scale * extent.Width) / 2, top - scale * extent.Top), scale);

        // On the map, each sheet ends where the next one begins.
        Box Own(Position at) => map.BoxOf(PartAt(at) with
        {
            Height = rows[at.Row].Length - (at.Row + 1 < rows.Length ? 1 : 0),
            Width = columns[at.Column].Length - (at.Column + 1 < columns.Length ? 1 : 0),
        });
        canvas.Layers.Add(new Layer(places.Select(at => Own(at).Corners), Grey));
        canvas.Layers.Add(new Layer(map.Lines(cellsBeside: 1, artwork.Mask.Bounds), Style.Ink, 2 * Hairline));
        canvas.Layers.Add(new Layer(places.Select(at => Own(at).Outline), Red, Hairline));
        double size = Math.Min(2 * LabelSize, Own(default).Width / 2.2);
        canvas.Labels.AddRange(places.Select(at => Text(NameOf(at), Own(at).Centre + new Point(0, size / 3), size, Red)));
        return canvas;
    }
}
