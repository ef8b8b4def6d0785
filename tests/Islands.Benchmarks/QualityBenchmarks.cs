using Islands.Puzzles.Lists;
using static Islands.Benchmarks.Report;

namespace Islands.Benchmarks;

/// <summary>What a user gets from the tool, with two islands.</summary>
internal static class QualityBenchmarks
{
    public static void Quality(string[] masks)
    {
        if (masks.Length > 0)
            Shapes(masks);
        else
            Pages("--rules single", ("20x20", 1, 10), ("20x20", 10, 10), ("100x100", 15, 3));
    }

    /// <summary>No mask meets this target, but setting one turns off the steering by seed.</summary>
    public static void Unsteered() => Pages("--target 0", ("20x20", 10, 10));

    public static void DoubleClues() => Pages("--rules double", ("14x9", 2, 5), ("20x20", 10, 5));

    public static void ScaledRules()
    {
        using var folder = new TempFolder();
        Header("preset", "penalties times", "median penalty at 30x30 after 30M moves, divided by that factor");
        foreach (var (name, rules) in new[] { ("single", Rules.SingleClues), ("double", Rules.DoubleClues) })
        {
            foreach (double factor in new[] { 1, 10, 0.1 })
            {
                string file = folder.Write("rules.json", RulesText.Format(Scaled(rules, factor)));
                var runs = OverSeeds(
                    6,
                    seed => ToolRun.Generate($"--size 30x30 --moves 30000000 --islands 1 --seed {seed} --rules \"{file}\""),
                    inParallel: true);
                Row(name, factor, $"{runs.Median(run => run.Penalty) / factor:N0}");
            }
        }
    }

    private static void Pages(string options, params (string Size, int Seconds, int Seeds)[] pages)
    {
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
        foreach (var (size, seconds, seeds) in pages)
        {
            var runs = OverSeeds(seeds, seed =>
                ToolRun.Generate($"--size {size} --time {seconds}s --islands 2 --seed {seed} {options}"));
            double[] differences =
            [
                .. runs.SelectMany((one, i) => runs.Take(i).Select(other => one.Mask.DistanceTo(other.Mask) / (double)one.Cells)),
            ];
            Row(
                size,
                $"{seconds} s",
                seeds,
                runs.Count(run => run.IsClean),
                $"{runs.Median(run => run.Penalty):N0}",
                $"{runs.Median(run => run.PerCell):F2}",
                $"{runs.Min(run => run.Penalty):N0}–{runs.Max(run => run.Penalty):N0}",
                $"{runs.Max(run => run.WallSeconds):F1} s",
                $"{runs.Max(run => run.PeakMegabytes):F0} MB", $"{differences.Min():0%}, {differences.Median():0%}");
        }
    }

    private static void Shapes(string[] paths)
    {
        using var folder = new TempFolder();
        Header("mask", "shape", "its penalty", "clean of 5", "median penalty after 5 s", "lower by");
        foreach (string path in paths)
        {
            var mask = GridText.ReadMask(path);
            string layout = folder.Write("shape.layout", GridText.Format(mask.Shape()));
            var runs = OverSeeds(5, seed => ToolRun.Generate($"--layout \"{layout}\" --time 5s --islands 2 --seed {seed}"));
            double theirs = Scorer.Score(mask, Rules.Unlimited).Penalty, ours = runs.Median(run => run.Penalty);
            Row(
                Path.GetFileName(path),
                $"{mask.Width}x{mask.Height}",
                $"{theirs:N0}",
                runs.Count(run => run.IsClean),
                $"{ours:N0}",
                $"{1 - ours / theirs:0.0%}");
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
            Clusters = [.. rules.Clusters.Select(row => System.Collections.Immutable.ImmutableArray.CreateRange(row, Times))],
            PerFurtherClusterCell = Times(rules.PerFurtherClusterCell),
            PerClueCell = Times(rules.PerClueCell),
        };
    }
}
