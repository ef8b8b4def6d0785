using Islands.Masks.Scoring;
using Islands.Puzzles.Lists;
using Islands.Search.Annealing;
using static Islands.Benchmarks.Report;

namespace Islands.Benchmarks;

/// <summary>Whether masks pass for a paper's own, and differ from seed to seed.</summary>
internal static class StyleBenchmarks
{
    private const int Seeds = 20;

    /// <summary>Calibrates on the first half of some French masks, and compares with the second.</summary>
    public static void French(string[] paths)
    {
        using var folder = new TempFolder();
        var masks = Array.ConvertAll(paths, path => GridText.ReadMask(path));
        Grid[] learnt = masks[..(masks.Length / 2)], heldOut = masks[(masks.Length / 2)..];
        string samples = string.Join(' ', paths[..learnt.Length].Select(path => $"\"{path}\""));
        ToolRun.ToEnd($"calibrate {samples} --out \"{folder["rules.json"]}\"");

        Header("masks", "distance to the held-out lengths", "crossed", "double cells", "in chains", "worst part from the mix");
        void Compare(string name, Grid[] made, Rules rules = null)
        {
            var of = Measure(made);
            var worst = rules is null ? null : MixDistance.Of(rules.Mix, made, of).WorstPart;
            Row(
                name, $"{of.LengthDistanceTo(Measure(heldOut)):F3}", $"{of.CrossedShare:P1}", $"{of.DoubleShare:P0}",
                $"{Chains.Share(made):P0}", $"{worst?.Lengths:F2}");
        }

        Compare("calibrated on", learnt);
        foreach (var (name, rules) in new[] { ("french", "french"), ("calibrated", folder["rules.json"]) })
        {
            foreach (var (size, seeds) in new[] { ("14x9", 10), ("50x50", 1), ("200x200", 1) })
                Compare($"{name}, {size}", Masks($"--size {size} --rules \"{rules}\"", seeds), RulesText.Load(rules));
        }
    }

    public static void German()
    {
        Header("page", "seeds", "commonest length, at most", "in chains", "penalty per cell under single: median, range");
        foreach (var (size, seeds) in new[] { ("16x16", 5), ("100x100", 2) })
        {
            var masks = Masks($"--size {size} --rules german", seeds);
            var each = Array.ConvertAll(masks, mask => Measure([mask]));
            double[] perCell = Array.ConvertAll(each, of => of.MeanPenalty / of.Cells);
            Row(
                size, seeds, $"{each.Max(of => of.WordLengths.Keys.Max(of.ShareOfLength)):P0}", $"{Chains.Share(masks):P0}",
                $"{perCell.Median():F2}, {perCell.Min():F2}–{perCell.Max():F2}");
        }
    }

    /// <summary>With one island for each seed, and with the moves that two make in about the default time.</summary>
    public static void Variety(string otherBuild)
    {
        Header("page", "rules", "build", "mean penalty", "pairs of 190 within 10% of the cells", "least difference");
        foreach (var (size, rules) in new[] { ("13x13", "single"), ("20x20", "single"), ("14x9", "double"), ("20x20", "double") })
        {
            foreach (string tool in new[] { otherBuild, null })
            {
                string options = $"--size {size} --rules {rules} --moves {(size == "20x20" ? 100 : 50)}000000 --islands 1";
                var runs = OverSeeds(Seeds, seed => ToolRun.Generate($"{options} --seed {seed}", tool), inParallel: true);
                var differences = runs.SelectMany((one, i) => runs.Take(i).Select(other => one.Mask.DistanceTo(other.Mask)))
                    .Select(cells => cells / (double)runs[0].Cells).ToList();
                Row(
                    size, rules, tool is null ? "this" : "other", $"{runs.Average(run => run.Penalty):N0}",
                    differences.Count(share => share < 0.1), $"{differences.Min():P0}");
            }
        }
    }

    private static Grid[] Masks(string options, int seeds) =>
        OverSeeds(seeds, seed => ToolRun.Generate($"{options} --islands 2 --seed {seed}") is { IsClean: true } run
            ? run.Mask
            : throw new InvalidOperationException($"No clean mask for {options}."));

    private static MaskStatistics Measure(Grid[] masks) => new([.. masks.Select(mask => Scorer.Score(mask, Rules.Unlimited))]);
}
