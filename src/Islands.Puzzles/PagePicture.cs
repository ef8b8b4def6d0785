namespace Islands.Puzzles;

/// <summary>A picture that belongs to a puzzle.</summary>
/// <param name="cell">Any cell of the cut-out that it fills.</param>
/// <param name="file">The content of a PNG or JPEG file, which must not be changed afterwards.</param>
public sealed class PagePicture(Position cell, byte[] file)
{
    public Position Cell => cell;

    public byte[] File => file;
}
