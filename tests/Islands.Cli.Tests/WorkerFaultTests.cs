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
    public void Two_workers_that_cannot_reach_each_other_are_named_and_both_work_on()
    {
        // Nothing listens where they say they are. The coordinator answers on the connections that they have opened.
        string[] hidden = [Ports.FreeAddress(), Ports.FreeAddress()];
        var coordinator = cluster.Coordinator();
        var workers = Array.ConvertAll(
            hidden, name => cluster.Worker($"--listen {Ports.FreeAddress()} --advertise {name}"));
        coordinator.Logs($"Node {hidden[0]} cannot reach node {hidden[1]}; is port {hidden[1].Split(':')[1]}");
        Assert.DoesNotMatch(Lost, coordinator.Log);
        Assert.All(workers, worker => Assert.DoesNotContain("Lost the cluster", worker.Log));
        cluster.AssertJobGoesOnAndEndsWell(coordinator);
    }
}
