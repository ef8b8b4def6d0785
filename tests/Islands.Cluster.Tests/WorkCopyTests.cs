using Islands.Cluster.Coordination;

namespace Islands.Cluster.Tests;

/// <summary>No island waits for a slow one, in any phase. The clock is simulated, and follows from the moves.</summary>
public class WorkCopyTests
{
    private static readonly HashSet<string> Words = MadeUpWords.Of(perLength: 1500);
    private static readonly PageRequest Bare = new(Generators.Page(60, 50)) { Seed = 1 };
    private static readonly PageRequest WithWords = Bare with { Words = Lists.Of(Words), RepeatDistance = 20 };

    [Theory]
    [InlineData(0.02)]
    [InlineData(0)]
    public void A_slow_or_silent_island_hardly_delays_the_first_page(double shareOfSpeed)
    {
        var job = WithWords with { Time = TimeSpan.FromMinutes(5), Target = 1e9 };
        var alone = new SimulatedCluster(job, islands: 2, speed: 1e6).Run();
        var hindered = new SimulatedCluster(job, islands: 2, speed: 1e6);
        hindered.Add(islands: 1, shareOfSpeed);

        Check(hindered.Run(), job);
        Assert.InRange(hindered.Status.Elapsed, TimeSpan.Zero, 1.5 * alone.Status.Elapsed);
        Assert.Equal([false, false, true], hindered.Status.Nodes.Select(node => node.IsSlow));
    }

    [Theory]
    [InlineData(12, 0.02)]
    [InlineData(12, 0)]
    [InlineData(50, 0.02)]
    [InlineData(50, 0)]
    public void The_moves_that_a_slow_or_silent_island_holds_are_made_by_the_others(int side, double shareOfSpeed)
    {
        var job = Bare with { Layout = Generators.Page(side, side), Moves = 6_000_000 };
        var cluster = new SimulatedCluster(job, islands: 2, speed: 1e6);
        cluster.Add(islands: 1, shareOfSpeed);

        var end = cluster.Run().Status;
        Assert.Equal((JobPhase.Ended, 0, 6_000_000), (end.Phase, end.Flaws, end.Moves));
        Assert.InRange(end.Elapsed.TotalSeconds, 2.9, 6);
    }

    [Fact]
    public void Idle_islands_race_for_a_tile_and_the_losers_are_stopped_and_not_counted()
    {
        var small = WithWords with { Layout = Generators.Page(12, 12), Target = 1e9 };
        var mask = new SimulatedCluster(small, 1).Run().Mask;
        var job = WithWords with { Layout = mask.Shape(), Draft = mask, Moves = 100_000_000 };
        var coordinator = new Coordinator(job, null, new ManualTime(), Serilog.Core.Logger.None);
        var winner = new TestIsland(attachment: coordinator.Attachment);
        var loser = new TestIsland(attachment: coordinator.Attachment);
        List<IWireMessage> toLoser = [];

        var work = coordinator.Request("winner", winner.Identity);
        coordinator.Request("loser", loser.Identity, toLoser.Add);
        var copy = Assert.IsType<Assignment>(Assert.Single(toLoser));
        Assert.Equal(Assert.IsType<FillRegion>(work.Work), copy.Work with { Seed = work.Work.Seed });
        Assert.NotEqual(work.Work.Seed, copy.Work.Seed);

        coordinator.Report("winner", winner.Work(work));
        Assert.Equal(new StopWork(Island: 0, copy.Id), toLoser[^1]);
        var before = coordinator.Progress();
        Assert.NotNull(coordinator.Report("loser", loser.Work(copy)));
        Assert.Equal(before.Moves, coordinator.Progress().Moves);
        Assert.Equal(before.CellLetters(), coordinator.Progress().CellLetters());
    }

    [Fact]
    public void Many_islands_fill_a_page_that_checks_out_sooner_than_one()
    {
        var job = WithWords with { Layout = Generators.Page(100, 70), Time = TimeSpan.FromMinutes(5), Target = 1e9 };
        var one = new SimulatedCluster(job, islands: 1, speed: 1e6).Run();
        var many = new SimulatedCluster(job, islands: 8, speed: 1e6).Run();

        Check(many, job);
        Assert.InRange(many.Status.Elapsed, TimeSpan.Zero, one.Status.Elapsed / 2);
    }

    private static void Check(SimulatedCluster cluster, PageRequest job)
    {
        var page = cluster.Coordinator.Result();
        PageCheck.Answers(GridText.Format(page.Mask), page.Puzzle.Rows(), Words.Contains, job.RepeatDistance);
    }
}
