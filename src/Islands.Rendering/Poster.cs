using Islands.Rendering.Typesetting;

namespace Islands.Rendering;

/// <summary>
/// Paints a page on the sheets of a <see cref="PosterTiling"/>, each with crop marks and a caption. An overview comes
/// first, with instructions and a map of the sheets.
/// </summary>
internal sealed class Poster(Artwork artwork, Box paper)
{
    private const double Margin = PosterTiling.Margin;

    /// <summary>The gap between a corner of the printed cells and its crop marks, in points.</summary>
    private const double CropMarkGap = 4;

    /// <summary>In points.</summary>
    private const double CropMarkLength = 12;

    /// <summary>The width of crop marks, in points.</summary>
    private const double Hairline = 0.3;

    /// <summary>The width of the page's outline on the map, in points.</summary>
    private const double MapOutlineWidth = 2 * Hairline;

    /// <summary>The white gap between two sheets on the map, in points.</summary>
    private const double MapGap = 1.5;

    /// <summary>The font size of captions and instructions, in points.</summary>
    private const double TextSize = 8;

    /// <summary>The font size of the overview's heading, and the largest for a name on the map, in points.</summary>
    private const double HeadingSize = 2 * TextSize;

    /// <summary>From one baseline to the next in the overview's text, in points.</summary>
    private const double LinePitch = 16;

    /// <summary>The room for the overview's text above the map, in points.</summary>
    private const double InstructionsHeight = 60;

    /// <summary>The smallest cell on the map, in points. It keeps the size positive on very small paper.</summary>
    private const double MinMapCellSize = 0.01;

    /// <summary>A sheet on the map is at least this many font sizes wide, so that its name fits.</summary>
    private const double MapSheetWidthInFontSizes = 2.2;

    /// <summary>To look centred, a name has its baseline below the centre by the font size divided by this.</summary>
    private const double MapNameDropDivisor = 3;

    /// <summary>The light grey that fills a sheet on the map.</summary>
    private const int MapSheetShade = 0xe6e6e6;

    private readonly PosterTiling tiling = PosterTiling.WithFewestSheets(artwork.Extent, artwork.CellSize, paper);

    /// <summary>
    /// The overview, and then row by row the sheets that are not blank. Each is painted only when it is asked for.
    /// </summary>
    public IEnumerable<Canvas> Sheets()
    {
        var printedSheets = tiling.Sheets.Positions()
            .Where(sheet => artwork.Furniture.ShowsAnythingIn(tiling.PartOn(sheet)))
            .ToList();

        var overview = NewCanvas();
        PaintInstructions(overview, printedSheets.Count);
        PaintMap(overview, printedSheets);
        yield return overview;

        foreach (var (index, sheet) in printedSheets.Index())
            yield return PaintSheet(sheet, index + 1, printedSheets.Count);
    }

    /// <summary>At each corner of a box, a horizontal and a vertical line that point away from it.</summary>
    private static IEnumerable<Point[]> CropMarks(Box box)
    {
        foreach (var corner in box.Corners)
        {
            var horizontal = new Point(Math.Sign(corner.X - box.Centre.X), 0);
            var vertical = new Point(0, Math.Sign(corner.Y - box.Centre.Y));
            yield return CropMark(corner, horizontal);
            yield return CropMark(corner, vertical);
        }
    }

    private static Point[] CropMark(Point corner, Point outwards) =>
        [corner + outwards * CropMarkGap, corner + outwards * (CropMarkGap + CropMarkLength)];

    private Canvas NewCanvas() => new(tiling.SheetWidth, tiling.SheetHeight);

