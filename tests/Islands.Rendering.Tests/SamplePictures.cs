using System.IO.Compression;
using Writing = StbImageWriteSharp;

namespace Islands.Rendering.Tests;

/// <summary>Picture files that are put together with no code of the product.</summary>
internal static class SamplePictures
{
    /// <summary>The signature and the header chunk, after which other chunks may stand.</summary>
    private const int PngHeaderLength = 33;

    /// <summary>64 by 32 pixels of CMYK, in cyan on the left and without ink on the right.</summary>
    public static byte[] Cmyk => File.ReadAllBytes(Samples.Fixture("cyan-and-white.jpg"));

    /// <summary>64 by 32 pixels, dark on the left and light on the right.</summary>
    public static byte[] DarkAndLight(bool isJpeg, bool isGrey = false)
    {
        const int Width = 64;
        const int Height = 32;
        var channels = isGrey ? Writing.ColorComponents.Grey : Writing.ColorComponents.RedGreenBlue;
        byte[] pixels = new byte[(int)channels * Width * Height];
        for (int i = 0; i < pixels.Length; i++)
        {
            int x = i / (int)channels % Width;
            pixels[i] = (byte)(x < Width / 2 ? 40 : 220);
        }

        using var file = new MemoryStream();
        var writer = new Writing.ImageWriter();
        if (isJpeg)
            writer.WriteJpg(pixels, Width, Height, channels, file, quality: 90);
        else
            writer.WritePng(pixels, Width, Height, channels, file);
        return file.ToArray();
    }

    /// <summary>Adds Exif data whose only entry is the orientation.</summary>
    public static byte[] WithOrientation(byte[] file, byte orientation, bool isBigEndian = true)
    {
        byte[] exif = isBigEndian
            ? [.. "MM\0*\0\0\0\b"u8, 0, 1, 0x01, 0x12, 0, 3, 0, 0, 0, 1, 0, orientation, 0, 0, 0, 0, 0, 0]
            : [.. "II*\0\b\0\0\0"u8, 1, 0, 0x12, 0x01, 3, 0, 1, 0, 0, 0, orientation, 0, 0, 0, 0, 0, 0, 0];
        return IsJpeg(file) ? WithSegment(file, 0xE1, [.. "Exif\0\0"u8, .. exif]) : WithChunk(file, "eXIf"u8, exif);
    }

    /// <summary>A profile's header and then noise, enough for two segments of a JPEG.</summary>
    public static byte[] Profile(ReadOnlySpan<byte> colourSpace)
    {
        byte[] profile = new byte[0x11000];
        new Random(1).NextBytes(profile);
        new byte[] { 0, 0x01, 0x10, 0 }.CopyTo(profile, 0);
        colourSpace.CopyTo(profile.AsSpan(16));
        "acsp"u8.CopyTo(profile.AsSpan(36));
        return profile;
    }

    public static byte[] WithProfile(byte[] file, byte[] profile)
    {
        if (IsJpeg(file))
        {
            int half = profile.Length / 2;
            file = WithSegment(file, 0xE2, [.. "ICC_PROFILE\0"u8, 2, 2, .. profile[half..]]);
            return WithSegment(file, 0xE2, [.. "ICC_PROFILE\0"u8, 1, 2, .. profile[..half]]);
        }

        using var compressed = new MemoryStream();
        using (var zlib = new ZLibStream(compressed, CompressionLevel.Fastest))
            zlib.Write(profile);
        return WithChunk(file, "iCCP"u8, [.. "Wide\0\0"u8, .. compressed.ToArray()]);
    }

    public static Picture Load(byte[] file)
    {
        using var folder = new TempFolder();
        File.WriteAllBytes(folder["picture"], file);
        return Picture.Load(folder["picture"]);
    }

    private static bool IsJpeg(byte[] file) => file[0] == 0xFF;

    private static byte[] WithSegment(byte[] jpeg, byte kind, byte[] content)
    {
        int length = 2 + content.Length;
        return [.. jpeg[..2], 0xFF, kind, (byte)(length >> 8), (byte)length, .. content, .. jpeg[2..]];
    }

    /// <summary>The chunk's checksum is left at zero, since the decoder does not check it.</summary>
    private static byte[] WithChunk(byte[] png, ReadOnlySpan<byte> type, byte[] content)
    {
        byte[] length = [0, (byte)(content.Length >> 16), (byte)(content.Length >> 8), (byte)content.Length];
        return [.. png[..PngHeaderLength], .. length, .. type, .. content, 0, 0, 0, 0, .. png[PngHeaderLength..]];
    }
}
