using System.Buffers.Binary;
using StbImageSharp;
using Writing = StbImageWriteSharp;

namespace Islands.Rendering;

/// <summary>A PNG or JPEG, decoded, so that a damaged one is found at once and every viewer gets the same plain pixels.</summary>
internal sealed class Picture
{
    private const int MostMegabytes = 64, MostMegapixels = 50, Quality = 92;

    /// <summary>300 to the inch, which is as fine as pictures are printed.</summary>
    private const double PixelsPerPoint = 300 / 72.0;

    private readonly ImageResult image;
    private readonly bool isJpeg;

    /// <summary>As Exif counts the ways a camera is held: 1 is upright, and from 5 on the sides are swapped.</summary>
    private readonly int orientation;

    private Picture(ImageResult image, bool isJpeg, int orientation) =>
        (this.image, this.isJpeg, this.orientation) = (image, isJpeg, orientation);

    public static Picture Load(string path)
    {
        byte[] bytes = TextFile.ReadBytes(path, MostMegabytes);
        bool isJpeg = bytes is [0xFF, 0xD8, ..];
        if (!isJpeg && !bytes.AsSpan().StartsWith((ReadOnlySpan<byte>)[0x89, .. "PNG"u8]))
            throw new InputException($"--picture {path}: this is not a PNG or a JPEG; save it as one of those");

        // The decoder would fill in what is missing with grey.
        if ((isJpeg ? FromFirstScan(bytes) : bytes).IndexOf(isJpeg ? [0xFF, 0xD9] : "IEND"u8) < 0)
            throw new InputException($"--picture {path}: the file is cut short; copy or save it again");
        try
        {
            var (width, height) = isJpeg
                ? ImageInfo.FromStream(new MemoryStream(bytes)) is { } info ? (info.Width, info.Height) : (0, 0)
                : (BinaryPrimitives.ReadInt32BigEndian(bytes.AsSpan(16)), BinaryPrimitives.ReadInt32BigEndian(bytes.AsSpan(20)));
            return (long)width * height > MostMegapixels * 1_000_000L
                ? throw new InputException(
                    $"--picture {path}: {width}x{height} pixels are more than the limit of {MostMegapixels} million; scale it down")
                : new Picture(
                    ImageResult.FromMemory(bytes, ColorComponents.RedGreenBlueAlpha), isJpeg, isJpeg ? OrientationOf(bytes) : 1);
        }
        catch (Exception error) when (error is not InputException)
        {
            throw new InputException($"--picture {path}: the file is damaged, or of a rare kind; save it again as PNG or JPEG");
        }
    }

    /// <summary>A file with the middle of the picture, upright and on white, in the shape of a box of so many points.</summary>
    public byte[] CroppedTo(double boxWidth, double boxHeight)
    {
        var (wide, high) = orientation > 4 ? (image.Height, image.Width) : (image.Width, image.Height);
        double perPoint = Math.Min(wide / boxWidth, high / boxHeight);
        int step = Math.Max(1, (int)(perPoint / PixelsPerPoint));
        int width = Math.Max(1, (int)(perPoint * boxWidth) / step), height = Math.Max(1, (int)(perPoint * boxHeight) / step);
        int left = Math.Max(0, wide - width * step) / 2, top = Math.Max(0, high - height * step) / 2;
        byte[] pixels = new byte[3 * width * height];
        Parallel.For(0, height, row =>
        {
            for (int column = 0; column < width; column++)
            {
                Average(new Area(top + row * step, left + column * step, step, step), wide, high,
                    pixels.AsSpan(3 * (row * width + column), 3));
            }
        });

        using var file = new MemoryStream();
        if (isJpeg)
            new Writing.ImageWriter().WriteJpg(pixels, width, height, Writing.ColorComponents.RedGreenBlue, file, Quality);
        else
            new Writing.ImageWriter().WritePng(pixels, width, height, Writing.ColorComponents.RedGreenBlue, file);
        return file.ToArray();
    }

    /// <summary>The segments before it may hold a thumbnail, with an end mark of its own.</summary>
    private static ReadOnlySpan<byte> FromFirstScan(ReadOnlySpan<byte> jpeg)
    {
        for (jpeg = jpeg[2..]; jpeg is [0xFF, not 0xDA and var kind, var high, var low, ..];)
            jpeg = jpeg[(kind == 0xFF ? 1 : Math.Min(jpeg.Length, 2 + 256 * high + low))..];
        return jpeg;
    }

    /// <summary>Exif's first directory lists it as tag 0x0112 with one 16-bit number, in either byte order.</summary>
    private static int OrientationOf(ReadOnlySpan<byte> jpeg)
    {
        jpeg = jpeg[..Math.Min(jpeg.Length, 1 << 17)];
        var exif = jpeg.IndexOf("Exif\0\0"u8) is >= 0 and var start ? jpeg[(start + 6)..] : [];
        ReadOnlySpan<byte> tag = exif is [(byte)'M', ..] ? [1, 0x12, 0, 3, 0, 0, 0, 1, 0] : [0x12, 1, 3, 0, 1, 0, 0, 0];
        return exif.IndexOf(tag) is >= 0 and var at && exif[(at + tag.Length)..] is [>= 1 and <= 8 and var way, ..] ? way : 1;
    }

    private void Average(Area block, int wide, int high, Span<byte> colour)
    {
        Span<long> sums = stackalloc long[3];
        for (int i = 0; i < block.Size; i++)
        {
            int x = Math.Min(wide - 1, block.Left + i % block.Width), y = Math.Min(high - 1, block.Top + i / block.Width);
            (x, y) = (orientation is 2 or 3 or 6 or 7 ? wide - 1 - x : x, orientation is 3 or 4 or 7 or 8 ? high - 1 - y : y);
            var pixel = image.Data.AsSpan(4 * (orientation > 4 ? x * image.Width + y : y * image.Width + x), 4);
            for (int channel = 0; channel < 3; channel++)
                sums[channel] += 255 - (255 - pixel[channel]) * pixel[3] / 255;
        }

        for (int channel = 0; channel < 3; channel++)
            colour[channel] = (byte)(sums[channel] / block.Size);
    }
}
