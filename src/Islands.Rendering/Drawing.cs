using Islands.Rendering.Png;

namespace Islands.Rendering;

/// <summary>A page that is ready to be written in any format.</summary>
public sealed class Drawing
{
    private readonly Artwork artwork;
    private readonly Placing placing;

    internal Drawing(Artwork artwork, Placing placing, IReadOnlyList<string> warnings)
    {
        this.artwork = artwork;
        this.placing = placing;
        Warnings = warnings;
    }

    /// <summary>What could not be drawn as it was given.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <inheritdoc cref="Furniture.Extent"/>
    internal Area Extent => artwork.Extent;

    /// <inheritdoc cref="Furniture.SolutionBoxes"/>
    internal IEnumerable<Position> SolutionBoxes => artwork.Furniture.SolutionBoxes;

    /// <summary>The page as an SVG file. SVG has only one sheet, so a poster comes in one piece.</summary>
    public byte[] ToSvg() => SvgWriter.Write(PaintOnOneSheet(), artwork.Style.Face);

    /// <summary>The page as a PDF file: one sheet or, for a poster, an overview and its sheets.</summary>
    public byte[] ToPdf() => PdfWriter.Write(Sheets());

    /// <summary>One PDF file with this page's sheets and then those of another, such as its solution.</summary>
    public byte[] ToPdfFollowedBy(Drawing next) => PdfWriter.Write(Sheets().Concat(next.Sheets()));

    /// <summary>
    /// The page as a PNG file, in one piece. It has 300 pixels to the inch, or as many as 64 million pixels allow.
    /// </summary>
    /// <exception cref="InputException">That would be fewer than 120 to the inch.</exception>
    public byte[] ToPng() => PngWriter.Write(PaintOnOneSheet(), artwork.Style.Face);

    /// <summary>An SVG file that shows exactly an area, which may reach beyond the <see cref="Extent"/>.</summary>
    internal byte[] ToSvg(Area area)
    {
        var canvas = new Canvas(area.Width * placing.CellSize, area.Height * placing.CellSize);
        var part = area.Intersect(Extent);
        artwork.Paint(canvas, Point.Of(part.Corner - area.Corner) * placing.CellSize, part);

        // The file's own edge clips them.
        canvas.Labels.AddRange(canvas.Banners.Select(banner => banner.Label));
        return SvgWriter.Write(canvas, artwork.Style.Face);
    }

    private IEnumerable<(Canvas, Typeface)> Sheets()
    {
        var canvases = placing.PosterPaper is { } paper ? new Poster(artwork, paper).Sheets() : [PaintOnOneSheet()];
        return canvases.Select(canvas => (canvas, artwork.Style.Face));
    }

    /// <summary>The whole page, centred on its sheet.</summary>
    private Canvas PaintOnOneSheet()
    {
        var canvas = new Canvas(placing.Width, placing.Height);
        var extent = artwork.Extent;
        double spareWidth = canvas.Width - extent.Width * placing.CellSize;
        double spareHeight = canvas.Height - extent.Height * placing.CellSize;
        artwork.Paint(canvas, new Point(spareWidth / 2, spareHeight / 2), extent);
        return canvas;
    }
}
