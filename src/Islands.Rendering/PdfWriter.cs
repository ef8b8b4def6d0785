using PdfSharp.Drawing;
using PdfSharp.Pdf;

namespace Islands.Rendering;

/// <summary>Writes canvases as the vector pages of a PDF, with their font embedded.</summary>
internal sealed class PdfWriter
{
    /// <summary>
    /// The longest side that PDF allows a page, in points. A larger sheet is measured in a larger unit, which not every
    /// viewer supports.
    /// </summary>
    public const double LongestSide = 14_400;

    /// <summary>PDFsharp's number for PDF 1.7.</summary>
    private const int PdfVersion = 17;

    private readonly Typeface face;
    private readonly Dictionary<double, XFont> fontsBySize = [];

    /// <summary>Keyed by the array's identity, so a picture that spans several sheets is embedded once.</summary>
    private readonly Dictionary<byte[], XImage> imagesByFile = [];

    private PdfWriter(Typeface face) => this.face = face;

    public static byte[] Write(IEnumerable<Canvas> sheets, Typeface face)
    {
        using var document = new PdfDocument();
        document.Info.Creator = "Islands";
        document.Version = PdfVersion;
        document.Options.CompressContentStreams = true;
        document.ViewerPreferences.Elements.SetName("/PrintScaling", "/None");

        var writer = new PdfWriter(face);
        foreach (var canvas in sheets)
            writer.AddPage(document, canvas);

        using var bytes = new MemoryStream();
        document.Save(bytes);
        return bytes.ToArray();
    }

    private static void DrawLayer(XGraphics graphics, Layer layer)
    {
        var colour = ColourOf(layer.Colour);
        var brush = new XSolidBrush(colour);
        var pen = new XPen(colour, layer.LineWidth) { LineCap = XLineCap.Square };
        foreach (var figure in layer.Figures)
        {
            var points = Array.ConvertAll(figure, point => new XPoint(point.X, point.Y));
            if (layer.IsStroked)
                graphics.DrawLines(pen, points);
            else
                graphics.DrawPolygon(brush, points, XFillMode.Winding);
        }
    }

    private static void DrawClipped(XGraphics graphics, Box[] visible, Action draw)
    {
        var unclipped = graphics.Save();
        var clip = new XGraphicsPath { FillMode = XFillMode.Winding };
        foreach (var box in visible)
            clip.AddRectangle(RectangleOf(box));
        graphics.IntersectClip(clip);
        draw();
        graphics.Restore(unclipped);
    }

    private static XRect RectangleOf(Box box) => new(box.Left, box.Top, box.Width, box.Height);

    private static XColor ColourOf(int rgb) => XColor.FromArgb(Colours.Red(rgb), Colours.Green(rgb), Colours.Blue(rgb));

    private void AddPage(PdfDocument document, Canvas canvas)
    {
        var page = document.AddPage();
        double pointsPerUnit = Math.Ceiling(Math.Max(canvas.Width, canvas.Height) / LongestSide);
        page.Width = XUnit.FromPoint(canvas.Width / pointsPerUnit);
        page.Height = XUnit.FromPoint(canvas.Height / pointsPerUnit);
        if (pointsPerUnit > 1)
            page.Elements.SetReal("/UserUnit", pointsPerUnit);

        using var graphics = XGraphics.FromPdfPage(page);
        graphics.ScaleTransform(1 / pointsPerUnit);
        foreach (var photo in canvas.Photos)
            DrawPhoto(graphics, photo);
        foreach (var layer in canvas.Layers)
            DrawLayer(graphics, layer);
        foreach (var label in canvas.Labels)
            DrawLabel(graphics, label);
        foreach (var banner in canvas.Banners)
            DrawClipped(graphics, [banner.Visible], () => DrawLabel(graphics, banner.Label));
    }

    private void DrawPhoto(XGraphics graphics, Photo photo)
    {
        if (!imagesByFile.TryGetValue(photo.File, out var image))
        {
            // PDFsharp reads the stream's buffer directly.
            var stream = new MemoryStream(photo.File, 0, photo.File.Length, writable: false, publiclyVisible: true);
            image = XImage.FromStream(stream);
            imagesByFile[photo.File] = image;
        }

        DrawClipped(graphics, photo.Visible, () => graphics.DrawImage(image, RectangleOf(photo.Box)));
    }

    private void DrawLabel(XGraphics graphics, Label label)
    {
        if (!fontsBySize.TryGetValue(label.FontSize, out var font))
        {
            font = face.PdfFont(label.FontSize);
            fontsBySize[label.FontSize] = font;
        }

        var brush = new XSolidBrush(ColourOf(label.Colour));
        graphics.DrawString(label.Text, font, brush, label.LeftIn(face), label.Anchor.Y);
    }
}
