using Islands.Cluster;
using static Islands.Benchmarks.Report;

namespace Islands.Benchmarks;

/// <summary>Measures the tool on large pages, in two processes, and against another build.</summary>
internal static class ClusterBenchmarks
{
    public static void TwoProcesses()
    {
        using var folder = new TempFolder();
        ClusterKey.Create(folder["key"]);
        var pairs = OverSeeds(2, seed =>
        {
            string job = $"--size 100x100 --time 60s --seed {seed}";
            var oneProcess = ToolRun.Generate($"{job} --islands 2");
            var twoProcesses = GenerateWithWorker(job, folder["key"]);
            return (OneProcess: oneProcess, TwoProcesses: twoProcesses);
        });

        Header("100x100 in 60 s", "clean of 2", "median penalty per cell", "moves per second");
        ProcessesRow("two islands in one process", pairs.Select(pair => pair.OneProcess));
        ProcessesRow("two one-island processes, with TLS", pairs.Select(pair => pair.TwoProcesses));
    }

    public static void LargePages()
    {
        Header("page", "stop conditions", "clean", "penalty per cell", "search time", "whole run", "peak memory");
        LargePageRow("300x300", "--time 60s");
        LargePageRow("1000x1000", $"--time 10m {ToolRun.StopAtFirstResult}");
    }

    /// <summary>This build and another, given by its islands.dll, take turns.</summary>
    public static void Against(string otherBuild)
    {
        const string FirstCleanMask = $"--size 1000x1000 --time 10m {ToolRun.StopAtFirstResult}";
        var timedRuns = OverSeeds(3, seed => (
            Other: ToolRun.Generate($"--size 100x100 --time 30s --seed {seed}", otherBuild),
            Own: ToolRun.Generate($"--size 100x100 --time 15s --seed {seed}")));
        var firstMaskRuns = OverSeeds(2, seed => (
            Other: ToolRun.Generate($"{FirstCleanMask} --seed {seed}", otherBuild),
            Own: ToolRun.Generate($"{FirstCleanMask} --seed {seed}")));

        Header("", "the other build", "this one");
        Row(
            "100x100, penalty per cell in 30 s and in 15 s",
            $"{timedRuns.Median(pair => pair.Other.PerCell):F2}",
            $"{timedRuns.Median(pair => pair.Own.PerCell):F2}");
        Row(
            "1000x1000, first clean mask",
            $"{firstMaskRuns.Median(pair => pair.Other.Seconds):F1} s",
            $"{firstMaskRuns.Median(pair => pair.Own.Seconds):F1} s");
    }

    private static ToolRun GenerateWithWorker(string job, string keyFile)
    {
        string address = Ports.FreeAddress();
        string nodeOptions = $"--islands 1 --key \"{keyFile}\"";
        using var worker = ToolRun.Start($"join {address} {nodeOptions}");
        try
        {
            return ToolRun.Generate($"{job} --listen {address} --min-nodes 2 {nodeOptions}");
        }
        finally
        {
            worker.Kill();
        }
    }

    private static void ProcessesRow(string name, IEnumerable<ToolRun> runs) =>
        Row(
            name,
            runs.Count(run => run.IsClean),
            $"{runs.Median(run => run.PerCell):F2}",
            $"{runs.Median(run => run.Moves / run.Seconds):N0}");

    private static void LargePageRow(string size, string stopOptions)
    {
        var run = ToolRun.Generate($"--size {size} {stopOptions} --islands 2 --seed 1");
        Row(
            size,
            $"`{stopOptions}`",
            run.IsClean ? "yes" : "no",
            $"{run.PerCell:F2}",
            $"{run.Seconds:F0} s",
            $"{run.WallSeconds:F1} s",
            $"{run.PeakMegabytes:F0} MB");
    }
}
