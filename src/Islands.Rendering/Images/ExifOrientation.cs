using System.Buffers.Binary;

namespace Islands.Rendering.Images;

/// <summary>
/// How the camera was held, as Exif numbers it from 1 to 8. To find the stored pixel for a place in the upright
/// picture, mirror the place as the properties say, and then swap its coordinates if the sides are swapped.
/// </summary>
internal readonly record struct ExifOrientation(int Number)
{
    public static readonly ExifOrientation Upright = new(1);

    /// <summary>Where Exif data says at which byte its first directory starts.</summary>
    private const int DirectoryPointerOffset = 4;

    private const int EntryLength = 12;

    /// <summary>Where an entry of a directory has its value, after its tag, its type and its count.</summary>
    private const int ValueOffset = 8;

    private const int OrientationTag = 0x0112;

    /// <summary>What stands before Exif data in a JPEG, and in some PNGs.</summary>
    public static ReadOnlySpan<byte> Header => "Exif\0\0"u8;

    public bool MirrorsX => Number is 2 or 3 or 6 or 7;

    public bool MirrorsY => Number is 3 or 4 or 7 or 8;

    public bool SwapsSides => Number >= 5;

    /// <summary>The orientation in the first directory, if that has a valid one. The next is a thumbnail's.</summary>
    public static ExifOrientation? Of(ReadOnlySpan<byte> exif)
    {
        if (exif.StartsWith(Header))
            exif = exif[Header.Length..];
        if (exif.Length < DirectoryPointerOffset + sizeof(uint))
            return null;

        bool isBigEndian = exif.StartsWith("MM"u8);
        var pointer = exif[DirectoryPointerOffset..];
        uint directory = isBigEndian
            ? BinaryPrimitives.ReadUInt32BigEndian(pointer)
            : BinaryPrimitives.ReadUInt32LittleEndian(pointer);
        if (directory > exif.Length - sizeof(ushort))
            return null;

        int entriesLeft = ShortAt(exif[(int)directory..], isBigEndian);
        var entry = exif[((int)directory + sizeof(ushort))..];
        for (; entriesLeft > 0 && entry.Length >= EntryLength; entriesLeft--)
        {
            int value = ShortAt(entry[ValueOffset..], isBigEndian);
            if (ShortAt(entry, isBigEndian) == OrientationTag && value is >= 1 and <= 8)
                return new ExifOrientation(value);
            entry = entry[EntryLength..];
        }

        return null;
    }

    /// <summary>Where a place of the stored picture shows. Both are shares of the picture's width and height.</summary>
    public Point Shown(Point stored)
    {
        var turned = SwapsSides ? new Point(stored.Y, stored.X) : stored;
        return new Point(MirrorsX ? 1 - turned.X : turned.X, MirrorsY ? 1 - turned.Y : turned.Y);
    }

    private static int ShortAt(ReadOnlySpan<byte> bytes, bool isBigEndian) =>
        isBigEndian ? BinaryPrimitives.ReadUInt16BigEndian(bytes) : BinaryPrimitives.ReadUInt16LittleEndian(bytes);
}
