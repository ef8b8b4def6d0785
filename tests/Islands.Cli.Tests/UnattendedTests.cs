using System.Net;

namespace Islands.Cli.Tests;

/// <summary>What a job needs to run with no one at the keyboard.</summary>
public sealed class UnattendedTests : IDisposable
{
    private readonly TestCluster cluster = new();

    public void Dispose() => cluster.Dispose();

    [UnixFact]
    public void A_suspended_job_writes_only_its_checkpoint_and_goes_on_from_there()
    {
        string job =
            "generate --size 20x20 --islands 1 --checkpoint page.ckpt --out page.mask --json --on-stop suspend";
        var suspended = cluster.Start($"{job} --time 3m").Logs("First clean mask").Terminate().Ends(75);
        Assert.Equal("", suspended.Output);
        Assert.Equal(["page.ckpt"], cluster.Folder.Names);

        long moves = cluster.Checkpoint().Moves;
        var resumed = cluster.Start($"{job} --moves {moves + 1000}").Ends();
        Assert.Contains("Resuming", resumed.Log);
        Assert.Equal("moves", (string)resumed.Json["endedBy"]);
    }

    [UnixFact]
    public void A_hang_up_makes_a_lone_job_deliver_and_leaves_a_cluster_running()
    {
        var lone = cluster.Start("generate --size 12x12 --time 3m --islands 1 --json").Logs("First clean mask");
        Assert.Equal("interrupt", (string)lone.HangUp().Ends().Json["endedBy"]);

        var coordinator = cluster.Coordinator();
        cluster.Worker().Logs("Joined").HangUp();
        coordinator.HangUp();
        cluster.AssertJobGoesOnAndEndsWell(coordinator);
    }

    [Fact]
    public async Task The_clock_waits_for_an_island_but_not_for_ever_for_every_node_and_an_idle_worker_exits()
    {
        string status = Ports.FreeAddress();
        var coordinator = cluster.Start(
            $"generate --size 12x12 --time 6s --islands 0 --listen {cluster.Address} --min-nodes 5 --node-wait 1s "
                + $"--json --status {status}");
        coordinator.Logs("(?s)starts with 1 node of the 5.*No island has been here");
        using var client = new HttpClient(new HttpClientHandler { UseProxy = false });
        Assert.Equal(HttpStatusCode.OK, (await client.GetAsync($"http://{status}/readyz")).StatusCode);
        Assert.Contains("islands_phase{phase=\"waiting\"} 1", await client.GetStringAsync($"http://{status}/metrics"));

        var worker = cluster.Worker("--exit-when-idle 8s");
        Assert.Equal("time", (string)coordinator.Ends().Json["endedBy"]);
        Assert.True((bool)coordinator.Json["clean"]);
        Assert.Matches("(?s)The job has ended.*after 8s without a job", worker.Ends().Log);
    }

    [Fact]
    public void A_worker_outlasts_several_addresses_that_all_fail_at_once()
    {
        string addresses = string.Join(" ", Enumerable.Range(0, 8).Select(_ => Ports.FreeAddress()));
        Assert.Contains("without a job", cluster.Start($"join {addresses} --exit-when-idle 1s").Ends().Log);
    }

    [Theory]
    [InlineData("generate --size 9x9 --on-stop suspend", "needs --checkpoint")]
    [InlineData("generate --size 9x9 --standby-for 127.0.0.1:9", "needs --listen")]
    [InlineData("generate --size 9x9 --listen 127.0.0.1:0 --standby-for 127.0.0.1:9", "needs a fixed port")]
    [InlineData("generate --size 9x9 --listen 127.0.0.1:0 --node-wait 1s", "--min-nodes")]
    [InlineData("join 127.0.0.1:9 --name \" \"", "is not a name")]
    public void Options_that_cannot_work_are_refused(string command, string cause) =>
        Assert.Contains(cause, cluster.Start(command).Ends(2).Log);
}
