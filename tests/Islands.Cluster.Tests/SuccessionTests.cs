using Islands.Cluster.Coordination;
using Islands.Cluster.Hosting;

namespace Islands.Cluster.Tests;

public class SuccessionTests
{
    private const string First = "10.0.0.1:4053";
    private const string Second = "10.0.0.2:4053";

    private static readonly JobId Job = new("hash", Seed: 1);

    private readonly ManualTime real = new();
    private readonly RunningTime time;

    public SuccessionTests() => time = new RunningTime(real);

    [Fact]
    public void A_pause_of_the_process_is_left_out_of_its_time()
    {
        long start = time.GetTimestamp();
        Run(seconds: 3);
        real.Advance(60);
        Assert.Equal(TimeSpan.FromSeconds(3), time.GetElapsedTime(start));
        Assert.Equal(TimeSpan.FromSeconds(60), time.Paused);
    }

    [Fact]
    public void After_a_long_pause_a_standby_that_stays_away_has_taken_over()
    {
        var first = Begin(First);
        first.Answer(HeartbeatOf(standbyAt: Second), "standby");
        real.Advance(60);

        // This one was sent before the pause, and a plain worker knows nothing of the standby.
        Assert.Null(first.Answer(HeartbeatOf(standbyAt: Second), "standby").Term);
        Run(seconds: 5);
        Assert.Null(first.Answer(HeartbeatOf(), "worker").Term);
        Assert.Null(first.SupersededBecause);

        Run(seconds: 10);
        Assert.Contains(Second, first.SupersededBecause);
    }

    [Fact]
    public void After_a_long_pause_a_standby_that_returns_has_not()
    {
        var first = Begin(First);
        first.Answer(HeartbeatOf(standbyAt: Second), "standby");
        real.Advance(60);
        Assert.True(first.IsInDoubt);

        Run(seconds: 3);
        Assert.NotNull(first.Answer(HeartbeatOf(standbyAt: Second), "standby").Term);
        Run(seconds: 20);
        Assert.Null(first.SupersededBecause);
    }

    [Fact]
    public void A_worker_that_has_moved_on_tells_both_coordinators()
    {
        var first = Begin(First);
        var second = Begin(Second, succession => succession.NoteRestart());
        var worker = new WorkerMemory("worker", islands: 1);
        worker.NoteAnswer(first.Answer(worker.NextHeartbeat(), "worker"));
        Run(seconds: 5);
        worker.NoteAnswer(second.Answer(worker.NextHeartbeat(), "worker"));

        second.Answer(worker.NextHeartbeat(), "worker");
        Assert.Equal([First], second.Predecessors());
        worker.NoteJobFinished();
        first.Answer(worker.NextHeartbeat(), "worker");
        Assert.Contains(Second, first.SupersededBecause);
        Assert.Null(second.SupersededBecause);
    }

    [Fact]
    public void A_coordinator_gives_way_neither_to_another_job_nor_to_the_one_that_it_replaced()
    {
        var second = Begin(Second, succession => succession.NoteTakeover(First));
        var restarted = Begin(First, succession => succession.NoteRestart());
        Assert.False(second.GiveWayTo(restarted.Term));
        Assert.False(restarted.GiveWayTo(second.Term with { Job = Job with { Seed = 2 } }));
        Assert.True(restarted.GiveWayTo(second.Term));
    }

    [Fact]
    public async Task A_job_stands_still_while_it_is_in_doubt_and_ends_once_it_is_superseded()
    {
        var succession = Begin(First);
        var request = new PageRequest(Generators.Page(10, 10)) { Time = TimeSpan.FromSeconds(5) };
        var coordinator = new Coordinator(request, null, time, Serilog.Core.Logger.None, succession: succession);
        coordinator.Request("a", new TestIsland().Identity);
        real.Advance(60);
        for (int second = 0; second < 10; second++)
        {
            coordinator.Tick();
            Run(seconds: 1);
        }

        Assert.Equal(TimeSpan.Zero, coordinator.Status().Elapsed);
        succession.GiveWayTo(new Term(Guid.NewGuid(), Job, Second, IsContinuation: true));
        coordinator.Tick();
        Assert.True(coordinator.Status().IsSuperseded);
        Assert.Contains(Second, (await coordinator.Ended).Reason);
    }

    private static Heartbeat HeartbeatOf(string standbyAt = null) =>
        new(Guid.NewGuid(), "node", Islands: 1, standbyAt, CopyAge: null, Handover: null);

    private Succession Begin(string address, Action<Succession> prepare = null)
    {
        var succession = new Succession(Job, time, Serilog.Core.Logger.None);
        prepare?.Invoke(succession);
        succession.Begin(address);
        return succession;
    }

    /// <summary>Lets time pass while the process runs.</summary>
    private void Run(int seconds)
    {
        for (int second = 0; second < seconds; second++)
        {
            real.Advance(1);
            time.GetTimestamp();
        }
    }
}
