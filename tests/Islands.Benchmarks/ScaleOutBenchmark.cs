using System.Diagnostics;
using System.Text.Json.Nodes;
using Islands.Benchmarks.Simulation;

namespace Islands.Benchmarks;

/// <summary>A page with words on a <see cref="MeasuredCluster"/>, for each of several numbers of islands.</summary>
internal static class ScaleOutBenchmark
{
    /// <summary>Any finished page meets this target.</summary>
    private const double AnyPenalty = 1e12;

    /// <summary>A run for the first page is given up after this simulated time.</summary>
    private static readonly TimeSpan LongestWait = TimeSpan.FromMinutes(30);

    /// <param name="args">WxH[:RULES] [LANGUAGE=]LIST REPEAT-DISTANCE SECONDS SEED ISLANDS...</param>
    public static void Run(string[] args)
    {
        var (job, list) = ReadJob(args);
        foreach (int islands in args[5..].Select(int.Parse))
        {
            using var cluster = new MeasuredCluster(job, islands).Run();
            var line = new JsonObject
            {
                ["islands"] = islands,
                ["firstPageSeconds"] = cluster.FirstPageSeconds is { } seconds ? Math.Round(seconds, 2) : null,
                ["perCell"] = CheckedPerCell(cluster, job, list),
                ["peakMegabytes"] = Math.Round(ToolRun.PeakBytes(Process.GetCurrentProcess()) / 1e6),
                ["phases"] = new JsonArray([.. cluster.Phases.Select(phase => phase.Json())]),
            };
            Console.WriteLine(line.ToJsonString());
        }
    }

    /// <summary>Reads the first five arguments, and runs a small job so that the code is compiled.</summary>
    public static (PageRequest Job, ListFile List) ReadJob(string[] args)
    {
        string[] sizeAndRules = args[0].Split(':');
        int[] sides = Array.ConvertAll(sizeAndRules[0].Split('x'), int.Parse);
        var list = ListFile.Parse(args[1]);
        int repeatDistance = int.Parse(args[2]);
        double seconds = double.Parse(args[3]);
        var job = new PageRequest(new Grid(sides[0], sides[1], Cell.Free))
        {
            Rules = RulesText.Load(sizeAndRules.ElementAtOrDefault(1) ?? "single"),
            Words = list.Read(),
            RepeatDistance = repeatDistance == 0 ? null : repeatDistance,
            Seed = ulong.Parse(args[4]),
            Time = seconds == 0 ? LongestWait : TimeSpan.FromSeconds(seconds),
            Target = seconds == 0 ? AnyPenalty : null,
        };
        var warmUp = job with { Layout = new Grid(60, 50, Cell.Free), Time = TimeSpan.FromSeconds(2), Target = null };
        new MeasuredCluster(warmUp, islandCount: 2).Run().Dispose();
        return (job, list);
    }

    /// <summary>Null if no page was finished. Throws if the page does not pass <see cref="PageCheck"/>.</summary>
    public static double? CheckedPerCell(MeasuredCluster cluster, PageRequest job, ListFile list)
    {
        var page = cluster.Coordinator.Result();
        if (page.Puzzle is null)
            return null;

        PageCheck.Answers(GridText.Format(page.Mask), page.Puzzle.Rows(), list.Contains, job.RepeatDistance);
        return Math.Round(page.Score.Penalty / page.Score.Cells, 2);
    }
}
