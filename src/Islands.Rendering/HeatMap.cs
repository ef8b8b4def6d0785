namespace Islands.Rendering;

/// <summary>Shows where a mask's penalty comes from: shades each cell by its share, and frames the flaws.</summary>
internal sealed class HeatMap(Grid mask, Rules rules)
{
    /// <summary>The penalty at the hot end of the scale is at least this, which avoids dividing by zero.</summary>
    private const double MinHottestPenalty = 0.01;

    /// <summary>A blue that stands out on every colour of the scale.</summary>
    private const int FlawFrameColour = 0x0033cc;

    /// <summary>A flaw's frame lies inside its cell, by the cell size divided by this.</summary>
    private const double FlawFrameInsetDivisor = 10;

    /// <summary>A flaw's frame is as thick as the cell size divided by this.</summary>
    private const double FlawFrameLineDivisor = 11;

    /// <summary>Levels 1 to 8, from cold to hot. The last is for the penalty of a dead end and more.</summary>
    private static readonly int[] LevelColours =
        [0xfff6d8, 0xffe9a8, 0xffd579, 0xffb954, 0xfd963c, 0xf56a2b, 0xe23a20, 0xb81414];

    private readonly Score score = Scorer.Score(mask, rules);

    /// <inheritdoc cref="MaskPainter.HeatLevel"/>
    public static int LevelOf(double localPenalty, Rules rules)
    {
        int hottestLevel = LevelColours.Length;
        double hottestPenalty = Math.Max(rules.DeadEnd, Math.Max(rules.OnceOpen, MinHottestPenalty));
        double level = Math.Round(hottestLevel * Math.Sqrt(localPenalty / hottestPenalty));
        return (int)Math.Min(hottestLevel, level);
    }

    /// <summary>Cells of level 0 stay white.</summary>
    public void PaintShades(Canvas canvas, PageGeometry page, Area area)
    {
        var cellsByLevel = area.Positions().ToLookup(at => LevelOf(score.LocalPenalty[mask.IndexOf(at)], rules));
        for (int level = 1; level <= LevelColours.Length; level++)
        {
            var squares = cellsByLevel[level].Select(at => page.BoxOf(at).Corners);
            canvas.Layers.Add(new Layer(squares, LevelColours[level - 1]));
        }
    }

    public void PaintFlaws(Canvas canvas, PageGeometry page, Area area)
    {
        double inset = page.CellSize / FlawFrameInsetDivisor;
        var flawedCells = score.Flaws.Select(flaw => flaw.At).Where(area.Contains).Distinct();
        var frames = flawedCells.Select(at => page.BoxOf(at).Shrink(inset).Outline);
        canvas.Layers.Add(new Layer(frames, FlawFrameColour, page.CellSize / FlawFrameLineDivisor));
    }
}
