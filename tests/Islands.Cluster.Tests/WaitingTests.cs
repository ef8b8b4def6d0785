using Akka.Actor;
using Islands.Cluster.Coordination;
using Islands.Cluster.Reporting;

namespace Islands.Cluster.Tests;

/// <summary>How a job deals with nodes that are not there, or are there again.</summary>
public class WaitingTests
{
    private static readonly PageRequest Job = new(Generators.Page(10, 10)) { Time = TimeSpan.FromSeconds(10) };

    private readonly ManualTime time = new();
    private readonly RecordedLog log = new();

    [Fact]
    public void The_clock_stands_still_whenever_no_island_is_there()
    {
        var coordinator = new Coordinator(Job, null, time, log.Logger);
        coordinator.AddIdleNode(Roster.LocalNode);
        Pass(coordinator, seconds: 100);
        coordinator.Request("a", new TestIsland().Identity);
        Pass(coordinator, seconds: 3);
        coordinator.NodeLeft("a", "left");
        Pass(coordinator, seconds: 100);

        Assert.Equal(WaitReason.Islands, coordinator.Status().Waiting);
        Assert.Equal(TimeSpan.FromSeconds(7), coordinator.Request("a", new TestIsland().Identity).Work.Time);
    }

    [Fact]
    public void A_wait_for_nodes_is_logged_while_it_lasts_and_ends_at_its_limit()
    {
        var quorum = new Quorum(Nodes: 3, TimeSpan.FromMinutes(2));
        var coordinator = new Coordinator(Job, null, time, log.Logger, quorum);
        var report = new WaitReport(quorum, time, log.Logger);
        List<IWireMessage> sent = [];
        coordinator.Request("a", new TestIsland().Identity, sent.Add);
        for (int second = 0; second < 119; second++)
        {
            Pass(coordinator, seconds: 1);
            report.Observe(coordinator.Status());
        }

        Assert.Empty(sent);
        Assert.Equal(3, log.Text.Split("Still waiting").Length - 1);
        Pass(coordinator, seconds: 1);
        Assert.IsType<Assignment>(Assert.Single(sent));
    }

    [Fact]
    public void A_resumed_job_does_not_wait_for_its_nodes_again()
    {
        var resumed = new SimulatedCluster(Job with { Moves = 500_000 }, islands: 1).Run().Coordinator.Progress();
        var coordinator = new Coordinator(Job, resumed, time, log.Logger, new Quorum(Nodes: 3));
        Assert.NotNull(coordinator.Request("a", new TestIsland().Identity));
    }

    [Fact]
    public void A_worker_keeps_its_name_and_a_namesake_gets_a_number_only_while_both_are_there()
    {
        static Address At(int number) => new("akka.tcp", "islands", $"worker-{number}", 1);
        var names = new NodeNames();
        var worker = Guid.NewGuid();

        Assert.Equal("vm", names.Claim(At(1), worker, "vm"));
        Assert.Equal("vm (2)", names.Claim(At(2), Guid.NewGuid(), "vm"));
        Assert.Equal("vm", names.Claim(At(3), worker, "vm"));
        Assert.Null(names.Release(At(1)));
        Assert.Equal("vm", names.Release(At(3)));
        Assert.Equal("vm", names.Claim(At(4), Guid.NewGuid(), "vm"));
        Assert.Equal("local (2)", names.Claim(At(5), Guid.NewGuid(), Roster.LocalNode));
    }

    private void Pass(Coordinator coordinator, double seconds)
    {
        time.Advance(seconds);
        coordinator.Tick();
    }
}
