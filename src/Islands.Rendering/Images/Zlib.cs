using System.IO.Compression;

namespace Islands.Rendering.Images;

/// <summary>The compression of PNG and PDF, with the checksum that both require.</summary>
internal static class Zlib
{
    public static byte[] Compressed(ReadOnlySpan<byte> bytes)
    {
        using var compressed = new MemoryStream();
        using (var zlib = new ZLibStream(compressed, CompressionLevel.Optimal))
            zlib.Write(bytes);
        return compressed.ToArray();
    }

    /// <summary>At most the first <paramref name="limit"/> bytes, and none if the data is damaged.</summary>
    public static byte[] Expanded(byte[] compressed, int limit)
    {
        using var zlib = new ZLibStream(new MemoryStream(compressed), CompressionMode.Decompress);
        try
        {
            return new BinaryReader(zlib).ReadBytes(limit);
        }
        catch (Exception error) when (error is InvalidDataException or IOException)
        {
            return [];
        }
    }
}
