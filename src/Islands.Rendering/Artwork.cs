namespace Islands.Rendering;

/// <summary>Paints those cells of a mask that lie in an area.</summary>
internal delegate void CellPainter(Canvas canvas, PageGeometry page, Area area);

/// <summary>
/// Everything that is drawn on a page. Any part of it can be painted on its own, at a cost that depends only on the
/// size of the part, so a poster can be painted sheet by sheet.
/// </summary>
internal sealed class Artwork(Grid mask, Style style, Furniture furniture, double cellSize, CellPainter paintCells)
{
    public Grid Mask => mask;

    public Style Style => style;

    public Furniture Furniture => furniture;

    /// <summary>The side of a cell, in points.</summary>
    public double CellSize => cellSize;

    /// <inheritdoc cref="Furniture.Extent"/>
    public Area Extent => furniture.Extent;

    /// <summary>Paints a part of the <see cref="Extent"/> with its top left at <paramref name="corner"/>.</summary>
    public void Paint(Canvas canvas, Point corner, Area part)
    {
        var maskOrigin = corner + Point.Of(part.Corner) * -cellSize;
        var page = new PageGeometry(mask, maskOrigin, cellSize);
        furniture.Paint(canvas, page, part);

        var cells = part.Intersect(mask.Bounds);
        if (cells.Size > 0)
            paintCells(canvas, page, cells);
    }
}
