using Islands.Cluster.Coordination;

namespace Islands.Cluster.Tests;

public class CoordinatorTests
{
    private static readonly PageRequest Small =
        new(Generators.Page(12, 12)) { Moves = 2_000_000, Seed = 1 };
    private static readonly PageRequest Large =
        new(Generators.Page(70, 60)) { Moves = 8_000_000, Seed = 1 };

    private readonly ManualTime time = new();
    private readonly RecordedLog log = new();
    private readonly TestIsland island = new();

    [Theory]
    [InlineData(1)]
    [InlineData(7)]
    public void A_large_page_gets_clean_on_exactly_its_moves(int islands)
    {
        var coordinator = RunToEnd(Large, islands);
        var score = Scorer.Score(coordinator.Progress().Mask, Large.Rules);
        Assert.Empty(score.Flaws);
        Assert.Equal((score.Penalty, 8_000_000), (coordinator.Status().Penalty, coordinator.Status().Moves));
    }

    [Fact]
    public void The_share_of_double_cells_holds_across_regions()
    {
        var job = Large with { Rules = Rules.DoubleClues with { LargestDoubleShare = 0.4 } };
        var score = Scorer.Score(RunToEnd(job, 4).Progress().Mask, job.Rules);
        Assert.Empty(score.Flaws);
        Assert.InRange(score.DoubleCells / (double)score.ClueCells, 0.35, 0.4);
    }

    [Fact]
    public void The_elite_of_a_small_page_migrates_to_the_other_island()
    {
        var coordinator = Start(Small);
        var result = Work(coordinator.Request("a", island.Identity));
        coordinator.Report("a", result);
        Assert.Equal(
            result.Result.Mask.Codes,
            ((BreedPage)coordinator.Request("b", NewIsland().Identity).Work).Region.Start.Codes);
    }

    [Fact]
    public void Speed_counts_the_time_that_an_island_was_kept_waiting()
    {
        var coordinator = Start(Small);
        var result = Work(coordinator.Request("a", island.Identity));
        time.Advance(4);
        coordinator.Report("a", result with { Result = result.Result with { Seconds = 1 } });
        Assert.Equal(result.Result.Moves / 4.0, coordinator.Status().MovesPerSecond);
    }

    [Fact]
    public void The_clock_waits_for_enough_nodes()
    {
        var coordinator = Start(Small with { Moves = null, Time = TimeSpan.FromSeconds(10) }, minNodes: 2);
        Assert.Null(coordinator.Request("a", island.Identity));
        time.Advance(100);
        coordinator.Tick();
        Assert.Equal(JobPhase.WaitingForNodes, coordinator.Status().Phase);
        Assert.Equal(10, coordinator.Request("b", NewIsland().Identity).Work.Time.Value.TotalSeconds);
    }

    [Fact]
    public void A_lost_region_is_handed_out_again_and_its_late_result_is_dropped()
    {
        var coordinator = Start(Large);
        var lost = coordinator.Request("a", island.Identity);
        coordinator.NodeLeft("a", "left");
        Assert.Equal(LayoutOf(lost), LayoutOf(coordinator.Request("b", NewIsland().Identity)));
        coordinator.Report("a", Work(lost));
        Assert.Equal(0, coordinator.Status().Moves);
    }

    [Fact]
    public void A_repeated_request_is_ignored_until_it_shows_that_the_work_was_lost()
    {
        var coordinator = Start(Large);
        var first = coordinator.Request("a", island.Identity);
        Assert.Null(coordinator.Request("a", island.Identity));
        time.Advance(6);
        Assert.Equal(LayoutOf(first), LayoutOf(coordinator.Request("a", island.Identity)));
        Assert.Equal(LayoutOf(first), LayoutOf(coordinator.Request("a", NewIsland().Identity)));
    }

