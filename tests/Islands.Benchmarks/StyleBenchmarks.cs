using Islands.Masks.Scoring;
using static Islands.Benchmarks.Report;

namespace Islands.Benchmarks;

/// <summary>Measures how closely masks match a publisher's style.</summary>
internal static class StyleBenchmarks
{
    /// <summary>Calibrates on the first half of some French masks, and compares with the second.</summary>
    public static void French(string[] paths)
    {
        using var folder = new TempFolder();
        var masks = Array.ConvertAll(paths, path => GridText.ReadMask(path));
        int half = masks.Length / 2;
        var heldOut = masks[half..];
        string samples = string.Join(' ', paths[..half].Select(path => $"\"{path}\""));
        string calibratedRules = folder["rules.json"];
        ToolRun.ToEnd($"calibrate {samples} --out \"{calibratedRules}\"");

        Header(
            "masks",
            "distance to the held-out lengths",
            "crossed",
            "double cells",
            "in chains",
            "worst part from the mix");
        StyleRow("calibrated on", masks[..half], heldOut);
        foreach (var (name, rules) in new[] { ("french", "french"), ("calibrated", calibratedRules) })
        {
            foreach (var (size, seeds) in new[] { ("14x9", 10), ("50x50", 1), ("200x200", 1) })
            {
                var generated = CleanMasks($"--size {size} --rules \"{rules}\"", seeds);
                StyleRow($"{name}, {size}", generated, heldOut, RulesText.Load(rules));
            }
        }
    }

    public static void German()
    {
        Header(
            "page", "seeds", "commonest length, at most", "in chains", "penalty per cell under single: median, range");
        foreach (var (size, seeds) in new[] { ("16x16", 5), ("100x100", 2) })
        {
            var masks = CleanMasks($"--size {size} --rules german", seeds);
            var statistics = Array.ConvertAll(masks, mask => StatisticsOf([mask]));
            double commonestShare = statistics.Max(ofMask => ofMask.WordLengths.Keys.Max(ofMask.ShareOfLength));
            double[] perCell = Array.ConvertAll(statistics, ofMask => ofMask.MeanPenalty / ofMask.Cells);
            Row(
                size,
                seeds,
                $"{commonestShare:P0}",
                $"{Chains.Share(masks):P0}",
                $"{perCell.Median():F2}, {perCell.Min():F2}–{perCell.Max():F2}");
        }
    }

    private static void StyleRow(string name, Grid[] masks, Grid[] heldOut, Rules rules = null)
    {
        var statistics = StatisticsOf(masks);
        var worstPart = rules is null ? null : MixDistance.Of(rules.Mix, masks, statistics).WorstPart;
        Row(
            name,
            $"{statistics.LengthDistanceTo(StatisticsOf(heldOut)):F3}",
            $"{statistics.CrossedShare:P1}",
            $"{statistics.DoubleShare:P0}",
            $"{Chains.Share(masks):P0}",
            $"{worstPart?.Lengths:F2}");
    }

    private static Grid[] CleanMasks(string options, int seeds) =>
        OverSeeds(seeds, seed =>
        {
            var run = ToolRun.Generate($"{options} --islands 2 --seed {seed}");
            if (run is null || !run.IsClean)
                throw new InvalidOperationException($"No clean mask for {options}.");
            return run.Mask;
        });

    private static MaskStatistics StatisticsOf(Grid[] masks) =>
        new([.. masks.Select(mask => Scorer.Score(mask, Rules.Unlimited))]);
}
