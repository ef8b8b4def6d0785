namespace Islands.Rendering;

/// <summary>All that is drawn on a page. Any part of it can be painted, at a cost that depends on the part alone.</summary>
internal sealed class Artwork(Grid mask, Style style, Furniture furniture, double cell)
{
    public Grid Mask => mask;

    public Style Style => style;

    public Furniture Furniture => furniture;

    /// <summary>In points.</summary>
    public double Cell => cell;

    /// <inheritdoc cref="Furniture.Extent"/>
    public Area Extent => furniture.Extent;

    /// <summary>Each paints the cells of an area of the mask.</summary>
    public List<Action<Canvas, PageGeometry, Area>> Painters { get; } = [];

    public List<string> Warnings { get; } = [];

    /// <summary>Paints a part of the <see cref="Extent"/>, with its top left corner at a point.</summary>
    public void Paint(Canvas canvas, Point corner, Area part)
    {
        var page = new PageGeometry(mask, corner + Point.Of(part.Corner) * -cell, cell);
        furniture.Paint(canvas, page, part);
        if (part.Intersect(mask.Bounds) is { Size: > 0 } cells)
            Painters.ForEach(paint => paint(canvas, page, cells));
    }
}
