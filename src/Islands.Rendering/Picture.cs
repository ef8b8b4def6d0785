using System.Runtime.CompilerServices;
using Islands.Rendering.Images;
using StbImageSharp;

namespace Islands.Rendering;

/// <summary>
/// A PNG or JPEG for a cut-out; see <see cref="Style.Pictures"/>. It is decoded when it is loaded, so a damaged file is
/// found at once. Its colours are never converted: its profile goes into every file that can hold one.
/// </summary>
public sealed class Picture
{
    /// <summary>A larger file is refused before it is read into memory.</summary>
    private const int MaxFileMegabytes = 64;

    /// <summary>A larger picture is refused before it is decoded, which takes four bytes for each pixel.</summary>
    private const int MaxMegapixels = 50;

    private const double PrintedPixelsPerPoint = Units.PrintedPixelsPerInch / Units.PointsPerInch;

    /// <summary>Decoded pixels are red, green, blue and alpha, with one byte each.</summary>
    private const int RgbaBytes = 4;

    /// <summary>
    /// An editor draws a page again after each change, and would otherwise decode its pictures again.
    /// </summary>
    private static readonly ConditionalWeakTable<byte[], Picture> Decoded = [];

    private readonly ImageResult image;
    private readonly PictureFile file;
    private readonly ExifOrientation orientation;

    /// <summary>In pixels, once the picture is turned upright.</summary>
    private readonly int uprightWidth;

    /// <inheritdoc cref="uprightWidth"/>
    private readonly int uprightHeight;

    private CroppedFile? latestCrop;

    private Picture(PictureFile file)
    {
        this.file = file;
        image = ImageResult.FromMemory(file.Bytes, ColorComponents.RedGreenBlueAlpha);
        orientation = file.Orientation;
        uprightWidth = orientation.SwapsSides ? image.Height : image.Width;
        uprightHeight = orientation.SwapsSides ? image.Width : image.Height;
    }

    /// <summary>Whether it is in printing inks. Only a PDF keeps those; other formats get a rough RGB.</summary>
    public bool IsCmyk => file.Channels == PictureFile.CmykChannels;

    /// <summary>Whether it is RGB with a profile other than sRGB, which <see cref="Drawing.ToPng"/> ignores.</summary>
    public bool HasOwnRgb => file is { Channels: PictureFile.RgbChannels, Profile.IsSrgb: false };

    internal PictureFile? CmykFile => IsCmyk ? file : null;

    /// <summary>Reads a picture, and turns it upright as its Exif data says.</summary>
    /// <param name="path">A PNG or JPEG file of up to 64 MB and 50 million pixels.</param>
    /// <exception cref="InputException">The file is unreadable, damaged, too large or of another kind.</exception>
    public static Picture Load(string path) => Decode(TextFile.ReadBytes(path, MaxFileMegabytes), $"--picture {path}");

    /// <summary>The same for the content of a file, such as a <see cref="PagePicture"/>'s.</summary>
    /// <param name="content">It must not be changed afterwards, since the same array gives the same picture.</param>
    /// <param name="name">Stands for the file in messages.</param>
    /// <exception cref="InputException">The file is damaged, too large or of another kind.</exception>
    public static Picture Decode(byte[] content, string name) =>
        Decoded.GetValue(content, _ => DecodeAnew(content, name));

    /// <summary>The cropped picture as a file. A page and its solution get the same, so a PDF holds it once.</summary>
    internal PictureFile FileFor(double boxWidth, double boxHeight)
    {
        var crop = latestCrop;
        if (crop is null || crop.BoxWidth != boxWidth || crop.BoxHeight != boxHeight)
        {
            crop = new CroppedFile(boxWidth, boxHeight, CroppedTo(boxWidth, boxHeight).Encode());
            latestCrop = crop;
        }

        return crop.File;
    }

    /// <summary>The middle of the picture, upright and on white, in the shape of a box measured in points.</summary>
    internal PlainPixels CroppedTo(double boxWidth, double boxHeight)
    {
        // A picture that is finer than print needs is scaled down: each square block of its pixels becomes one.
        double pixelsPerPoint = Math.Min(uprightWidth / boxWidth, uprightHeight / boxHeight);
        int blockSide = Math.Max(1, (int)(pixelsPerPoint / PrintedPixelsPerPoint));
        int width = Math.Max(1, (int)(pixelsPerPoint * boxWidth) / blockSide);
        int height = Math.Max(1, (int)(pixelsPerPoint * boxHeight) / blockSide);
        int left = Math.Max(0, uprightWidth - width * blockSide) / 2;
        int top = Math.Max(0, uprightHeight - height * blockSide) / 2;

        int channels = file.Channels == PictureFile.GreyChannels ? file.Channels : PictureFile.RgbChannels;
        byte[] pixels = new byte[channels * width * height];
        Parallel.For(0, height, row =>
        {
            for (int column = 0; column < width; column++)
            {
                var block = new Area(top + row * blockSide, left + column * blockSide, blockSide, blockSide);
                WriteMeanColour(block, pixels.AsSpan(channels * (row * width + column), channels));
            }
        });

        return new PlainPixels(pixels, width, height, file);
    }

    private static Picture DecodeAnew(byte[] content, string name)
    {
        var file = PictureFile.Of(content)
            ?? throw new InputException($"{name}: this is not a PNG or a JPEG; save it as one of those");

        // The decoder would fill in what is missing with grey.
        if (!file.IsWhole)
            throw new InputException($"{name}: the file is cut short; copy or save it again");

        try
        {
            CheckPixelCount(file, name);
            return new Picture(file);
        }
        catch (Exception error) when (error is not InputException)
        {
            throw new InputException($"{name}: the file is damaged, or of a rare kind; save it again as PNG or JPEG");
        }
    }

    private static void CheckPixelCount(PictureFile file, string name)
    {
        if ((long)file.Width * file.Height > MaxMegapixels * 1_000_000L)
        {
            throw new InputException(
                $"{name}: {file.Width}x{file.Height} pixels are more than the limit of "
                + $"{MaxMegapixels} million; scale it down");
        }
    }

    /// <summary>One channel of a partly transparent pixel, as it looks on white paper.</summary>
    private static int OnWhite(byte value, byte alpha) => 255 - (255 - value) * alpha / 255;

    private void WriteMeanColour(Area block, Span<byte> colour)
    {
        Span<long> sums = stackalloc long[colour.Length];
        for (int y = block.Top; y < block.Bottom; y++)
        {
            for (int x = block.Left; x < block.Right; x++)
            {
                var pixel = UprightPixel(Math.Min(uprightWidth - 1, x), Math.Min(uprightHeight - 1, y));
                for (int channel = 0; channel < colour.Length; channel++)
                    sums[channel] += OnWhite(pixel[channel], alpha: pixel[^1]);
            }
        }

        for (int channel = 0; channel < colour.Length; channel++)
            colour[channel] = (byte)(sums[channel] / block.Size);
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

    private sealed record CroppedFile(double BoxWidth, double BoxHeight, PictureFile File);
}
