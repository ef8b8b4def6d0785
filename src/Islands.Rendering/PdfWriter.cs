using System.Text;
using System.Text.RegularExpressions;
using Islands.Rendering.Images;
using PdfSharp.Drawing;
using PdfSharp.Pdf;
using PdfSharp.Pdf.IO;

namespace Islands.Rendering;

/// <summary>
/// Writes canvases as the vector pages of a PDF for a print shop: with their fonts embedded, black in one ink, and no
/// transparency. PDFsharp leaves the checksum off what it compresses, so it gets nothing to compress.
/// </summary>
internal sealed partial class PdfWriter
{
    /// <summary>
    /// The longest side that PDF allows a page, in points. A larger sheet is measured in a larger unit, which not every
    /// viewer supports.
    /// </summary>
    public const double LongestSide = 14_400;

    /// <summary>PDFsharp's number for PDF 1.7.</summary>
    private const int PdfVersion = 17;

    /// <summary>Its number for PDF 1.3, the last without transparency. It sets an opacity in any later one.</summary>
    private const int OpaquePdfVersion = 13;

    private readonly PdfDocument document;
    private readonly PdfPhotos photos;
    private readonly Dictionary<(Typeface Face, double Size), XFont> fonts = [];

    private PdfWriter(PdfDocument document)
    {
        this.document = document;
        photos = new PdfPhotos(document);
    }

    public static byte[] Write(IEnumerable<(Canvas Canvas, Typeface Face)> sheets)
    {
        using var document = new PdfDocument();
        document.Info.Creator = "Islands";
        document.ViewerPreferences.Elements.SetName("/PrintScaling", "/None");
        SetOptions(document);

        document.Version = OpaquePdfVersion;
        var writer = new PdfWriter(document);
        foreach (var (canvas, face) in sheets)
            writer.AddPage(canvas, face);
        document.Version = PdfVersion;
        return WithFontsCompressed(Saved(document));
    }

    private static void SetOptions(PdfDocument document)
    {
        document.Options.NoCompression = true;
        document.Options.CompressContentStreams = false;

        // In any other mode, each page is declared a transparency group.
        document.Options.ColorMode = PdfColorMode.Undefined;
    }

    private static byte[] Saved(PdfDocument document)
    {
        using var bytes = new MemoryStream();
        document.Save(bytes);
        return bytes.ToArray();
    }

    /// <summary>Fonts are embedded only while a document is saved, so it takes a second pass to reach them.</summary>
    private static byte[] WithFontsCompressed(byte[] pdf)
    {
        using var document = PdfReader.Open(new MemoryStream(pdf), PdfDocumentOpenMode.Modify);
        SetOptions(document);
        foreach (var descriptor in document.Internals.GetAllObjects().OfType<PdfDictionary>())
        {
            if (descriptor.Elements.GetDictionary("/FontFile2") is { Stream: { } stream } font)
                SetCompressed(font, stream.Value);
        }

        return Saved(document);
    }

    private static void SetCompressed(PdfDictionary owner, byte[] content)
    {
        owner.Stream.Value = Zlib.Compressed(content);
        owner.Elements.SetName("/Filter", "/FlateDecode");
    }

    /// <summary>A press mixes an RGB grey or black from four inks. PDFsharp has no way to ask for the one.</summary>
    private static string WithGreysInOneInk(string operators) =>
        NeutralColour().Replace(operators, colour => $"{colour.Groups["level"]} {colour.Groups["operator"]}");

    /// <summary>Three equal levels before rg or RG. The operators for grey are their last letters.</summary>
    [GeneratedRegex(@"(?<![\d.])(?<level>[\d.]+) \k<level> \k<level> [rR](?<operator>[gG])\b")]
    private static partial Regex NeutralColour();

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

    private static XColor ColourOf(int rgb) => XColor.FromArgb(Colours.Red(rgb), Colours.Green(rgb), Colours.Blue(rgb));

    private void AddPage(Canvas canvas, Typeface face)
    {
        var page = document.AddPage();
        double pointsPerUnit = Math.Ceiling(Math.Max(canvas.Width, canvas.Height) / LongestSide);
        page.Width = XUnit.FromPoint(canvas.Width / pointsPerUnit);
        page.Height = XUnit.FromPoint(canvas.Height / pointsPerUnit);
        if (pointsPerUnit > 1)
            page.Elements.SetReal("/UserUnit", pointsPerUnit);

        // Nothing is printed up to the edge, so the sheet needs no bleed and is trimmed to its own size.
        page.TrimBox = page.MediaBox;

        using (var graphics = XGraphics.FromPdfPage(page))
        {
            graphics.ScaleTransform(1 / pointsPerUnit);
            Draw(graphics, canvas, face);
        }

        var content = page.Contents.Elements.GetDictionary(0)!;
        string drawn = WithGreysInOneInk(Encoding.Latin1.GetString(content.Stream.Value));
        SetCompressed(content, Encoding.Latin1.GetBytes(photos.Add(page, canvas, pointsPerUnit) + drawn));
    }

    private void Draw(XGraphics graphics, Canvas canvas, Typeface face)
    {
        foreach (var layer in canvas.Layers)
            DrawLayer(graphics, layer);
        foreach (var label in canvas.Labels)
            DrawLabel(graphics, label, face);
        foreach (var (label, visible) in canvas.Banners)
        {
            var unclipped = graphics.Save();
            graphics.IntersectClip(new XRect(visible.Left, visible.Top, visible.Width, visible.Height));
            DrawLabel(graphics, label, face);
            graphics.Restore(unclipped);
        }
    }

    private void DrawLabel(XGraphics graphics, Label label, Typeface face)
    {
        var brush = new XSolidBrush(ColourOf(label.Colour));
        foreach (var run in label.RunsIn(face))
        {
            if (!fonts.TryGetValue((face, run.FontSize), out var font))
            {
                font = face.PdfFont(run.FontSize);
                fonts[(face, run.FontSize)] = font;
            }

            graphics.DrawString(run.Text, font, brush, run.LeftIn(face), run.Anchor.Y);
        }
    }
}
