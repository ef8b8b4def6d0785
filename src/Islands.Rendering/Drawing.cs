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

    /// <summary>The page as an SVG file. SVG has only one sheet, so a poster comes in one piece.</summary>
    public byte[] ToSvg() => SvgWriter.Write(PaintOnOneSheet(), artwork.Style.Face);

    /// <summary>The page as a PDF file: one sheet or, for a poster, an overview and its sheets.</summary>
    public byte[] ToPdf()
    {
        if (placing.PosterPaper is { } paper)
            return PdfWriter.Write(new Poster(artwork, paper).Sheets(), artwork.Style.Face);

        return PdfWriter.Write([PaintOnOneSheet()], artwork.Style.Face);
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
