namespace Islands.Rendering.Images;

/// <summary>Upright, opaque pixels of a picture, row by row, with a byte for each channel.</summary>
/// <param name="Values">Grey if the original is, and otherwise RGB.</param>
/// <param name="Width">In pixels.</param>
/// <param name="Height">In pixels.</param>
/// <param name="Original">The file that they come from.</param>
internal sealed record PlainPixels(byte[] Values, int Width, int Height, PictureFile Original)
{
    /// <summary>The quality of a cropped JPEG, from 1 to 100. A higher one makes larger files.</summary>
    private const int JpegQuality = 92;

    private int Channels => Values.Length / (Width * Height);

    /// <summary>A file of the original's format and profile. The JPEG writer has no greys, so those are PNG.</summary>
    public PictureFile Encode()
    {
        var profile = Original.Channels == Channels ? Original.Profile : null;
        return Original is JpegFile && Channels == PictureFile.RgbChannels
            ? new JpegFile(JpegFile.Encode(Values, Width, Height, JpegQuality, profile))
            : new PngFile(PngFile.Encode(Values, Width, Height, profile));
    }

    /// <summary>One of the tiles into which this many rows and columns divide the pixels.</summary>
    public PlainPixels Tile(Position tile, int rows, int columns)
    {
        int top = (int)((long)tile.Row * Height / rows);
        int left = (int)((long)tile.Column * Width / columns);
        int height = Math.Max(1, (int)((tile.Row + 1L) * Height / rows) - top);
        int width = Math.Max(1, (int)((tile.Column + 1L) * Width / columns) - left);

        int rowLength = Channels * width;
        byte[] values = new byte[rowLength * height];
        for (int row = 0; row < height; row++)
            Array.Copy(Values, Channels * ((top + row) * Width + left), values, row * rowLength, rowLength);
        return new PlainPixels(values, width, height, Original);
    }
}
