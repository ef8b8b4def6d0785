using Islands.Rendering.Images;

namespace Islands.Rendering;

/// <summary>A picture in a cut-out. It fills the rectangle around the cut-out, and is clipped to its cells.</summary>
internal sealed class CutOutPicture(Picture picture, List<Position> cells)
{
    private readonly Area bounds = Area.Around(cells);

    /// <summary>Made on first use, and then shared by all sheets of a poster, so the PDF holds it once.</summary>
    private PictureFile? croppedFile;

    /// <summary>Puts the style's pictures into the cut-outs in reading order, or else the puzzle's own.</summary>
    public static List<CutOutPicture> Assign(Grid mask, Style style, Puzzle? puzzle)
    {
        var pictures = style.Pictures;
        if (pictures.Count == 0)
            return AssignOwn(mask, puzzle?.Pictures ?? []);

        var cutOuts = Groups.BySides(mask, at => mask[at] == Cell.CutOut).Take(pictures.Count).ToList();
        if (cutOuts.Count < pictures.Count)
        {
            throw new InputException(
                $"there are more pictures ({pictures.Count}) than the page has cut-outs ({cutOuts.Count}); "
                + "mark each with # in a layout");
        }

        return [.. pictures.Zip(cutOuts, (picture, cells) => new CutOutPicture(picture, cells))];
    }

    public bool Overlaps(Area part) => bounds.Intersect(part).Size > 0;

    public void Paint(Canvas canvas, PageGeometry page, Area part)
    {
        if (!Overlaps(part))
            return;

        Box[] visible = [.. VisibleAreas(part).Select(page.BoxOf)];
        if (visible.Length == 0)
            return;

        var box = page.BoxOf(bounds);
        croppedFile ??= picture.FileFor(box.Width, box.Height);
        canvas.Photos.Add(new Photo(croppedFile, box, visible) { CmykOriginal = picture.CmykFile });
    }

    /// <summary>The picture as one file for each cell, whose side is given in points.</summary>
    public IEnumerable<KeyValuePair<Position, PictureFile>> Tiles(double cellSize)
    {
        var whole = picture.CroppedTo(bounds.Width * cellSize, bounds.Height * cellSize);
        foreach (var at in cells)
        {
            var tile = whole.Tile(at - bounds.Corner, bounds.Height, bounds.Width);
            yield return KeyValuePair.Create(at, tile.Encode());
        }
    }

    /// <summary>A picture whose cell is in no cut-out is left out.</summary>
    private static List<CutOutPicture> AssignOwn(Grid mask, IReadOnlyList<PagePicture> pictures)
    {
        if (pictures.Count == 0)
            return [];

        List<CutOutPicture> assigned = [];
        foreach (var cells in Groups.BySides(mask, at => mask[at] == Cell.CutOut))
        {
            if (pictures.FirstOrDefault(own => cells.Contains(own.Cell)) is { } found)
                assigned.Add(new CutOutPicture(Picture.Decode(found.File, $"the picture at {found.Cell}"), cells));
        }

        return assigned;
    }

    /// <summary>Joins cells that lie side by side in a row.</summary>
    private static List<Area> JoinIntoStrips(IEnumerable<Position> cells)
    {
        List<Area> strips = [];
        foreach (var at in cells.OrderBy(at => at.Row).ThenBy(at => at.Column))
        {
            bool continuesLastStrip = strips.Count > 0 && strips[^1].Top == at.Row && strips[^1].Right == at.Column;
            if (continuesLastStrip)
                strips[^1] = strips[^1] with { Width = strips[^1].Width + 1 };
            else
                strips.Add(new Area(at.Row, at.Column, Height: 1, Width: 1));
        }

        return strips;
    }

    /// <summary>Rectangles that cover exactly the cut-out's cells within a part of the page.</summary>
    private List<Area> VisibleAreas(Area part)
    {
        bool isRectangular = cells.Count == bounds.Size;
        return isRectangular ? [bounds.Intersect(part)] : JoinIntoStrips(cells.Where(part.Contains));
    }
}
