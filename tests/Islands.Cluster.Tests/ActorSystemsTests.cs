using Akka.Actor;
using Islands.Cluster.Hosting;

namespace Islands.Cluster.Tests;

public class ActorSystemsTests
{
    private static readonly TimeSpan WaitLimit = TimeSpan.FromSeconds(15);

    [Fact]
    public async Task A_workers_system_leaves_nothing_in_memory_once_it_has_ended()
    {
        var coordinator = ActorSystems.ForCoordinator(new Network(new Endpoint("127.0.0.1", 0)));
        var worker = await TalkAndEndAsync(Akka.Cluster.Cluster.Get(coordinator).SelfAddress);
        await ActorSystems.EndAsync(coordinator, WaitLimit);

        using var limit = new CancellationTokenSource(WaitLimit);
        while (worker.IsAlive && !limit.IsCancellationRequested)
        {
            await Task.Delay(TimeSpan.FromSeconds(0.5));
            GC.Collect();
            GC.WaitForPendingFinalizers();
        }

        Assert.False(worker.IsAlive);
    }

    private static async Task<WeakReference> TalkAndEndAsync(Address coordinator)
    {
        var system = ActorSystems.ForWorker(new Network(Listen: null));
        await system.ActorSelection(new RootActorPath(coordinator) / "user").ResolveOne(WaitLimit);
        await ActorSystems.EndAsync(system, WaitLimit);
        return new WeakReference(system);
    }
}
