using System.Text;
using Islands.Rendering.Images;
using Islands.Rendering.Typesetting;
using StbImageSharp;

namespace Islands.Rendering.Png;

/// <summary>Writes a canvas as a PNG that prints at the size of its sheet.</summary>
internal sealed class PngWriter
{
    /// <summary>At a lower resolution, the smallest clues could not be read.</summary>
    private const int MinPixelsPerInch = 120;

    /// <summary>A larger sheet gets a lower resolution. Each pixel takes three bytes of memory.</summary>
    private const int MaxPixels = 64_000_000;

    private readonly Raster raster;
    private readonly Typeface face;
    private readonly double pixelsPerPoint;
    private readonly Dictionary<Rune, Point[][]> knownContours = [];

    private PngWriter(Canvas canvas, Typeface face, int pixelsPerInch)
    {
        this.face = face;
        pixelsPerPoint = pixelsPerInch / Units.PointsPerInch;
        raster = new Raster(ToPixels(canvas.Width), ToPixels(canvas.Height));
    }

    /// <summary>The resolution for a sheet whose size is given in points.</summary>
    /// <exception cref="InputException">The sheet is too large for any that is legible.</exception>
    public static int PixelsPerInchFor(double width, double height)
    {
        int highest = (int)(Units.PointsPerInch * Math.Sqrt(MaxPixels / (width * height)));
        if (highest < MinPixelsPerInch)
        {
            throw new InputException(
                $"a sheet of {Units.ToMetres(width):0.0} by {Units.ToMetres(height):0.0} m is too large for a .png, "
                + $"which has up to {MaxPixels / 1_000_000} million pixels; use a smaller --cell-size, or a .pdf");
        }

        return Math.Min(Units.PrintedPixelsPerInch, highest);
    }

    public static byte[] Write(Canvas canvas, Typeface face)
    {
        int pixelsPerInch = PixelsPerInchFor(canvas.Width, canvas.Height);
        var writer = new PngWriter(canvas, face, pixelsPerInch);
        foreach (var photo in canvas.Photos)
            writer.DrawPhoto(photo);
        foreach (var layer in canvas.Layers)
            writer.DrawLayer(layer);
        foreach (var run in canvas.Labels.SelectMany(label => label.RunsIn(face)))
            writer.DrawText(run);

        var raster = writer.raster;
        return PngFile.Encode(raster.Pixels, raster.Bounds.Width, raster.Bounds.Height, profile: null, pixelsPerInch);
    }

    /// <summary>A rectangle around a line. It juts out at both ends, which closes the joint with the next.</summary>
    private static Point[] Stroke(Point from, Point to, double lineWidth)
    {
        var line = to + from * -1;
        var along = line * (lineWidth / 2 / double.Hypot(line.X, line.Y));
        var aside = new Point(-along.Y, along.X);
        var start = from + along * -1;
        var end = to + along;
        return [start + aside, end + aside, end + aside * -1, start + aside * -1];
    }

    /// <summary>Interpolates between the four pixels around a place, which is measured in pixels.</summary>
    private static void Sample(ImageResult image, Point place, Span<byte> rgb)
    {
        double x = Math.Clamp(place.X - 0.5, 0, image.Width - 1);
        double y = Math.Clamp(place.Y - 0.5, 0, image.Height - 1);
        int left = (int)x;
        int top = (int)y;
        int right = Math.Min(left + 1, image.Width - 1);
        int bottom = Math.Min(top + 1, image.Height - 1);
        int channels = rgb.Length;
        for (int channel = 0; channel < channels; channel++)
        {
            byte At(int row, int column) => image.Data[channels * (row * image.Width + column) + channel];
            double above = double.Lerp(At(top, left), At(top, right), x - left);
            double below = double.Lerp(At(bottom, left), At(bottom, right), x - left);
            rgb[channel] = (byte)Math.Round(double.Lerp(above, below, y - top));
        }
    }

    private int ToPixels(double points) => (int)Math.Round(points * pixelsPerPoint);

    private void DrawPhoto(Photo photo)
    {
        var image = ImageResult.FromMemory(photo.File.Bytes, ColorComponents.RedGreenBlue);
        foreach (var at in photo.Visible.SelectMany(box => PixelsOf(box).Positions()))
        {
            var onSheet = new Point(at.Column + 0.5, at.Row + 0.5) * (1 / pixelsPerPoint);
            double x = (onSheet.X - photo.Box.Left) / photo.Box.Width * image.Width;
            double y = (onSheet.Y - photo.Box.Top) / photo.Box.Height * image.Height;
            Sample(image, new Point(x, y), raster.PixelAt(at.Row, at.Column));
        }
    }

    private Area PixelsOf(Box box)
    {
        int top = ToPixels(box.Top);
        int left = ToPixels(box.Left);
        var pixels = new Area(top, left, ToPixels(box.BottomRight.Y) - top, ToPixels(box.BottomRight.X) - left);
        return pixels.Intersect(raster.Bounds);
    }

    private void DrawLayer(Layer layer)
    {
        foreach (var figure in layer.Figures)
        {
            var points = Array.ConvertAll(figure, point => point * pixelsPerPoint);
            if (!layer.IsStroked)
            {
                raster.Fill([points], layer.Colour);
                continue;
            }

            foreach (var (from, to) in points.Zip(points.Skip(1)).Where(line => line.First != line.Second))
                raster.Fill([Stroke(from, to, layer.LineWidth * pixelsPerPoint)], layer.Colour);
        }
    }

    private void DrawText(Label label)
    {
        double pixelsPerUnit = label.FontSize * pixelsPerPoint / GlyphOutlines.UnitsPerEm;
        var pen = new Point(label.LeftIn(face), label.Anchor.Y) * pixelsPerPoint;
        foreach (var character in label.Text.EnumerateRunes())
        {
            Point[] Placed(Point[] contour) => Array.ConvertAll(contour, point => pen + point * pixelsPerUnit);
            if (!Rune.IsWhiteSpace(character))
                raster.Fill(Array.ConvertAll(ContoursOf(character), Placed), label.Colour);
            pen += new Point(face.Width(character) * label.FontSize * pixelsPerPoint, 0);
        }
    }

    private Point[][] ContoursOf(Rune character)
    {
        if (!knownContours.TryGetValue(character, out var contours))
        {
            contours = face.Outlines.ContoursOf(character);
            knownContours[character] = contours;
        }

        return contours;
    }
}
