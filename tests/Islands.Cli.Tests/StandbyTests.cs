namespace Islands.Cli.Tests;

public sealed class StandbyTests : IDisposable
{
    private readonly TestCluster cluster = new();
    private readonly string firstAddress = Ports.FreeAddress();

    public void Dispose() => cluster.Dispose();

    [UnixFact]
    public void A_standby_takes_over_with_the_workers_and_the_first_coordinator_stands_down_whenever_it_returns()
    {
        string firstCommand = $"generate --size 60x50 --time 3m --seed 1 --islands 0 --listen {firstAddress} "
            + "--checkpoint first.ckpt --out first.mask --json";
        var standby = cluster.Coordinator($"--standby-for {firstAddress} --name second").Logs("Standing by");
        var first = cluster.Start(firstCommand).Logs($"Node second stands by to take over at {cluster.Address}");
        var worker = cluster.Start($"join {firstAddress} --islands 1");
        standby.Logs("Keeping a copy");

        first.Pause();
        standby.Logs("(?s)taking over the job.*Resuming from the checkpoint");
        worker.Logs($"Joined {cluster.Address}");
        byte[] checkpointAtPause = File.ReadAllBytes(cluster.Folder["first.ckpt"]);
        first.Resume().Ends(75);
        var restarted = cluster.Start(firstCommand).Ends(75);

        Assert.All([first, restarted], run => Assert.Contains("Superseded", run.Log));
        Assert.All([first, restarted], run => Assert.Equal("", run.Output));
        Assert.Equal(checkpointAtPause, File.ReadAllBytes(cluster.Folder["first.ckpt"]));
        Assert.False(File.Exists(cluster.Folder["first.mask"]));
        cluster.AssertJobGoesOnAndEndsWell(standby);
    }

    [UnixFact]
    public void A_standby_ends_with_the_job_and_one_for_another_job_is_refused()
    {
        var first = cluster.Start($"generate --size 60x50 --time 3m --seed 1 --islands 1 --listen {firstAddress}");
        string other = $"generate --size 9x9 --islands 0 --listen {Ports.FreeAddress()} --standby-for {firstAddress}";
        Assert.Contains("it runs another job", cluster.Start(other).Ends(2).Log);

        var standby = cluster.Coordinator($"--standby-for {firstAddress}").Logs("Joined");
        first.Logs("First clean mask").Terminate().Ends();
        Assert.Contains("nothing to take over", standby.Ends().Log);
        Assert.False(File.Exists(cluster.Folder["page.mask"]));
    }
}
