namespace Islands.Rendering.Images;

/// <summary>What the bytes of a PNG or JPEG file say before they are decoded.</summary>
internal abstract class PictureFile(byte[] bytes)
{
    public const int GreyChannels = 1;
    public const int RgbChannels = 3;
    public const int CmykChannels = 4;

    public byte[] Bytes => bytes;

    /// <summary>In pixels as they are stored, or 0 if the header cannot be read.</summary>
    public int Width { get; protected set; }

    /// <inheritdoc cref="Width"/>
    public int Height { get; protected set; }

    /// <summary>The values that make up a colour. Transparency is not counted.</summary>
    public int Channels { get; protected set; }

    public ExifOrientation Orientation { get; protected set; } = ExifOrientation.Upright;

    /// <summary>What its values mean, if the file says.</summary>
    public ColourProfile? Profile { get; protected set; }

    /// <summary>False for a file that was cut short.</summary>
    public bool IsWhole { get; protected set; }

    /// <summary>Null for a file of another format.</summary>
    public static PictureFile? Of(byte[] bytes)
    {
        if (JpegFile.Recognises(bytes))
            return new JpegFile(bytes);
        return PngFile.Recognises(bytes) ? new PngFile(bytes) : null;
    }
}
