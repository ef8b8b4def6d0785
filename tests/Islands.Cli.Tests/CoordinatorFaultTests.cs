namespace Islands.Cli.Tests;

public sealed class CoordinatorFaultTests : IDisposable
{
    private readonly TestCluster cluster = new();

    public void Dispose() => cluster.Dispose();

    [Fact]
    public void A_worker_may_start_first_and_serves_a_series_and_then_the_next_job()
    {
        var worker = cluster.Worker().Logs("Waiting for a coordinator");
        string job = $"generate --islands 0 --min-nodes 2 --listen {cluster.Address} --moves 2000000 --json";
        var series = cluster.Start($"{job} --size 12x12 --count 2 --out page.mask").Ends();
        Assert.Matches("(?s)Waiting for 2 nodes.*the clock starts.*contributed 2M moves", series.Log);
        Assert.Equal(["page-1.mask", "page-2.mask"], cluster.Folder.Names);

        worker.Logs("The job has ended");
        var next = cluster.Start($"{job} --size 10x10 --rules double").Ends().Json;
        Assert.Equal((2, 1), ((int)next["nodes"], (int)next["islands"]));
        Assert.Contains(next["rows"].AsArray(), row => ((string)row).Contains("12", StringComparison.Ordinal));
    }

    [UnixFact]
    public void A_killed_coordinator_resumes_from_its_checkpoint_and_the_workers_come_back()
    {
        var first = cluster.Coordinator();
        var worker = cluster.Worker();
        cluster.AwaitCleanCheckpoint();
        first.Kill();
        var (moves, score) = cluster.Checkpoint();

        string movesText = moves < 1e6 ? $"{moves:N0}" : $"{moves / 1e6:0.#}M";
        var second = cluster.Coordinator().Logs($"Resuming from the checkpoint.* and {movesText} moves");
        worker.Logs("Joined", 2);
        cluster.AssertJobGoesOnAndEndsWell(second);
        Assert.InRange((double)second.Json["penalty"], 0, score.Penalty);
    }

    [UnixFact]
    public void A_job_whose_coordinator_is_lost_with_its_disk_resumes_elsewhere_from_a_workers_copy()
    {
        string elsewhere = Ports.FreeAddress();
        var first = cluster.Start($"generate --size 60x50 --time 3m --seed 1 --islands 0 --listen {elsewhere}");
        var worker = cluster.Start($"join {cluster.Address} {elsewhere} --islands 1 --checkpoint copy.ckpt");
        worker.Logs("Keeping a copy");
        first.Kill();
        File.Copy(cluster.Folder["copy.ckpt"], cluster.Folder["page.ckpt"]);
        var second = cluster.Coordinator().Logs("Resuming from the checkpoint");
        worker.Logs($"Joined {cluster.Address}");
        cluster.AssertJobGoesOnAndEndsWell(second);
    }

    [UnixFact]
    public void A_disk_that_fails_does_not_end_the_search()
    {
        Directory.CreateDirectory(cluster.Folder["disk"]);
        string fullLog = File.Exists("/dev/full") ? "--log-file /dev/full" : "";
        var run = cluster.Start(
            $"generate --size 20x20 --time 3m --islands 1 --checkpoint disk/page.ckpt --out disk/page.mask {fullLog}");
        run.Logs("First clean mask");
        Directory.Move(cluster.Folder["disk"], cluster.Folder["gone"]);
        run.Logs("cannot be written.*the search goes on").Terminate().Ends(2);
        Assert.Equal(fullLog.Length > 0, run.Log.Contains("the log cannot be written there", StringComparison.Ordinal));
        Assert.True(Scorer.Score(GridText.Parse(run.Output), Rules.SingleClues).IsClean);
    }
}
