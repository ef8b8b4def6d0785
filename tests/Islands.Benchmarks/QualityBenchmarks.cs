using System.Collections.Immutable;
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
        PageRow("20x20", seconds: 10, seeds: 10, "--rules single");
        PageRow("100x100", seconds: 15, seeds: 3, "--rules single");
    }

    public static void Unsteered()
    {
        // No mask meets this target, but setting one turns off the steering by seed.
        PageHeader();
        PageRow("20x20", seconds: 10, seeds: 10, "--target 0");
    }

    public static void DoubleClues()
    {
        PageHeader();
        PageRow("14x9", seconds: 2, seeds: 5, "--rules double");
        PageRow("20x20", seconds: 10, seeds: 5, "--rules double");
    }

    public static void ScaledRules()
    {
        using var folder = new TempFolder();
        Header("preset", "penalties times", "median penalty at 30x30 after 30M moves, divided by that factor");
        foreach (var (name, rules) in new[] { ("single", Rules.SingleClues), ("double", Rules.DoubleClues) })
        {
            foreach (double factor in new[] { 1, 10, 0.1 })
            {
                string file = folder.Write("rules.json", RulesText.Format(Scaled(rules, factor)));
                string options = $"--size 30x30 --moves 30000000 --islands 1 --rules \"{file}\"";
                var runs = OverSeeds(6, seed => ToolRun.Generate($"{options} --seed {seed}"), inParallel: true);
                Row(name, factor, $"{runs.Median(run => run.Penalty) / factor:N0}");
            }
        }
    }

    private static void PageHeader() =>
        Header(
            "page",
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
            $"{seconds} s",
            seeds,
            runs.Count(run => run.IsClean),
            $"{runs.Median(run => run.Penalty):N0}",
            $"{runs.Median(run => run.PerCell):F2}",
            $"{runs.Min(run => run.Penalty):N0}–{runs.Max(run => run.Penalty):N0}",
            $"{runs.Max(run => run.WallSeconds):F1} s",
            $"{runs.Max(run => run.PeakMegabytes):F0} MB",
            $"{differences.Min():0%}, {differences.Median():0%}");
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

    private static Rules Scaled(Rules rules, double factor)
    {
        double Times(double points) => Math.Round(points * factor, 2);
        return rules with
        {
            Uncovered = Times(rules.Uncovered),
            Overlapped = Times(rules.Overlapped),
            OnceEnclosed = Times(rules.OnceEnclosed),
            OnceOpen = Times(rules.OnceOpen),
            WordLengths = [.. rules.WordLengths.Select(Times)],
            PerFurtherLetter = Times(rules.PerFurtherLetter),
            LongCrossingFactor = Times(rules.LongCrossingFactor),
            OpenStart = Times(rules.OpenStart),
            DeadEnd = Times(rules.DeadEnd),
            Clusters = [.. rules.Clusters.Select(row => ImmutableArray.CreateRange(row, Times))],
            PerFurtherClusterCell = Times(rules.PerFurtherClusterCell),
            PerClueCell = Times(rules.PerClueCell),
        };
    }
}
