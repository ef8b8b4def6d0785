using Islands.Rendering.Typesetting;

namespace Islands.Rendering;

/// <summary>Draws a mask as a puzzle page, or with its local penalties as a heat map.</summary>
public static class MaskPainter
{
    /// <summary>
    /// Draws a mask without clues or letters. With <paramref name="heatBy"/>, cells are shaded by their penalty under
    /// those rules, and flaws are framed.
    /// </summary>
    public static Drawing Draw(Grid mask, Sheet sheet, Rules? heatBy = null)
    {
        var style = sheet.Style;
        TextDirection.Check(style, puzzle: null);
        var furniture = new Furniture(mask, style, puzzle: null, solution: null);
        var placing = sheet.Place(furniture.Extent, Sheet.UsualMaskCell);
        var heatMap = heatBy is null ? null : new HeatMap(mask, heatBy);
        var gridPainter = new GridPainter(mask, style, new CellShades(mask, style.ClueShade, looks: []), heatMap);
        var artwork = new Artwork(mask, style, furniture, placing.CellSize, gridPainter.Paint);
        List<string> warnings =
            [.. placing.Warnings(needsClues: false, needsLetters: false), .. furniture.Warnings(placing.CellSize)];
        return new Drawing(artwork, placing, warnings);
    }

    /// <summary>
    /// The step of the heat scale for a local penalty, from 0 for none to 8. It grows with the square root, so that
    /// small penalties show.
    /// </summary>
    public static int HeatLevel(double localPenalty, Rules rules) => HeatMap.LevelOf(localPenalty, rules);
}
