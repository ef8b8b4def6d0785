using CsCheck;
using Islands.Cluster.Coordination;
using Islands.Search.Planning;

namespace Islands.Cluster.Tests;

/// <summary>How the plan follows the islands that are there, on a simulated clock.</summary>
public class PlanningTests
{
    private static readonly PageRequest Large =
        new(Generators.Page(70, 60)) { Time = TimeSpan.FromSeconds(10), Seed = 1 };

    [Fact]
    public void While_a_page_cools_no_two_islands_hold_the_same_cell_and_afterwards_all_are_busy()
    {
        var (coolingLooks, mostBusy) = (0, 0);
        var end = new SimulatedCluster(Large with { Time = null, Moves = 12_000_000 }, 24).Run(now =>
        {
            var held = now.Nodes.SelectMany(node => node.Areas).ToList();
            if (now.Stage == Stage.Cooling && ++coolingLooks > 0)
                Assert.Distinct(held.SelectMany(area => area.Positions()));
            mostBusy = Math.Max(mostBusy, now.BusyIslands);
            return false;
        }).Status;
        Assert.Equal((true, 24, 0), (coolingLooks > 8, mostBusy, end.Flaws));
        Assert.All(end.Nodes, node => Assert.InRange(node.Moves, 1, 3 * 12_000_000 / 24));
    }

    [Fact]
    public void Whenever_machines_come_or_go_the_page_is_cooled_in_time_and_ends_clean() =>
        Gen.Select(Gen.Double[0.5, 5], Gen.Bool).ForAll(4, change =>
        {
            var (seconds, grows) = change;
            var cluster = new SimulatedCluster(Large, grows ? 1 : 6, speed: 4e5);
            cluster.Run(now => now.Elapsed.TotalSeconds >= seconds);
            if (grows)
                cluster.Add(5);
            else
                cluster.Remove(5);
            Assert.InRange(cluster.Run(now => now.Stage != Stage.Cooling).Status.Elapsed.TotalSeconds, 1, 8);
            Assert.Equal(0, cluster.Run().Status.Flaws);
        });

    [Fact]
    public void Wherever_a_job_is_killed_it_goes_on_with_the_page_that_it_was_making() =>
        Gen.Double[0.15, 0.9].ForAll(5, share =>
        {
            using var folder = new TempFolder();
            var job = Large with { Layout = Generators.Page(40, 36), Time = null, Moves = 12_000_000 };
            var killed = new SimulatedCluster(job, 2).Run(now => now.Moves >= share * 12_000_000)
                .Coordinator.Progress();
            CheckpointFile.OpenFor(folder["a"], job, true).Save(killed, Serilog.Core.Logger.None);

            var resumed = new SimulatedCluster(job, 2, CheckpointFile.OpenFor(folder["a"], job, true).Resumed);
            var now = resumed.Coordinator.Progress();
            Assert.Equal(killed.Cooling?.Done, now.Cooling?.Done);
            Assert.Equal((killed.Cooling?.Mask ?? killed.Mask).Codes, (now.Cooling?.Mask ?? now.Mask).Codes);
            var end = resumed.Run().Status;
            Assert.Equal((0, 12_000_000), (end.Flaws, end.Moves));
            Assert.InRange(end.Penalty, 0, Scorer.Score(killed.Mask, job.Rules).Penalty);
        });

    [Fact]
    public void A_hasty_page_is_cooled_anew_when_the_job_is_resumed_with_much_more_time()
    {
        var hasty = new SimulatedCluster(Large, 1, speed: 4e5).Run(now => now.Cooled > 0.5).Coordinator.Progress();
        Assert.Equal(0, new SimulatedCluster(Large with { Time = TimeSpan.FromHours(1) }, 1, hasty).Status.Cooled);
    }

    [Fact]
    public void A_job_does_not_stall_while_it_has_no_islands()
    {
        var (time, island) = (new ManualTime(), new TestIsland());
        var job = Large with { Time = null, Moves = 1_000_000, Stall = TimeSpan.FromSeconds(5) };
        var coordinator = new Coordinator(job, null, time, Serilog.Core.Logger.None);
        coordinator.Report("a", island.Work(coordinator.Request("a", island.Identity)));
        coordinator.NodeLeft("a", "left");
        time.Advance(60);
        coordinator.Tick();
        Assert.NotNull(coordinator.Request("b", island.Identity));
    }

    [Theory]
    [InlineData(Algorithm.Islands, 100_000)]
    [InlineData(Algorithm.Hillclimber, 40_000)]
    [InlineData(Algorithm.Genetic, 40_000)]
    [InlineData(Algorithm.Memetic, 40_000)]
    public void An_island_takes_a_better_migrant_unless_that_is_turned_off(Algorithm algorithm, long moves)
    {
        var page = Generators.Page(12, 12);
        var excellent =
            new SimulatedCluster(new PageRequest(page) { Moves = 12_000_000, Target = 0, Seed = 1 }, 1).Run().Mask;
        double penalty = Scorer.Score(excellent, Rules.SingleClues).Penalty;
        double Reached(TimeSpan period)
        {
            var job = new PageRequest(page)
            {
                Moves = moves,
                Target = 0,
                Seed = 2,
                Algorithm = algorithm,
                Settings = algorithm == Algorithm.Memetic ? ["n=4", "bw=50", "bs=100", "delta=0.001"] : [],
                MigrateEvery = period,
            };
            var coordinator = new Coordinator(job, null, new ManualTime(), Serilog.Core.Logger.None);
            var (island, other) = (new TestIsland(), new TestIsland());
            var (work, others) = (coordinator.Request("a", island.Identity), coordinator.Request("b", other.Identity));
            coordinator.Report("b", new WorkReport(other.Identity, others.Id, new(excellent, penalty, 0, 0)));
            double least = double.MaxValue;
            while (work is not null && island.Work(work) is var report)
                (least, work) = (Math.Min(least, report.Result.Penalty), coordinator.Report("a", report));
            return least;
        }

        Assert.InRange(Reached(TimeSpan.FromMilliseconds(1)), 0, penalty);
        Assert.InRange(Reached(TimeSpan.MaxValue), penalty + 1, double.MaxValue);
    }
}
