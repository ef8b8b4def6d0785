using System.Text.Json.Nodes;
using static Islands.Benchmarks.Report;

namespace Islands.Benchmarks;

/// <summary>256 real islands in four processes, with TLS, and what they cost a coordinator that hosts none.</summary>
internal static class CoordinatorBenchmark
{
    private const int Workers = 4, IslandsEach = 64;

    public static void Run()
    {
        using var folder = new TempFolder();
        Islands.Cluster.ClusterKey.Create(folder["key"]);
        string address = Ports.FreeAddress(), key = $"--key \"{folder["key"]}\"";
        var workers = OverSeeds(Workers, _ => ToolRun.Start($"join {address} --islands {IslandsEach} {key}"));
        using var coordinator = ToolRun.Start(
            $"generate --size 1000x1000 --moves 2500000000 --seed 1 --islands 0 --min-nodes {Workers + 1} "
                + $"--listen {address} {key} --log-format json --out \"{folder["page.mask"]}\"");
        try
        {
            Header("phase", "islands", "busy", "migrations per second", "coordinator's CPU time per migration",
                "its share of a core");
            var (migrations, cpu, clock) = (0, TimeSpan.Zero, System.Diagnostics.Stopwatch.StartNew());
            while (coordinator.StandardError.ReadLine() is { } text && JsonNode.Parse(text) is var line)
            {
                if (line["phase"] is null)
                {
                    Console.Error.WriteLine(line["message"]);
                    continue;
                }

                coordinator.Refresh();
                var (count, used) = ((int)line["migrations"] - migrations, coordinator.TotalProcessorTime - cpu);
                Row(
                    line["phase"],
                    line["islands"],
                    line["busy"],
                    $"{count / clock.Elapsed.TotalSeconds:F0}",
                    $"{used.TotalMilliseconds / count:F1} ms",
                    $"{used / clock.Elapsed:0%}");
                (migrations, cpu, clock) = (migrations + count, cpu + used, System.Diagnostics.Stopwatch.StartNew());
            }
        }
        finally
        {
            Array.ForEach([.. workers, coordinator], process => process.Kill());
        }
    }
}
