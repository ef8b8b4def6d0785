using Islands.Cluster;
using static Islands.Benchmarks.Report;

namespace Islands.Benchmarks;

/// <summary>What islands add and faults take away, on a <see cref="SimulatedCluster"/>.</summary>
/// <remarks>Figures are means over seeds.</remarks>
internal static class ScalingBenchmarks
{
    public static void EqualMoves()
    {
        Header("page", "moves", "seeds", "islands", "penalty per cell", "against one",
            "least share of an even one", "not clean");
        (int, long, int, int[])[] budgets =
            [(50, 300_000_000, 4, [1, 16, 64]), (100, 150_000_000, 6, [1, 16]), (100, 1_500_000_000, 2, [1, 16])];
        foreach (var (side, moves, seeds, counts) in budgets)
        {
            double? one = null;
            foreach (int islands in counts)
            {
                var ends = Ends(seeds, seed =>
                    new SimulatedCluster(JobOf(side, side, new(Moves: moves), seed), islands).Run());
                double perCell = ends.Average(end => end.Penalty) / side / side;
                double least = ends.Min(end => end.Nodes.Min(node => node.Moves)) * islands / (double)moves;
                Row($"{side}x{side}", $"{moves / 1e6:N0}M", seeds, islands, $"{perCell:F2}",
                    Change(perCell, one ??= perCell), $"{least:0%}", ends.Count(end => end.Flaws > 0));
            }
        }
    }

    /// <summary>The islands are slow, so that two cores can stand in for 256.</summary>
    public static void EqualTime()
    {
        int[] counts = [1, 4, 16, 64, 256];
        Header(["page", "moves of one island", "seeds", .. counts.Select(count => $"{count}")]);
        foreach (var (width, height, moves, seeds) in new[] { (20, 20, 1e6, 4), (50, 50, 2e6, 2), (300, 200, 12e6, 2) })
        {
            var stop = new StopConditions(TimeSpan.FromSeconds(60));
            var figures = counts
                .Select(islands => Ends(seeds, seed =>
                    new SimulatedCluster(JobOf(width, height, stop, seed), islands, speed: moves / 60).Run()))
                .Select(ends => ends.Any(end => end.Flaws > 0)
                    ? "not clean"
                    : $"{ends.Average(end => end.Penalty) / width / height:F2}");
            Row([$"{width}x{height}", $"{moves / 1e6}M", seeds, .. figures]);
        }
    }

    public static void Disturbances()
    {
        const int Seeds = 16;
        var stop = new StopConditions(TimeSpan.FromSeconds(8));
        var shorter = new StopConditions(TimeSpan.FromSeconds(10));
        Header("run", "penalty per cell", "undisturbed", "change");
        Compare("200x200, killed three times", 200, seed => Killed(JobOf(200, 200, stop, seed)), seed =>
            new(JobOf(200, 200, stop, seed), 2));
        Compare("100x100, a second node joins at a quarter of the time", 100, Joined, seed =>
            new(JobOf(100, 100, new(1.75 * shorter.Time), seed), 1));

        SimulatedCluster Joined(ulong seed)
        {
            var cluster = new SimulatedCluster(JobOf(100, 100, shorter, seed), 1);
            cluster.Run(now => now.Elapsed >= shorter.Time / 4);
            cluster.Add(1);
            return cluster;
        }

        static void Compare(
            string name, int side, Func<ulong, SimulatedCluster> disturbed, Func<ulong, SimulatedCluster> calm)
        {
            double PerCell(Func<ulong, SimulatedCluster> run) =>
                Ends(Seeds, seed => run(seed).Run()).Average(end => end.Penalty) / side / side;
            var (with, without) = (PerCell(disturbed), PerCell(calm));
            Row(name, $"{with:F2}", $"{without:F2}", Change(with, without));
        }
    }

    public static void ThesisMigration()
    {
        const int Seeds = 4;
        Header("the memetic algorithm, n = 6, 8 islands, 6M evaluations at 13x13", "penalty", "best", "worst");
        string[] settings = ["n=6", "bw=500", "bs=2500"];
        foreach (string name in new[] { "never", "2s", "500ms" })
        {
            var job = JobOf(13, 13, new(Moves: 6_000_000), 0) with
            {
                Algorithm = Algorithm.Memetic,
                Settings = settings,
                MigrateEvery = name == "never" ? TimeSpan.MaxValue : Durations.Parse(name, "the period"),
            };
            var results = Ends(Seeds, seed => new SimulatedCluster(job with { Seed = seed }, 8).Run());
            double[] ends = [.. results.Select(end => end.Penalty)];
            Row(name, $"{ends.Average():N0}", $"{ends.Min():N0}", $"{ends.Max():N0}");
        }
    }

    /// <summary>At random moments, the job is saved to a checkpoint file and taken up by a new coordinator.</summary>
    private static SimulatedCluster Killed(PageRequest job)
    {
        using var folder = new TempFolder();
        var (cluster, random) = (new SimulatedCluster(job, 2), new Random((int)job.Seed));
        foreach (double share in Enumerable.Range(0, 3).Select(_ => random.NextDouble()).Order())
        {
            var progress = cluster.Run(now => now.Elapsed >= share * job.Time).Coordinator.Progress();
            CheckpointFile.OpenFor(folder["job"], job, true).Save(progress, Serilog.Core.Logger.None);
            cluster = new SimulatedCluster(job, 2, CheckpointFile.OpenFor(folder["job"], job, true).Resumed);
        }

        return cluster;
    }

    private static PageRequest JobOf(int width, int height, StopConditions stop, ulong seed) =>
        new Job(new Grid(width, height, Cell.Free), Rules.SingleClues, stop, seed).ToRequest();

    private static JobStatus[] Ends(int seeds, Func<ulong, SimulatedCluster> run) =>
        OverSeeds(seeds, seed => run(seed).Status, inParallel: true);

    private static string Change(double value, double from) => $"{value / from - 1:+0.0%;-0.0%;0%}";
}
