using System.Text.Json.Nodes;
using Islands.Benchmarks.Simulation;

namespace Islands.Benchmarks;

/// <summary>What a slow worker, a silent worker or a stop and restart costs a page with words.</summary>
internal static class SetbackBenchmark
{
    private const double SlowSpeed = 1.0 / 50;

    /// <summary>The job is stopped at these shares of its time: in the slow shaping, its filling and after.</summary>
    private static readonly double[] StoppingShares = [0.25, 0.45, 0.75];

    /// <param name="args">WxH[:RULES] [LANGUAGE=]LIST REPEAT-DISTANCE SECONDS SEED ISLANDS</param>
    public static void Run(string[] args)
    {
        var (job, list) = ScaleOutBenchmark.ReadJob(args);
        int islands = int.Parse(args[5]);
        var line = new JsonObject();

        long moves = Measure("undisturbed", job, extraSpeed: null);
        Measure("slow", job, SlowSpeed);
        Measure("silent", job, extraSpeed: 0);
        foreach (double share in StoppingShares)
        {
            using var stopped = new MeasuredCluster(job, islands).Run(share * job.Time.Value.TotalSeconds);
            using var resumed = new MeasuredCluster(job, islands, stopped.Coordinator.Progress()).Run();
            Record($"resumedAt{share * 100:F0}", resumed);
        }

        var byMoves = job with { Time = null, Moves = moves };
        Measure("undisturbedByMoves", byMoves, extraSpeed: null);
        Measure("slowByMoves", byMoves, SlowSpeed);
        Measure("silentByMoves", byMoves, extraSpeed: 0);
        Console.WriteLine(line.ToJsonString());

        long Measure(string name, PageRequest request, double? extraSpeed)
        {
            using var cluster = new MeasuredCluster(request, islands);
            if (extraSpeed is { } speed)
                cluster.AddIsland(speed);
            Record(name, cluster.Run());
            return cluster.Coordinator.Progress().Moves;
        }

        void Record(string name, MeasuredCluster cluster) =>
            line[name] = ScaleOutBenchmark.CheckedPerCell(cluster, job, list);
    }
}
