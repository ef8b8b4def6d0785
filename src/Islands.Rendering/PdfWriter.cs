using Islands.Rendering.Typesetting;
using PdfSharp.Drawing;
using PdfSharp.Pdf;

namespace Islands.Rendering;

/// <summary>Writes sheets as vector pages, with their font embedded.</summary>
internal static class PdfWriter
{
    /// <summary>PDF allows no longer side. A larger sheet counts in a larger unit, which not every viewer knows.</summary>
    public const double LongestSide = 14_400;

    public static byte[] Write(IEnumerable<Canvas> sheets, Typeface face)
    {
        using var document = new PdfDocument();
        document.Info.Creator = "Islands";
        document.Version = 17;
        document.Options.CompressContentStreams = true;
        document.ViewerPreferences.Elements.SetName("/PrintScaling", "/None");
        Dictionary<double, XFont> fonts = [];
        Dictionary<byte[], XImage> images = [];
        foreach (var canvas in sheets)
        {
            var page = document.AddPage();
            double unit = Math.Ceiling(Math.Max(canvas.Width, canvas.Height) / LongestSide);
            (page.Width, page.Height) = (XUnit.FromPoint(canvas.Width / unit), XUnit.FromPoint(canvas.Height / unit));
            if (unit > 1)
                page.Elements.SetReal("/UserUnit", unit);

            using var graphics = XGraphics.FromPdfPage(page);
            graphics.ScaleTransform(1 / unit);
            void Set(Label label) => graphics.DrawString(
                label.Text,
                fonts.TryGetValue(label.Size, out var font) ? font : fonts[label.Size] = face.Sized(label.Size),
                new XSolidBrush(ColourOf(label.Colour)),
                label.Foot.X - face.Width(label.Text) * label.Size / 2,
                label.Foot.Y);
            foreach (var (file, box, visible) in canvas.Photos)
            {
                var image = images.TryGetValue(file, out var known)
                    ? known
                    : images[file] = XImage.FromStream(new MemoryStream(file, 0, file.Length, false, true));
                Within(graphics, visible, () => graphics.DrawImage(image, RectangleOf(box)));
            }

            canvas.Layers.ForEach(layer => Paint(graphics, layer));
            canvas.Labels.ForEach(Set);
            canvas.Banners.ForEach(banner => Within(graphics, [banner.Visible], () => Set(banner.Label)));
        }

        using var bytes = new MemoryStream();
        document.Save(bytes);
        return bytes.ToArray();
    }

    private static void Within(XGraphics graphics, Box[] visible, Action paint)
    {
        var (state, clip) = (graphics.Save(), new XGraphicsPath { FillMode = XFillMode.Winding });
        Array.ForEach(visible, box => clip.AddRectangle(RectangleOf(box)));
        graphics.IntersectClip(clip);
        paint();
        graphics.Restore(state);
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

    private static XRect RectangleOf(Box box) => new(box.Left, box.Top, box.Width, box.Height);

    private static XColor ColourOf(int rgb) => XColor.FromArgb(rgb >> 16, (rgb >> 8) & 0xFF, rgb & 0xFF);
}
