using System.Collections.Concurrent;
using System.Text.Json.Nodes;
using static Islands.Benchmarks.Report;

namespace Islands.Benchmarks;

/// <summary>Renews the figures and the plot of the README.</summary>
internal static class Headline
{
    private const int RepeatDistance = 40;

    /// <summary>The longest comes first, so that the others run beside it.</summary>
    private static readonly Simulation[] Simulations =
    [
        new("1000x1000", Seed: 1, Islands: "64"),
        new("1000x1000", Seed: 1, Islands: "1"),
        new("300x200", Seed: 1, Islands: "1 8 64 256"),
        new("300x200", Seed: 2, Islands: "1 8 64"),
        new("300x200", Seed: 3, Islands: "1 8 64"),
    ];

    public static void Run(string plotPath)
    {
        PageBenchmarks.Pages();
        QualityBenchmarks.Quality(masks: []);

        // A simulation is charged only its own CPU time, so each core can run one.
        var oneAtATime = Partitioner.Create(Simulations, EnumerablePartitionerOptions.NoBuffering);
        var runs = oneAtATime.AsParallel().SelectMany(Simulate).ToList();
        PrintTable(runs);
        ScaleOutPlot.Draw(plotPath, runs);
    }

    /// <summary>In a process of its own, so that it pays for no other's garbage and has its own peak memory.</summary>
    private static IEnumerable<FirstPageRun> Simulate(Simulation simulation)
    {
        var (size, seed, islands) = simulation;
        string arguments = $"scale-out {size} {ScowlLists.Medium} {RepeatDistance} 0 {seed} {islands}";
        using var process = ToolRun.Start(arguments, tool: typeof(Headline).Assembly.Location);
        var errors = process.StandardError.ReadToEndAsync();
        string[] lines = process.StandardOutput.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries);
        process.WaitForExit();
        if (process.ExitCode != 0)
            throw new InvalidOperationException(errors.Result);
        return lines.Select(line => new FirstPageRun(size, JsonNode.Parse(line)));
    }

    private static void PrintTable(List<FirstPageRun> runs)
    {
        Header(
            "page (simulated)",
            "seeds",
            "islands",
            "first page",
            "against one",
            "penalty per cell",
            "busy islands: shaping, filling",
            "coordinator's load: shaping, filling",
            "peak memory");
        var rows = runs.GroupBy(run => (run.Size, run.Islands)).OrderBy(row => row.Key);
        foreach (var row in rows)
        {
            double seconds = row.Median(run => run.Seconds);
            double alone = runs.Where(run => run.Size == row.Key.Size && run.Islands == 1).Median(run => run.Seconds);
            double InPhase(int phase, string key) => row.Median(run => (double)run.Json["phases"][phase][key]);
            Row(
                row.Key.Size,
                row.Count(),
                row.Key.Islands,
                $"{seconds:F1} s",
                $"{alone / seconds:F1}×",
                $"{row.Median(run => (double)run.Json["perCell"]):F2}",
                $"{InPhase(0, "busyIslands"):F1}, {InPhase(1, "busyIslands"):F1}",
                $"{InPhase(0, "coordinatorLoad"):0%}, {InPhase(1, "coordinatorLoad"):0%}",
                $"{row.Max(run => (double)run.Json["peakMegabytes"])} MB");
        }
    }

    private sealed record Simulation(string Size, int Seed, string Islands);
}

/// <summary>One of <see cref="ScaleOutBenchmark"/>'s lines, for a page of some size.</summary>
internal sealed record FirstPageRun(string Size, JsonNode Json)
{
    public int Islands => (int)Json["islands"];

    public double Seconds => (double)Json["firstPageSeconds"];
}
