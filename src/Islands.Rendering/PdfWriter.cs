using PdfSharp.Drawing;
using PdfSharp.Pdf;

namespace Islands.Rendering;

/// <summary>Writes a drawing as one vector page with its font embedded.</summary>
internal static class PdfWriter
{
    /// <summary>PDF allows no longer side. A larger sheet counts in a larger unit.</summary>
    private const double LongestSide = 14_400;

    public static byte[] Write(Drawing drawing)
    {
        using var document = new PdfDocument();
        document.Info.Creator = "Islands";
        document.Version = 17;
        var page = document.AddPage();
        double unit = Math.Ceiling(Math.Max(drawing.Width, drawing.Height) / LongestSide);
        (page.Width, page.Height) = (XUnit.FromPoint(drawing.Width / unit), XUnit.FromPoint(drawing.Height / unit));
        if (unit > 1)
            page.Elements.SetReal("/UserUnit", unit);

        using (var graphics = XGraphics.FromPdfPage(page))
        {
            graphics.ScaleTransform(1 / unit);
            drawing.Layers.ForEach(layer => Paint(graphics, layer));
            foreach (var labels in drawing.Labels.GroupBy(label => label.Size))
            {
                var font = Typeface.Sized(labels.Key);
                foreach (var (text, foot, size, colour) in labels)
                {
                    graphics.DrawString(
                        text,
                        font,
                        new XSolidBrush(ColourOf(colour)),
                        foot.X - Typeface.Width(text) * size / 2,
                        foot.Y);
                }
            }
        }

        using var bytes = new MemoryStream();
        document.Save(bytes);
        return bytes.ToArray();
    }

    private static void Paint(XGraphics graphics, Layer layer)
    {
        var (brush, pen) = (
            new XSolidBrush(ColourOf(layer.Colour)),
            new XPen(ColourOf(layer.Colour), layer.LineWidth) { LineCap = XLineCap.Square });
        foreach (var points in layer.Figures.Select(figure => Array.ConvertAll(figure, point => new XPoint(point.X, point.Y))))
        {
            if (layer.LineWidth > 0)
                graphics.DrawLines(pen, points);
            else
                graphics.DrawPolygon(brush, points, XFillMode.Winding);
        }
    }

    private static XColor ColourOf(int rgb) => XColor.FromArgb(rgb >> 16, (rgb >> 8) & 0xFF, rgb & 0xFF);
}
