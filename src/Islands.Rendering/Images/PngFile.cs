using System.Buffers.Binary;
using System.IO.Compression;

namespace Islands.Rendering.Images;

/// <summary>
/// What the chunks of a PNG say apart from its pixels. It also writes PNGs, since the library that writes JPEGs can add
/// neither a profile nor a resolution.
/// </summary>
internal sealed class PngFile : PictureFile
{
    /// <summary>A chunk starts with its content's length and its type, of four bytes each.</summary>
    private const int ChunkHeaderLength = 2 * sizeof(uint);

    /// <summary>A chunk ends in a checksum.</summary>
    private const int ChecksumLength = sizeof(uint);

    /// <summary>The bit of the header's colour type that is set unless the picture is grey.</summary>
    private const byte ColourBit = 2;

    private const byte BitsPerChannel = 8;

    /// <summary>The filter that stores each byte as its difference from the one above.</summary>
    private const byte UpFilter = 2;

    /// <summary>The unit of a resolution that is given in pixels per metre.</summary>
    private const byte PerMetre = 1;

    private const double InchesPerMetre = 1000 / Units.MillimetresPerInch;

    /// <summary>The polynomial of CRC-32, with its bits reversed.</summary>
    private const uint ChecksumPolynomial = 0xEDB88320;

    public PngFile(byte[] bytes)
        : base(bytes)
    {
        var rest = bytes.AsSpan(Math.Min(bytes.Length, Signature.Length));
        while (rest.Length >= ChunkHeaderLength)
        {
            var type = rest[sizeof(uint)..ChunkHeaderLength];
            long end = ChunkHeaderLength + (long)BinaryPrimitives.ReadUInt32BigEndian(rest);
            if (type.SequenceEqual("IEND"u8) || end + ChecksumLength > rest.Length)
                break;

            ReadChunk(type, rest[ChunkHeaderLength..(int)end]);
            rest = rest[((int)end + ChecksumLength)..];
        }

        IsWhole = rest.IndexOf("IEND"u8) >= 0;
    }

    private static ReadOnlySpan<byte> Signature => [0x89, (byte)'P', (byte)'N', (byte)'G', 0x0D, 0x0A, 0x1A, 0x0A];

    /// <summary>The signature's second half is line ends, which a transfer as text may have changed.</summary>
    public static bool Recognises(ReadOnlySpan<byte> file) => file.StartsWith(Signature[..(Signature.Length / 2)]);

    /// <summary>Compresses pixels that are grey or RGB, with a byte for each channel.</summary>
    public static byte[] Encode(
        byte[] pixels, int width, int height, ColourProfile? profile = null, double? pixelsPerInch = null)
    {
        bool isGrey = pixels.Length == width * height;
        using var file = new MemoryStream();
        file.Write(Signature);

        // The three zeros choose the only compression, the only set of filters, and no interlacing.
        byte colourType = isGrey ? default : ColourBit;
        WriteChunk(file, "IHDR"u8, [.. BigEndian(width), .. BigEndian(height), BitsPerChannel, colourType, 0, 0, 0]);
        if (profile is not null)
            WriteChunk(file, "iCCP"u8, [.. "Profile\0\0"u8, .. Zlib.Compressed(profile.Bytes)]);
        if (pixelsPerInch is { } resolution)
        {
            byte[] perMetre = BigEndian((int)Math.Round(resolution * InchesPerMetre));
            WriteChunk(file, "pHYs"u8, [.. perMetre, .. perMetre, PerMetre]);
        }

        WriteChunk(file, "IDAT"u8, CompressedRows(pixels, rowLength: pixels.Length / height));
        WriteChunk(file, "IEND"u8, []);
        return file.ToArray();
    }

    private static byte[] CompressedRows(byte[] pixels, int rowLength)
    {
        using var compressed = new MemoryStream();
        using (var zlib = new ZLibStream(compressed, CompressionLevel.Optimal))
        {
            byte[] filtered = [UpFilter, .. new byte[rowLength]];
            ReadOnlySpan<byte> above = new byte[rowLength];
            for (int start = 0; start < pixels.Length; start += rowLength)
            {
                var row = pixels.AsSpan(start, rowLength);
                for (int i = 0; i < rowLength; i++)
                    filtered[1 + i] = (byte)(row[i] - above[i]);
                zlib.Write(filtered);
                above = row;
            }
        }

        return compressed.ToArray();
    }

    private static void WriteChunk(Stream file, ReadOnlySpan<byte> type, ReadOnlySpan<byte> content)
    {
        byte[] typeAndContent = [.. type, .. content];
        file.Write(BigEndian(content.Length));
        file.Write(typeAndContent);
        file.Write(BigEndian((int)Checksum(typeAndContent)));
    }

    private static byte[] BigEndian(int number)
    {
        byte[] bytes = new byte[sizeof(int)];
        BinaryPrimitives.WriteInt32BigEndian(bytes, number);
        return bytes;
    }

    private static uint Checksum(byte[] bytes)
    {
        uint remainder = uint.MaxValue;
        foreach (byte value in bytes)
        {
            remainder ^= value;
            for (int bit = 0; bit < 8; bit++)
                remainder = (remainder >> 1) ^ ((remainder & 1) * ChecksumPolynomial);
        }

        return ~remainder;
    }

    private void ReadChunk(ReadOnlySpan<byte> type, ReadOnlySpan<byte> content)
    {
        if (type.SequenceEqual("IHDR"u8) && content is [_, _, _, _, _, _, _, _, _, var colourType, ..])
        {
            Width = BinaryPrimitives.ReadInt32BigEndian(content);
            Height = BinaryPrimitives.ReadInt32BigEndian(content[sizeof(int)..]);
            Channels = (colourType & ColourBit) == 0 ? GreyChannels : RgbChannels;
        }
        else if (type.SequenceEqual("eXIf"u8))
        {
            Orientation = ExifOrientation.Of(content) ?? Orientation;
        }
        else if (type.SequenceEqual("iCCP"u8) && Profile is null)
        {
            // The profile follows its name, a zero, and a byte for the compression.
            if (content[(content.IndexOf((byte)0) + 1)..] is [_, .. var compressed])
                Profile = ColourProfile.Of(Zlib.Expanded(compressed.ToArray(), ColourProfile.MaxBytes), Channels);
        }
    }
}
