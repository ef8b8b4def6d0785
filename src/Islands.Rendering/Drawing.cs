namespace Islands.Rendering;

/// <summary>A page that is ready to be written in any format.</summary>
public sealed class Drawing
{
    private readonly Artwork artwork;
    private readonly Placing placing;

    internal Drawing(Artwork artwork, Placing placing) => (this.artwork, this.placing) = (artwork, placing);

    /// <summary>What could not be drawn as it was given.</summary>
    public IReadOnlyList<string> Warnings => artwork.Warnings;

    /// <summary>SVG has one sheet, so a poster comes in one piece.</summary>
    public byte[] ToSvg() => SvgWriter.Write(Whole(), artwork.Style.Face);

    public byte[] ToPdf() =>
        PdfWriter.Write(placing.PosterPaper is { } paper ? new Poster(artwork, paper).Sheets() : [Whole()], artwork.Style.Face);

    private Canvas Whole()
    {
        var (canvas, extent) = (new Canvas(placing.Width, placing.Height), artwork.Extent);
        var corner = new Point(canvas.Width - extent.Width * placing.Cell, canvas.Height - extent.Height * placing.Cell) * 0.5;
        artwork.Paint(canvas, corner, extent);
        return canvas;
    }
}
