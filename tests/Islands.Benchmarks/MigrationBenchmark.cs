using static Islands.Benchmarks.Report;

namespace Islands.Benchmarks;

/// <summary>What migrants give the thesis's memetic algorithm, on a <see cref="SimulatedCluster"/>.</summary>
internal static class MigrationBenchmark
{
    private const int Seeds = 4;
    private const int IslandCount = 8;

    private static readonly (string Name, TimeSpan Period)[] Periods =
        [("never", TimeSpan.MaxValue), ("2s", TimeSpan.FromSeconds(2)), ("500ms", TimeSpan.FromMilliseconds(500))];

    private static readonly PageRequest Job = new(new Grid(13, 13, Cell.Free))
    {
        Algorithm = Algorithm.Memetic,
        Settings = ["n=6", "bw=500", "bs=2500"],
        Moves = 6_000_000,
    };

    public static void Run()
    {
        Header("--migrate-every", "mean penalty", "best", "worst");
        foreach (var (name, period) in Periods)
        {
            double[] penalties = OverSeeds(Seeds, seed => PenaltyOf(period, seed), inParallel: true);
            Row(name, $"{penalties.Average():N0}", $"{penalties.Min():N0}", $"{penalties.Max():N0}");
        }
    }

    private static double PenaltyOf(TimeSpan period, ulong seed) =>
        new SimulatedCluster(Job with { MigrateEvery = period, Seed = seed }, IslandCount).Run().Status.Penalty;
}
