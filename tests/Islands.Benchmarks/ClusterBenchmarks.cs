using static Islands.Benchmarks.Report;

namespace Islands.Benchmarks;

/// <summary>Large pages, many islands and more than one process.</summary>
internal static class ClusterBenchmarks
{
    public static void IslandCounts()
    {
        var sample = ToolRun.Generate("--size 100x100 --time 10s --islands 1 --seed 1");
        long moves = (long)(60 * sample.Moves / sample.Seconds);
        Header(
            "islands",
            $"median penalty per cell at 100x100 after {moves / 1e6:N0}M moves",
            "clean of 2",
            "against one island");
        double? first = null;
        foreach (int islands in new[] { 1, 4, 16 })
        {
            // Moves are counted, not time, so the runs may share the cores.
            var runs = OverSeeds(
                2,
                seed => ToolRun.Generate($"--size 100x100 --moves {moves} --islands {islands} --seed {seed}"),
                inParallel: true);
            double perCell = runs.Median(run => run.PerCell);
            Row(islands, $"{perCell:F2}", runs.Count(run => run.IsClean), $"{perCell / (first ??= perCell) - 1:+0.0%;-0.0%;0%}");
        }
    }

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
        foreach (var (size, stop) in new[] { ("300x300", "--time 120s"), ("1000x1000", "--time 10m --target 1e9") })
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
}
