namespace Islands.Rendering;

/// <summary>
/// How the camera was held, as Exif numbers it from 1 to 8. To find the stored pixel for a place in the upright
/// picture, mirror the place as the properties say, and then swap its coordinates if the sides are swapped.
/// </summary>
internal readonly record struct ExifOrientation(int Number)
{
    public static readonly ExifOrientation Upright = new(1);

    /// <summary>Exif data stands near the start of a file, so only this many bytes are searched.</summary>
    private const int SearchedBytes = 128 * 1024;

    public bool MirrorsX => Number is 2 or 3 or 6 or 7;

    public bool MirrorsY => Number is 3 or 4 or 7 or 8;

    public bool SwapsSides => Number >= 5;

    private static ReadOnlySpan<byte> ExifHeader => "Exif\0\0"u8;

    /// <summary>
    /// The bytes before the orientation in Exif's first directory: tag 0x0112, type 3 (a 16-bit number), a count of 1,
    /// and the number's high byte.
    /// </summary>
    private static ReadOnlySpan<byte> BigEndianPrefix => [0x01, 0x12, 0, 3, 0, 0, 0, 1, 0];

    /// <summary>The same tag, type and count in the other byte order, in which the low byte comes first.</summary>
    private static ReadOnlySpan<byte> LittleEndianPrefix => [0x12, 0x01, 3, 0, 1, 0, 0, 0];

    /// <summary>A JPEG that states no valid orientation counts as upright.</summary>
    public static ExifOrientation Of(ReadOnlySpan<byte> jpeg)
    {
        var searched = jpeg[..Math.Min(jpeg.Length, SearchedBytes)];
        var exif = BytesAfter(searched, ExifHeader);
        bool isBigEndian = exif.StartsWith("M"u8);
        var value = BytesAfter(exif, isBigEndian ? BigEndianPrefix : LittleEndianPrefix);
        return value is [>= 1 and <= 8, ..] ? new ExifOrientation(value[0]) : Upright;
    }

    /// <summary>What follows the first occurrence of a prefix, or nothing if it does not occur.</summary>
    private static ReadOnlySpan<byte> BytesAfter(ReadOnlySpan<byte> bytes, ReadOnlySpan<byte> prefix)
    {
        int start = bytes.IndexOf(prefix);
        return start < 0 ? [] : bytes[(start + prefix.Length)..];
    }
}
