using System.Buffers.Binary;
using System.Text;

namespace Islands.Rendering.Images;

/// <summary>An ICC profile. Islands passes it on, and converts no colours itself.</summary>
internal sealed class ColourProfile
{
    /// <summary>The largest profile that is passed on. Those of printing presses have up to 3 MB.</summary>
    public const int MaxBytes = 8 * 1024 * 1024;

    private const int HeaderLength = 128;

    /// <summary>Where the header names the colour space, in bytes from its start.</summary>
    private const int ColourSpaceOffset = 16;

    /// <summary>Where the header has the signature of every profile, in bytes from its start.</summary>
    private const int SignatureOffset = 36;

    private ColourProfile(byte[] bytes) => Bytes = bytes;

    public byte[] Bytes { get; }

    /// <summary>
    /// Whether it calls itself sRGB, which is what programs assume without a profile. The name is in ASCII in older
    /// profiles, and in UTF-16 in newer ones.
    /// </summary>
    public bool IsSrgb => Mentions("sRGB", Encoding.ASCII) || Mentions("sRGB", Encoding.BigEndianUnicode);

    /// <summary>Null unless the bytes are a whole profile for such pixels. Viewers ignore any other too.</summary>
    public static ColourProfile? Of(byte[] bytes, int channels)
    {
        if (bytes.Length is < HeaderLength or > MaxBytes)
            return null;

        var colourSpace = channels switch
        {
            PictureFile.GreyChannels => "GRAY"u8,
            PictureFile.CmykChannels => "CMYK"u8,
            _ => "RGB "u8,
        };
        bool isSound = BinaryPrimitives.ReadUInt32BigEndian(bytes) <= bytes.Length
            && bytes.AsSpan(SignatureOffset).StartsWith("acsp"u8)
            && bytes.AsSpan(ColourSpaceOffset).StartsWith(colourSpace);
        return isSound ? new ColourProfile(bytes) : null;
    }

    private bool Mentions(string name, Encoding encoding) => Bytes.AsSpan().IndexOf(encoding.GetBytes(name)) >= 0;
}
