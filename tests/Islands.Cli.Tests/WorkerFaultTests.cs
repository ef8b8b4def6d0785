namespace Islands.Cli.Tests;

public sealed class WorkerFaultTests : IDisposable
{
    private const string Joined = "Node .* joined";
    private const string Lost = "Node .* (is out of reach|left|restarted)";

    private readonly TestCluster cluster = new();

    public void Dispose() => cluster.Dispose();

    [UnixFact]
    public void The_job_survives_the_killing_of_one_worker_then_most_and_then_all()
    {
        var coordinator = cluster.Coordinator();
        var workers = Enumerable.Range(0, 5).Select(_ => cluster.Worker()).ToList();
        coordinator.Logs(Joined, 5);
        workers[0].Kill();
        coordinator.Logs("now 4 islands on 5 nodes", 2);

        // Three of the five nodes that are left: Akka's default would end the other two.
        foreach (var worker in workers[1..4])
            worker.Kill();
        coordinator.Logs("now 1 island on 2 nodes", 2);
        Thread.Sleep(TimeSpan.FromSeconds(7));
        Assert.DoesNotContain("Lost the cluster", workers[4].Log);

        workers[4].Kill();
        coordinator.Logs("now 0 islands");
        cluster.Worker().Logs("Joined");
        cluster.AssertJobGoesOnAndEndsWell(coordinator);
        Assert.DoesNotContain("shut down", coordinator.Log);
    }

    [UnixFact]
    public void A_worker_that_is_told_to_stop_leaves_in_order()
    {
        var coordinator = cluster.Coordinator();
        var leaving = cluster.Worker();
        cluster.Worker();
        coordinator.Logs(Joined, 2);
        leaving.Logs("Joined").Terminate().Ends();
        coordinator.Logs("Node .* left");
        cluster.AssertJobGoesOnAndEndsWell(coordinator);
    }

    [UnixFact]
    public void A_worker_paused_for_30_seconds_comes_back()
    {
        var coordinator = cluster.Coordinator();
        var worker = cluster.Worker();
        coordinator.Logs(Joined);
        worker.Logs("Joined").Pause();
        Thread.Sleep(TimeSpan.FromSeconds(30));
        coordinator.Logs(Lost);
        worker.Resume().Logs("Joined", 2);
        cluster.AssertJobGoesOnAndEndsWell(coordinator);
    }

    [UnixFact]
    public void A_worker_restarted_at_once_on_the_same_port_gets_work_again()
    {
        string listen = $"--listen {Ports.FreeAddress()}";
        var coordinator = cluster.Coordinator();
        var worker = cluster.Worker(listen);
        coordinator.Logs(Joined);
        worker.Kill();
        for (int life = 0; life < 3; life++)
        {
            worker = cluster.Worker(listen).Logs("Joined");
            if (life < 2)
                worker.Kill();
            Assert.DoesNotContain("very address", worker.Log);
        }

        cluster.AssertJobGoesOnAndEndsWell(coordinator);
    }

    [UnixFact]
    public void Workers_with_the_same_address_and_name_both_work_on_and_each_keeps_one_line_of_the_summary()
    {
        // Nothing listens where they say they are, as with containers behind different NATs.
        string same = $"--name vm --listen {Ports.FreeAddress()} --advertise {Ports.FreeAddress()}";
        var coordinator = cluster.Coordinator();
        var steady = cluster.Worker(same).Logs("Joined .* as vm with");
        cluster.Worker(same).Logs(@"Joined .* as vm \(2\) with").Kill();
        coordinator.Logs(@"Node vm \(2\) is out of reach");
        cluster.Worker(same).Logs(@"Joined .* as vm \(2\) with");
        cluster.AssertJobGoesOnAndEndsWell(coordinator);

        Assert.DoesNotMatch("Node vm (is out of reach|left|restarted)", coordinator.Log);
        Assert.DoesNotContain("Lost the cluster", steady.Log);
        Assert.Equal(2, coordinator.Log.Split(" contributed ").Length - 1);
    }
}