    private Canvas PaintSheet(Position sheet, int number, int sheetCount)
    {
        var canvas = NewCanvas();
        var part = tiling.PartOn(sheet);
        var printed = new Box(Margin, Margin, part.Width * artwork.CellSize, part.Height * artwork.CellSize);
        artwork.Paint(canvas, printed.TopLeft, part);
        canvas.Layers.Add(new Layer(CropMarks(printed), Colours.Ink, Hairline));

        string caption = $"{PosterTiling.NameOf(sheet)}, sheet {number:N0} of {sheetCount:N0}";
        var cells = part.Intersect(artwork.Mask.Bounds);
        if (cells.Size > 0)
            caption += $": rows {cells.Top + 1} to {cells.Bottom}, columns {cells.Left + 1} to {cells.Right}";
        canvas.Labels.Add(FittedLabel(caption, new Point(canvas.Width / 2, Margin - CropMarkLength), TextSize));
        return canvas;
    }

    private void PaintInstructions(Canvas canvas, int sheetCount)
    {
        string title = artwork.Furniture.Title;
        double width = Units.ToMetres(artwork.Extent.Width * artwork.CellSize);
        double height = Units.ToMetres(artwork.Extent.Height * artwork.CellSize);
        string sheets = sheetCount == 1 ? "sheet" : "sheets";
        string[] lines =
        [
            title.Length > 0 ? title : "Overview",
            $"{width:0.00} by {height:0.00} m on {sheetCount:N0} {sheets}. Print at actual size.",
            "Trim each sheet at its upper and left crop marks, "
                + "and lay its first row and column over its neighbours' last.",
        ];
        foreach (var (index, line) in lines.Index())
        {
            var anchor = new Point(canvas.Width / 2, Margin + LinePitch * index);
            canvas.Labels.Add(FittedLabel(line, anchor, index == 0 ? HeadingSize : TextSize));
        }
    }

    /// <summary>A small outline of the page, on a named rectangle for each sheet.</summary>
    private void PaintMap(Canvas canvas, List<Position> sheets)
    {
        var map = MapGeometry(canvas);
        Box BoxOnMap(Position sheet) => map.BoxOf(tiling.UncoveredPartOn(sheet));

        canvas.Layers.Add(new Layer(sheets.Select(sheet => BoxOnMap(sheet).Corners), MapSheetShade));
        canvas.Layers.Add(new Layer(sheets.Select(sheet => BoxOnMap(sheet).Outline), Colours.White, MapGap));
        canvas.Layers.Add(new Layer(map.Outlines(artwork.Mask.Bounds), Colours.Ink, MapOutlineWidth));

        double firstSheetWidth = BoxOnMap(new Position(0, 0)).Width;
        double fontSize = Math.Min(HeadingSize, firstSheetWidth / MapSheetWidthInFontSizes);
        foreach (var sheet in sheets)
        {
            var anchor = BoxOnMap(sheet).Centre + new Point(0, fontSize / MapNameDropDivisor);
            canvas.Labels.Add(FittedLabel(PosterTiling.NameOf(sheet), anchor, fontSize));
        }
    }

    /// <summary>Makes the map as large as fits below the instructions, and centres it horizontally.</summary>
    private PageGeometry MapGeometry(Canvas canvas)
    {
        var extent = artwork.Extent;
        double top = Margin + InstructionsHeight;
        double availableWidth = canvas.Width - 2 * Margin;
        double availableHeight = canvas.Height - top - Margin;
        double largestCell = Math.Min(availableWidth / extent.Width, availableHeight / extent.Height);
        double cellSize = Math.Max(MinMapCellSize, largestCell);
        var origin = new Point((canvas.Width - cellSize * extent.Width) / 2, top - cellSize * extent.Top);
        return new PageGeometry(artwork.Mask, origin, cellSize);
    }

    /// <summary>A label that is set smaller if it would otherwise be too wide for the sheet.</summary>
    private Label FittedLabel(string text, Point anchor, double fontSize)
    {
        var face = artwork.Style.Face;
        double largestSize = (tiling.SheetWidth - Margin) / face.Width(text);
        return new Label(Printable.Of(text, face), anchor, Math.Min(fontSize, largestSize), Colours.Ink);
    }
}
