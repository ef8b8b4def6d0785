using Islands.Puzzles.Lists;
using static Islands.Benchmarks.Report;

namespace Islands.Benchmarks;

/// <summary>Large pages, many islands and more than one process.</summary>
internal static class ClusterBenchmarks
{
    public static void TwoProcesses()
    {
        using var folder = new TempFolder();
        Islands.Cluster.ClusterKey.Create(folder["key"]);
        var pairs = OverSeeds(2, seed =>
        {
            string job = $"--size 100x100 --time 60s --seed {seed}",
                address = Ports.FreeAddress(),
                node = $"--islands 1 --key \"{folder["key"]}\"";
            var together = ToolRun.Generate($"{job} --islands 2");
            using var worker = ToolRun.Start($"join {address} {node}");
            try
            {
                return (Together: together, Apart: ToolRun.Generate($"{job} --listen {address} --min-nodes 2 {node}"));
            }
            finally
            {
                worker.Kill();
            }
        });

        Header("100x100 in 60 s", "clean of 2", "median penalty per cell", "moves per second");
        void Show(string name, IEnumerable<ToolRun> runs) =>
            Row(
                name,
                runs.Count(run => run.IsClean),
                $"{runs.Median(run => run.PerCell):F2}",
                $"{runs.Median(run => run.Moves / run.Seconds):N0}");
        Show("two islands in one process", pairs.Select(pair => pair.Together));
        Show("two one-island processes, with TLS", pairs.Select(pair => pair.Apart));
    }

    public static void LargePages()
    {
        Header("page", "stop conditions", "clean", "penalty per cell", "search time", "whole run", "peak memory");

        // Any clean mask meets this target, so the second run shows how soon one is there.
        foreach (var (size, stop) in new[] { ("300x300", "--time 60s"), ("1000x1000", "--time 10m --target 1e9") })
        {
            var run = ToolRun.Generate($"--size {size} {stop} --islands 2 --seed 1");
            Row(
                size,
                $"`{stop}`",
                run.IsClean ? "yes" : "no",
                $"{run.PerCell:F2}",
                $"{run.Seconds:F0} s",
                $"{run.WallSeconds:F1} s",
                $"{run.PeakMegabytes:F0} MB");
        }
    }

    /// <summary>This build and another, given by its islands.dll, take turns.</summary>
    public static void Against(string other)
    {
        const string First = "--size 1000x1000 --time 10m --target 1e9";
        var pages = OverSeeds(3, seed => (
            Other: ToolRun.Generate($"--size 100x100 --time 30s --seed {seed}", other),
            Own: ToolRun.Generate($"--size 100x100 --time 15s --seed {seed}")));
        var firsts = OverSeeds(2, seed => (
            Other: ToolRun.Generate($"{First} --seed {seed}", other), Own: ToolRun.Generate($"{First} --seed {seed}")));
        Header("", "the other build", "this one");
        Row("100x100, penalty per cell in 30 s and in 15 s", $"{pages.Median(pair => pair.Other.PerCell):F2}",
            $"{pages.Median(pair => pair.Own.PerCell):F2}");
        Row("1000x1000, first clean mask", $"{firsts.Median(pair => pair.Other.Seconds):F1} s",
            $"{firsts.Median(pair => pair.Own.Seconds):F1} s");
    }
}
