using static Islands.Benchmarks.Report;

namespace Islands.Benchmarks;

/// <summary>Measures the penalties of the masks that a user gets from the tool, with two islands.</summary>
internal static class QualityBenchmarks
{
    public static void Quality(string[] masks)
    {
        if (masks.Length > 0)
        {
            CompareWithMasks(masks);
            return;
        }

        PageHeader();
        PageRow("20x20", seconds: 1, seeds: 10, "--rules single");

        // No mask meets this target, but setting one turns off the steering by seed.
        PageRow("20x20", seconds: 1, seeds: 10, "--target 0");
        PageRow("100x100", seconds: 15, seeds: 1, "--rules single");
        PageRow("14x9", seconds: 1, seeds: 5, "--rules double");
        PageRow("14x9", seconds: 1, seeds: 5, "--rules double --target 0");
    }

    private static void PageHeader() =>
        Header(
            "page",
            "options",
            "time",
            "seeds",
            "clean",
            "median penalty",
            "per cell",
            "range",
            "longest run",
            "peak memory",
            "cells that differ between seeds: least, median");

    private static void PageRow(string size, int seconds, int seeds, string options)
    {
        var runs = OverSeeds(seeds, seed =>
            ToolRun.Generate($"--size {size} --time {seconds}s --islands 2 --seed {seed} {options}"));
        var differences = ToolRun.PairwiseDifferences(runs);
        Row(
            size,
            options,
            $"{seconds} s",
            seeds,
            runs.Count(run => run.IsClean),
            $"{runs.Median(run => run.Penalty):N0}",
            $"{runs.Median(run => run.PerCell):F2}",
            $"{runs.Min(run => run.Penalty):N0}–{runs.Max(run => run.Penalty):N0}",
            $"{runs.Max(run => run.WallSeconds):F1} s",
            $"{runs.Max(run => run.PeakMegabytes):F0} MB",
            seeds == 1 ? "" : $"{differences.Min():0%}, {differences.Median():0%}");
    }

    /// <summary>Generates masks of the same shape as each given mask, and compares the penalties.</summary>
    private static void CompareWithMasks(string[] paths)
    {
        using var folder = new TempFolder();
        Header("mask", "shape", "its penalty", "clean of 5", "median penalty after 5 s", "lower by");
        foreach (string path in paths)
        {
            var mask = GridText.ReadMask(path);
            string layout = folder.Write("shape.layout", GridText.Format(mask.Shape()));
            var runs = OverSeeds(5, seed =>
                ToolRun.Generate($"--layout \"{layout}\" --time 5s --islands 2 --seed {seed}"));
            double givenPenalty = Scorer.Score(mask, Rules.Unlimited).Penalty;
            double generatedPenalty = runs.Median(run => run.Penalty);
            Row(
                Path.GetFileName(path),
                $"{mask.Width}x{mask.Height}",
                $"{givenPenalty:N0}",
                runs.Count(run => run.IsClean),
                $"{generatedPenalty:N0}",
                $"{1 - generatedPenalty / givenPenalty:0.0%}");
        }
    }
}
