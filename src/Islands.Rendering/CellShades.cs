using Islands.Puzzles.Ipuz;

namespace Islands.Rendering;

/// <summary>The colour of each cell, and of what is printed on it.</summary>
/// <param name="mask">The page.</param>
/// <param name="clueShade">The colour of clue cells that have none of their own.</param>
/// <param name="looks">The cells' own styles.</param>
internal sealed class CellShades(Grid mask, int clueShade, Dictionary<Position, CellLook> looks)
{
    /// <summary>The colours that <see cref="InkAt"/> may give on this page.</summary>
    public int[] Inks { get; } =
        IsDark(clueShade) || looks.Values.Any(look => IsDark(look.Shade))
            ? [Colours.Ink, Colours.White]
            : [Colours.Ink];

    public int InkAt(Position at) =>
        Colours.InkOn(OwnShadeAt(at) ?? (mask[at].IsClue ? clueShade : Colours.White));

    /// <summary>Paints the cells that have a colour of their own.</summary>
    public void PaintOwnShades(Canvas canvas, PageGeometry page, Area area)
    {
        if (looks.Count == 0)
            return;

        foreach (var cells in area.Positions().Where(at => OwnShadeAt(at) is not null).GroupBy(OwnShadeAt))
            canvas.Layers.Add(new Layer(cells.Select(at => page.BoxOf(at).Corners), cells.Key!.Value));
    }

    private static bool IsDark(int? shade) => shade is { } colour && Colours.InkOn(colour) == Colours.White;

    private int? OwnShadeAt(Position at) => looks.GetValueOrDefault(at)?.Shade;
}
