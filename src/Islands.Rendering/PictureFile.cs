using System.Buffers.Binary;
using StbImageSharp;

namespace Islands.Rendering;

/// <summary>What the bytes of a PNG or JPEG file say before they are decoded.</summary>
internal static class PictureFile
{
    /// <summary>Where a PNG's header holds the width, in bytes from the start of the file.</summary>
    private const int PngWidthOffset = 16;

    /// <summary>Where a PNG's header holds the height, in bytes from the start of the file.</summary>
    private const int PngHeightOffset = 20;

    /// <summary>A JPEG is a series of segments. Each starts with a marker: this byte, and one for its kind.</summary>
    private const byte MarkerPrefix = 0xFF;

    private const int MarkerLength = 2;
    private const byte StartOfImage = 0xD8;
    private const byte EndOfImage = 0xD9;

    /// <summary>The kind of segment after which the compressed pixels begin.</summary>
    private const byte StartOfScan = 0xDA;

    public static bool IsJpeg(ReadOnlySpan<byte> file) => file is [MarkerPrefix, StartOfImage, ..];

    public static bool IsPng(ReadOnlySpan<byte> file) => file is [0x89, (byte)'P', (byte)'N', (byte)'G', ..];

    /// <summary>False for a file that was cut short.</summary>
    public static bool HasEndMarker(ReadOnlySpan<byte> file)
    {
        if (!IsJpeg(file))
            return file.IndexOf("IEND"u8) >= 0;

        // The segments before the first scan may hold a thumbnail, which has an end marker of its own.
        ReadOnlySpan<byte> endMarker = [MarkerPrefix, EndOfImage];
        return SkipToFirstScan(file).IndexOf(endMarker) >= 0;
    }

    /// <summary>The size that the header states, or 0 by 0 for a JPEG whose header cannot be read.</summary>
    public static (int Width, int Height) SizeInPixels(byte[] file)
    {
        if (IsJpeg(file))
        {
            var header = ImageInfo.FromStream(new MemoryStream(file));
            return (header?.Width ?? 0, header?.Height ?? 0);
        }

        int width = BinaryPrimitives.ReadInt32BigEndian(file.AsSpan(PngWidthOffset));
        int height = BinaryPrimitives.ReadInt32BigEndian(file.AsSpan(PngHeightOffset));
        return (width, height);
    }

    private static ReadOnlySpan<byte> SkipToFirstScan(ReadOnlySpan<byte> jpeg)
    {
        var rest = jpeg[MarkerLength..];

        // A segment's marker is followed by its length in two bytes.
        while (rest is [MarkerPrefix, var kind, _, _, ..] && kind != StartOfScan)
        {
            // The prefix may be repeated as padding.
            if (kind == MarkerPrefix)
            {
                rest = rest[1..];
                continue;
            }

            int segmentLength = MarkerLength + BinaryPrimitives.ReadUInt16BigEndian(rest[MarkerLength..]);
            rest = rest[Math.Min(rest.Length, segmentLength)..];
        }

        return rest;
    }
}
