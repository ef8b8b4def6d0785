using Islands.Rendering.Images;
using static StbTrueTypeSharp.StbTrueType;

namespace Islands.Rendering.Png;

/// <summary>RGB pixels that start white, and on which shapes are filled with smooth edges.</summary>
internal sealed class Raster
{
    private const int Channels = PictureFile.RgbChannels;

    /// <summary>How much of each pixel the latest shape covers, from 0 to 255. It is reused, and only grows.</summary>
    private byte[] coverage = [];

    public Raster(int width, int height)
    {
        Bounds = new Area(0, 0, height, width);
        Pixels = new byte[Channels * width * height];
        Array.Fill(Pixels, byte.MaxValue);
    }

    public Area Bounds { get; }

    public byte[] Pixels { get; }

    public Span<byte> PixelAt(int row, int column) => Pixels.AsSpan(Channels * (row * Bounds.Width + column), Channels);

    /// <summary>Fills a shape of closed contours, which are measured in pixels, by the non-zero rule.</summary>
    public void Fill(Point[][] contours, int colour)
    {
        Point[] points = [.. contours.SelectMany(contour => contour)];
        if (points.Length == 0)
            return;

        // The rasteriser needs all of the shape within its bitmap, so it gets a pixel to spare on each side.
        int left = (int)Math.Floor(points.Min(point => point.X)) - 1;
        int top = (int)Math.Floor(points.Min(point => point.Y)) - 1;
        int right = (int)Math.Ceiling(points.Max(point => point.X)) + 1;
        int bottom = (int)Math.Ceiling(points.Max(point => point.Y)) + 1;
        var around = new Area(top, left, bottom - top, right - left);
        MeasureCoverage(points, Array.ConvertAll(contours, contour => contour.Length), around);
        Blend(around, colour);
    }

    private unsafe void MeasureCoverage(Point[] points, int[] contourLengths, Area around)
    {
        if (coverage.Length < around.Size)
            coverage = new byte[around.Size];

        var vertices = Array.ConvertAll(
            points,
            point => new stbtt__point { x = (float)(point.X - around.Left), y = (float)(point.Y - around.Top) });
        fixed (byte* pixels = coverage)
        fixed (stbtt__point* firstVertex = vertices)
        fixed (int* lengths = contourLengths)
        {
            var bitmap = new stbtt__bitmap { w = around.Width, h = around.Height, stride = around.Width };
            bitmap.pixels = pixels;
            stbtt__rasterize(
                &bitmap,
                firstVertex,
                lengths,
                contourLengths.Length,
                scale_x: 1,
                scale_y: 1,
                shift_x: 0,
                shift_y: 0,
                off_x: 0,
                off_y: 0,
                invert: 0,
                userdata: null,
                useOldRasterizer: false);
        }
    }

    private void Blend(Area around, int colour)
    {
        ReadOnlySpan<int> ink = [Colours.Red(colour), Colours.Green(colour), Colours.Blue(colour)];
        var visible = around.Intersect(Bounds);
        for (int row = visible.Top; row < visible.Bottom; row++)
        {
            for (int column = visible.Left; column < visible.Right; column++)
            {
                int covered = coverage[(row - around.Top) * around.Width + column - around.Left];
                var pixel = PixelAt(row, column);
                for (int channel = 0; channel < Channels; channel++)
                    pixel[channel] = (byte)(pixel[channel] + (ink[channel] - pixel[channel]) * covered / byte.MaxValue);
            }
        }
    }
}
