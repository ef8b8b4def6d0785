namespace Islands.Rendering;

/// <summary>Draws a mask as a puzzle page, or with its local penalties as a heat map.</summary>
public static class MaskPainter
{
    internal const int Ink = 0x1c1c1c;

    private const double CellMillimetres = 10;
    private const int ClueShade = 0xd9e6f2, FlawMark = 0x0033cc;

    /// <summary>From cold to hot; the last is for the penalty of a dead end and more.</summary>
    private static readonly int[] HeatColours = [0xfff6d8, 0xffe9a8, 0xffd579, 0xffb954, 0xfd963c, 0xf56a2b, 0xe23a20, 0xb81414];

    /// <summary>
    /// With <paramref name="heatBy"/>, cells are shaded by their penalty under those rules and flaws are framed.
    /// </summary>
    public static Drawing Draw(Grid mask, Sheet sheet, Rules? heatBy = null)
    {
        var (drawing, page) = sheet.Lay(mask, CellMillimetres);
        Paint(drawing, mask, page, heatBy);
        return drawing;
    }

    /// <summary>
    /// The step of the heat scale for a local penalty, from 0 for none to 8. It grows with the square root, so that small
    /// penalties show.
    /// </summary>
    public static int HeatLevel(double localPenalty, Rules rules) =>
        (int)
            Math.Min(
                HeatColours.Length,
                Math.Round(HeatColours.Length * Math.Sqrt(localPenalty / Math.Max(rules.DeadEnd, Math.Max(rules.OnceOpen, 0.01)))));

    internal static void Paint(Drawing drawing, Grid mask, PageGeometry page, Rules? heatBy)
    {
        double cell = page.CellSize;
        var clues = mask.Positions().Where(at => mask[at].IsClue);
        var layers = drawing.Layers;
        var score = heatBy is null ? null : Scorer.Score(mask, heatBy);
        if (score is not null)
        {
            var byLevel = mask.Positions().ToLookup(at => HeatLevel(score.LocalPenalty[mask.IndexOf(at)], heatBy!));
            layers.AddRange(
                HeatColours.Select((colour, i) => new Layer(byLevel[i + 1].Select(at => page.BoxOf(at).Corners), colour)));
        }

        // On a heat map, a clue cell's own colour shows around its shade.
        layers.Add(
            new Layer(
                clues.Select(at => page.BoxOf(at).Shrink(score is null ? 0 : cell / 5).Corners),
                score is null ? ClueShade : 0x8fa3b5));
        layers.Add(new Layer(clues.Where(at => mask[at].IsDouble).Select(page.Divider), Ink, cell / 70));
        layers.Add(new Layer(page.Lines(cellsBeside: 2), Ink, cell / 55));
        layers.Add(new Layer(page.Lines(cellsBeside: 1), Ink, cell / 20));
        layers.Add(
            new Layer(mask.Words().Where(word => !word.Arrow.IsStraight).Select(word => page.ArrowOf(word).Shaft), Ink, cell / 32));
        layers.Add(new Layer(mask.Words().Select(word => page.ArrowOf(word).Head), Ink));
        if (score is not null)
        {
            var frames = score.Flaws.Select(flaw => flaw.At).Distinct().Select(at => page.BoxOf(at).Shrink(cell / 10).Corners);
            layers.Add(new Layer(frames.Select(corners => corners.Append(corners[0]).ToArray()), FlawMark, cell / 11));
        }
    }
}
