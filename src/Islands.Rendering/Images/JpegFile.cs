using System.Buffers.Binary;

namespace Islands.Rendering.Images;

/// <summary>What the segments of a JPEG say before its compressed pixels begin.</summary>
internal sealed class JpegFile : PictureFile
{
    /// <summary>A JPEG is a series of segments. Each starts with a marker: this byte, and one for its kind.</summary>
    private const byte MarkerPrefix = 0xFF;

    private const int MarkerLength = 2;

    /// <summary>A marker is followed by the segment's length in two bytes, which counts those too.</summary>
    private const int SegmentHeaderLength = MarkerLength + sizeof(ushort);

    private const byte StartOfImage = 0xD8;
    private const byte EndOfImage = 0xD9;

    /// <summary>The kind of segment after which the compressed pixels begin.</summary>
    private const byte StartOfScan = 0xDA;

    /// <summary>The first of the three kinds of frame header that are in use, which is the baseline one.</summary>
    private const byte FirstFrameKind = 0xC0;

    /// <summary>The last of those kinds, which is the progressive one.</summary>
    private const byte LastFrameKind = 0xC2;

    private const byte ProfileKind = 0xE2;
    private const byte AdobeKind = 0xEE;

    /// <summary>A profile is split into segments of this many bytes, since none can hold 64 KB.</summary>
    private const int ProfilePieceLength = 65_000;

    /// <summary>The pieces of the profile, by their numbers.</summary>
    private readonly SortedDictionary<byte, byte[]> profilePieces = [];

    public JpegFile(byte[] bytes)
        : base(bytes)
    {
        var rest = bytes.AsSpan(MarkerLength);
        while (rest is [var prefix, var kind, _, _, ..] and not [MarkerPrefix, StartOfScan, ..])
        {
            // The prefix may be repeated as padding, and the decoder skips stray bytes too.
            if (prefix != MarkerPrefix || kind == MarkerPrefix)
            {
                rest = rest[1..];
                continue;
            }

            int statedLength = MarkerLength + BinaryPrimitives.ReadUInt16BigEndian(rest[MarkerLength..]);
            int length = Math.Clamp(statedLength, SegmentHeaderLength, rest.Length);
            ReadSegment(kind, rest[SegmentHeaderLength..length]);
            rest = rest[length..];
        }

        // The segments before the first scan may hold a thumbnail, which has an end marker of its own.
        IsWhole = rest.IndexOf([MarkerPrefix, EndOfImage]) >= 0;
        Profile = ColourProfile.Of([.. profilePieces.Values.SelectMany(piece => piece)], Channels);
    }

    /// <summary>Whether the file follows Adobe's convention, in which a CMYK value of 0 is full ink.</summary>
    public bool HasInvertedInks { get; private set; }

    private static ReadOnlySpan<byte> ProfileHeader => "ICC_PROFILE\0"u8;

    public static bool Recognises(ReadOnlySpan<byte> file) => file is [MarkerPrefix, StartOfImage, ..];

    /// <summary>Compresses pixels of three bytes each, at a quality from 1 to 100.</summary>
    public static byte[] Encode(byte[] rgb, int width, int height, int quality, ColourProfile? profile)
    {
        using var stream = new MemoryStream();
        new StbImageWriteSharp.ImageWriter().WriteJpg(
            rgb, width, height, StbImageWriteSharp.ColorComponents.RedGreenBlue, stream, quality);
        byte[] plain = stream.ToArray();
        if (profile is null)
            return plain;

        // The first segment says that the file is JFIF, and must stay first.
        int firstLength = BinaryPrimitives.ReadUInt16BigEndian(plain.AsSpan(2 * MarkerLength));
        int afterFirst = 2 * MarkerLength + firstLength;
        return [.. plain.AsSpan(..afterFirst), .. ProfileSegments(profile), .. plain.AsSpan(afterFirst..)];
    }

    private static List<byte> ProfileSegments(ColourProfile profile)
    {
        List<byte> segments = [];
        var pieces = profile.Bytes.Chunk(ProfilePieceLength).ToList();
        foreach (var (index, piece) in pieces.Index())
        {
            byte[] content = [.. ProfileHeader, (byte)(index + 1), (byte)pieces.Count, .. piece];
            int length = sizeof(ushort) + content.Length;
            segments.AddRange([MarkerPrefix, ProfileKind, (byte)(length >> 8), (byte)length, .. content]);
        }

        return segments;
    }

    private void ReadSegment(byte kind, ReadOnlySpan<byte> content)
    {
        // The decoder goes by the first frame, so a later one must not hide its size.
        bool isFirstFrame = kind is >= FirstFrameKind and <= LastFrameKind && Channels == 0;
        if (isFirstFrame && content is [_, _, _, _, _, var channels, ..])
        {
            Height = BinaryPrimitives.ReadUInt16BigEndian(content[1..]);
            Width = BinaryPrimitives.ReadUInt16BigEndian(content[3..]);
            Channels = channels;
        }
        else if (content.StartsWith(ExifOrientation.Header))
        {
            Orientation = ExifOrientation.Of(content) ?? Orientation;
        }
        else if (kind == ProfileKind && content.StartsWith(ProfileHeader))
        {
            if (content[ProfileHeader.Length..] is [var number, _, .. var piece])
                profilePieces[number] = piece.ToArray();
        }
        else if (kind == AdobeKind && content.StartsWith("Adobe"u8))
        {
            HasInvertedInks = true;
        }
    }
}