    [Theory]
    [InlineData("penalty", "the penalty it claims")]
    [InlineData("short", "not a mask")]
    [InlineData("missing", "not a mask")]
    [InlineData("cell", "not a mask")]
    [InlineData("rim", "not a mask")]
    [InlineData("moves", "impossible")]
    public void A_false_or_malformed_result_is_dropped(string fault, string reason)
    {
        var coordinator = Start(Large);
        var report = Work(coordinator.Request("a", island.Identity));
        var (good, before) = (report.Result, coordinator.Status().Penalty);
        byte[] codes = good.Mask.Codes.ToArray();
        WorkResult With(byte[] other) => good with { Mask = Grid.FromCodes(good.Mask.Width, good.Mask.Height, other) };
        var bad = fault switch
        {
            "penalty" => good with { Penalty = good.Penalty - 1 },
            "short" => good with { Mask = good.Mask.Crop(good.Mask.Bounds.Grow(-1)) },
            "missing" => null,
            "cell" => With([7, .. codes[1..]]),
            "rim" => With([.. codes[..^1], (byte)(codes[^1] ^ 1)]),
            _ => good with { Moves = long.MaxValue },
        };
        coordinator.Report("a", report with { Result = bad });
        Assert.Equal((before, 0), (coordinator.Status().Penalty, coordinator.Status().Moves));
        Assert.Contains(reason, log.Text);
    }

    [Fact]
    public void A_result_counts_once()
    {
        var coordinator = Start(Small);
        var result = Work(coordinator.Request("a", island.Identity));
        Assert.NotNull(coordinator.Report("a", result));
        Assert.Null(coordinator.Report("a", result));
        Assert.Equal(result.Result.Moves, coordinator.Status().Moves);
    }

    [Theory]
    [InlineData(10.0, null, null, "time is up")]
    [InlineData(null, 10.0, null, "the search has stalled")]
    [InlineData(100.0, null, 9000.0, "the target is reached")]
    public async Task The_first_stop_condition_ends_the_job_even_if_an_island_never_answers(
        double? seconds,
        double? stall,
        double? target,
        string reason)
    {
        static TimeSpan? Span(double? value) => value is null ? null : TimeSpan.FromSeconds(value.Value);
        var coordinator = Start(
            Small with { Moves = 2_000_000, Time = Span(seconds), Target = target, Stall = Span(stall) });
        coordinator.Request("silent", NewIsland().Identity);
        coordinator.Report("a", Work(coordinator.Request("a", island.Identity)));
        for (int second = 0; second < 11; second++)
        {
            Assert.False(target is null && coordinator.Ended.IsCompleted);
            time.Advance(1);
            coordinator.Tick();
        }

        Assert.True(coordinator.Ended.IsCompleted);
        Assert.Equal(reason, (await coordinator.Ended).Reason);
    }

    [Fact]
    public void A_resumed_job_has_only_the_budget_that_was_left()
    {
        var resumed = RunToEnd(Small, 1).Progress() with { Elapsed = TimeSpan.FromSeconds(7) };
        var work = Start(Small with { Moves = 2_000_100, Time = TimeSpan.FromSeconds(10) }, resumed)
            .Request("a", island.Identity).Work;
        Assert.Equal(TimeSpan.FromSeconds(3), work.Time);
        Assert.InRange(work.Moves, 1, 100);
        Assert.Equal(resumed.Mask.Codes, ((BreedPage)work).Region.Start.Codes);
    }

    [Fact]
    public async Task A_job_with_no_stop_condition_ends_after_the_default_time()
    {
        var job = new Job(Small.Layout, Rules.SingleClues, new StopConditions(), Seed: 1);
        var cluster = new SimulatedCluster(job.ToRequest(), islands: 1, speed: 1e6);
        cluster.Run(until: now => now.Elapsed > 2 * StopConditions.DefaultTime(job.Layout));
        Assert.True(cluster.Coordinator.Ended.IsCompleted);
        Assert.Equal("time is up", (await cluster.Coordinator.Ended).Reason);
    }

    [Fact]
    public void A_fully_pinned_layout_ends_at_once() =>
        Assert.True(Start(Small with { Layout = GridText.Parse(Samples.Clean) }).Ended.IsCompleted);

    private static TestIsland NewIsland() => new();

    private static string LayoutOf(Assignment assignment) =>
        GridText.Format(((CoolRegion)assignment.Work).Region.Layout);

    private Coordinator Start(PageRequest job, Progress resumed = null, int minNodes = 1) =>
        new(job, resumed, time, log.Logger, new Quorum(minNodes));

    private WorkReport Work(Assignment work) => island.Work(work);

    private static Coordinator RunToEnd(PageRequest job, int count, Progress resumed = null)
    {
        var coordinator = new SimulatedCluster(job, count, resumed).Run().Coordinator;
        Assert.True(coordinator.Ended.IsCompleted);
        return coordinator;
    }
}
