using StbImageSharp;
using Writing = StbImageWriteSharp;

namespace Islands.Rendering;

/// <summary>
/// A PNG or JPEG for a cut-out; see <see cref="Style.Pictures"/>. It is decoded when it is loaded, so a damaged file is
/// found at once and every viewer gets the same plain pixels.
/// </summary>
public sealed class Picture
{
    /// <summary>A larger file is refused before it is read into memory.</summary>
    private const int MaxFileMegabytes = 64;

    /// <summary>A larger picture is refused before it is decoded, which takes four bytes for each pixel.</summary>
    private const int MaxMegapixels = 50;

    /// <summary>The quality of a cropped JPEG, from 1 to 100. A higher one makes larger files.</summary>
    private const int JpegQuality = 92;

    /// <summary>300 pixels to the inch, which is as fine as pictures are printed.</summary>
    private const double PrintedPixelsPerPoint = 300 / 72.0;

    /// <summary>Decoded pixels are red, green, blue and alpha, with one byte each.</summary>
    private const int RgbaBytes = 4;

    /// <summary>Cropped pixels have no alpha.</summary>
    private const int RgbBytes = 3;

    private readonly ImageResult image;
    private readonly bool isJpeg;
    private readonly ExifOrientation orientation;

    /// <summary>In pixels, once the picture is turned upright.</summary>
    private readonly int uprightWidth;

    /// <inheritdoc cref="uprightWidth"/>
    private readonly int uprightHeight;

    private Picture(byte[] file)
    {
        image = ImageResult.FromMemory(file, ColorComponents.RedGreenBlueAlpha);
        isJpeg = PictureFile.IsJpeg(file);
        orientation = isJpeg ? ExifOrientation.Of(file) : ExifOrientation.Upright;
        uprightWidth = orientation.SwapsSides ? image.Height : image.Width;
        uprightHeight = orientation.SwapsSides ? image.Width : image.Height;
    }

    /// <summary>Reads a picture. A JPEG is turned upright as its Exif data says.</summary>
    /// <param name="path">A PNG or JPEG file of up to 64 MB and 50 million pixels.</param>
    /// <exception cref="InputException">The file is unreadable, damaged, too large or of another kind.</exception>
    public static Picture Load(string path)
    {
        byte[] file = TextFile.ReadBytes(path, MaxFileMegabytes);
        if (!PictureFile.IsJpeg(file) && !PictureFile.IsPng(file))
            throw new InputException($"--picture {path}: this is not a PNG or a JPEG; save it as one of those");

        // The decoder would fill in what is missing with grey.
        if (!PictureFile.HasEndMarker(file))
            throw new InputException($"--picture {path}: the file is cut short; copy or save it again");

        try
        {
            CheckPixelCount(file, path);
            return new Picture(file);
        }
        catch (Exception error) when (error is not InputException)
        {
            throw new InputException(
                $"--picture {path}: the file is damaged, or of a rare kind; save it again as PNG or JPEG");
        }
    }

    /// <summary>
    /// The middle of the picture in the shape of a box, upright and on white, as a file of the original's format. The
    /// box is measured in points.
    /// </summary>
    internal byte[] CroppedTo(double boxWidth, double boxHeight)
    {
        // A picture that is finer than print needs is scaled down: each square block of its pixels becomes one.
        double pixelsPerPoint = Math.Min(uprightWidth / boxWidth, uprightHeight / boxHeight);
        int blockSide = Math.Max(1, (int)(pixelsPerPoint / PrintedPixelsPerPoint));
        int width = Math.Max(1, (int)(pixelsPerPoint * boxWidth) / blockSide);
        int height = Math.Max(1, (int)(pixelsPerPoint * boxHeight) / blockSide);
        int left = Math.Max(0, uprightWidth - width * blockSide) / 2;
        int top = Math.Max(0, uprightHeight - height * blockSide) / 2;

        byte[] pixels = new byte[RgbBytes * width * height];
        Parallel.For(0, height, row =>
        {
            for (int column = 0; column < width; column++)
            {
                var block = new Area(top + row * blockSide, left + column * blockSide, blockSide, blockSide);
                WriteMeanColour(block, pixels.AsSpan(RgbBytes * (row * width + column), RgbBytes));
            }
        });

        return Encode(pixels, width, height);
    }

    private static void CheckPixelCount(byte[] file, string path)
    {
        var (width, height) = PictureFile.SizeInPixels(file);
        if ((long)width * height > MaxMegapixels * 1_000_000L)
        {
            throw new InputException(
                $"--picture {path}: {width}x{height} pixels are more than the limit of {MaxMegapixels} million; "
                + "scale it down");
        }
    }

    /// <summary>One channel of a partly transparent pixel, as it looks on white paper.</summary>
    private static int OnWhite(byte value, byte alpha) => 255 - (255 - value) * alpha / 255;

    private void WriteMeanColour(Area block, Span<byte> rgb)
    {
        Span<long> sums = stackalloc long[RgbBytes];
        for (int y = block.Top; y < block.Bottom; y++)
        {
            for (int x = block.Left; x < block.Right; x++)
            {
                var pixel = UprightPixel(Math.Min(uprightWidth - 1, x), Math.Min(uprightHeight - 1, y));
                for (int channel = 0; channel < RgbBytes; channel++)
                    sums[channel] += OnWhite(pixel[channel], alpha: pixel[^1]);
            }
        }

        for (int channel = 0; channel < RgbBytes; channel++)
            rgb[channel] = (byte)(sums[channel] / block.Size);
    }

    /// <summary>The stored pixel that shows at a place of the upright picture.</summary>
    private ReadOnlySpan<byte> UprightPixel(int x, int y)
    {
        if (orientation.MirrorsX)
            x = uprightWidth - 1 - x;
        if (orientation.MirrorsY)
            y = uprightHeight - 1 - y;
        if (orientation.SwapsSides)
            (x, y) = (y, x);
        return image.Data.AsSpan(RgbaBytes * (y * image.Width + x), RgbaBytes);
    }

    private byte[] Encode(byte[] pixels, int width, int height)
    {
        using var file = new MemoryStream();
        var writer = new Writing.ImageWriter();
        if (isJpeg)
            writer.WriteJpg(pixels, width, height, Writing.ColorComponents.RedGreenBlue, file, JpegQuality);
        else
            writer.WritePng(pixels, width, height, Writing.ColorComponents.RedGreenBlue, file);
        return file.ToArray();
    }
}
