namespace Islands.Rendering;

/// <summary>Draws a mask as a puzzle page, or with its local penalties as a heat map.</summary>
public static class MaskPainter
{
    private const int FlawMark = 0x0033cc;

    /// <summary>From cold to hot; the last is for the penalty of a dead end and more.</summary>
    private static readonly int[] HeatColours = [0xfff6d8, 0xffe9a8, 0xffd579, 0xffb954, 0xfd963c, 0xf56a2b, 0xe23a20, 0xb81414];

    /// <summary>
    /// With <paramref name="heatBy"/>, cells are shaded by their penalty under those rules and flaws are framed.
    /// </summary>
    public static Drawing Draw(Grid mask, Sheet sheet, Rules? heatBy = null)
    {
        var furniture = new Furniture(mask, sheet.Style, sheet.Style.Title, solution: null);
        var placing = sheet.Place(furniture.Extent, Sheet.UsualMaskCell);
        var artwork = new Artwork(mask, sheet.Style, furniture, placing.Cell);
        var heat = heatBy is null ? null : new Heat(Scorer.Score(mask, heatBy), heatBy);
        artwork.Warnings.AddRange([.. placing.Warnings(needsClues: false, needsLetters: false), .. furniture.Warnings]);
        artwork.Painters.Add((canvas, page, area) => Paint(canvas, artwork, page, area, heat));
        return new Drawing(artwork, placing);
    }

    /// <summary>
    /// The step of the heat scale for a local penalty, from 0 for none to 8. It grows with the square root, so that small
    /// penalties show.
    /// </summary>
    public static int HeatLevel(double localPenalty, Rules rules) =>
        (int)
            Math.Min(
                HeatColours.Length,
                Math.Round(
                    HeatColours.Length * Math.Sqrt(localPenalty / Math.Max(rules.DeadEnd, Math.Max(rules.OnceOpen, 0.01)))));

    /// <summary>The arrows of the clue cells in an area. Their lengths are left out.</summary>
    internal static IEnumerable<Word> ArrowsIn(Grid mask, Area area) =>
        area.Positions().SelectMany(at => mask[at].Arrows.ToArray().Select(arrow => new Word(at, arrow, 0)));

    internal static void Paint(Canvas canvas, Artwork artwork, PageGeometry page, Area area) =>
        Paint(canvas, artwork, page, area, heat: null);

    private static void Paint(Canvas canvas, Artwork artwork, PageGeometry page, Area area, Heat? heat)
    {
        var (mask, cell, layers) = (artwork.Mask, page.CellSize, canvas.Layers);
        var clues = area.Positions().Where(at => mask[at].IsClue);
        if (heat is not null)
        {
            var byLevel = area.Positions().ToLookup(at => HeatLevel(heat.Score.LocalPenalty[mask.IndexOf(at)], heat.Rules));
            layers.AddRange(
                HeatColours.Select((colour, i) => new Layer(byLevel[i + 1].Select(at => page.BoxOf(at).Corners), colour)));
        }

        // On a heat map, a clue cell's own colour shows around its shade.
        layers.Add(new Layer(
            clues.Select(at => page.BoxOf(at).Shrink(heat is null ? 0 : cell / 5).Corners),
                heat is null ? artwork.Style.ClueShade : 0x8fa3b5));
        layers.Add(new Layer(clues.Where(at => mask[at].IsDouble).Select(page.Divider), artwork.Style.ClueInk, cell / 70));
        layers.Add(new Layer(page.Lines(cellsBeside: 2, area), Style.Ink, cell / 55));
        layers.Add(new Layer(page.Lines(cellsBeside: 1, area), Style.Ink, cell / 20));
        var arrows = ArrowsIn(mask, area.Grow(1))
            .Where(word => area.Contains(word.Start) || (area.Contains(word.Clue) && !mask.Bounds.Contains(word.Start)));
        layers.Add(
            new Layer(
            arrows.Where(word => !word.Arrow.IsStraight).Select(word => page.ArrowOf(word).Shaft), Style.Ink, cell / 32));
        layers.Add(new Layer(arrows.Select(word => page.ArrowOf(word).Head), Style.Ink));
        var flawed = (heat?.Score.Flaws ?? []).Select(flaw => flaw.At).Where(area.Contains).Distinct();
        layers.Add(new Layer(flawed.Select(at => page.BoxOf(at).Shrink(cell / 10).Outline), FlawMark, cell / 11));
    }

    private sealed record Heat(Score Score, Rules Rules);
}
