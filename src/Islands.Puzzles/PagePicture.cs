namespace Islands.Puzzles;

/// <summary>A picture that belongs to a puzzle.</summary>
/// <param name="cell">Any cell of the cut-out that it fills.</param>
/// <param name="file">The content of a PNG or JPEG file, which must not be changed afterwards.</param>
public sealed class PagePicture(Position cell, byte[] file)
{
    public Position Cell => cell;

    public byte[] File => file;

    /// <summary>Gives a mask's cut-outs a picture each, in reading order.</summary>
    /// <exception cref="InputException">There are more files than cut-outs.</exception>
    public static IReadOnlyList<PagePicture> InReadingOrder(Grid mask, IReadOnlyList<byte[]> files)
    {
        var cutOuts = Groups.BySides(mask, at => mask[at] == Masks.Cell.CutOut).Take(files.Count).ToList();
        if (cutOuts.Count < files.Count)
        {
            throw new InputException(
                $"there are more pictures ({files.Count}) than the page has cut-outs ({cutOuts.Count})");
        }

        return [.. cutOuts.Zip(files, (cells, content) => new PagePicture(cells[0], content))];
    }
}
