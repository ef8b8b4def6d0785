using Akka.Actor;
using Akka.Cluster.Tools.Singleton;
using Islands.Cluster.Actors;
using Islands.Cluster.Coordination;
using Serilog;

namespace Islands.Cluster.Hosting;

/// <summary>
/// The actors of a <see cref="CoordinatorHost"/>. If Akka shuts their system down, it builds another and the job goes
/// on.
/// </summary>
internal sealed class CoordinatorNode(int islands, Network? network, ILogger log) : IAsyncDisposable
{
    /// <summary>How long the end of an actor system without sockets is awaited.</summary>
    private static readonly TimeSpan LocalShutdownTime = TimeSpan.FromMilliseconds(50);

    /// <summary>One with sockets gets time to flush them.</summary>
    private static readonly TimeSpan ClusterShutdownTime = TimeSpan.FromMilliseconds(300);

    /// <summary>The pause after a system failed to start again, as when its port is not free yet.</summary>
    private static readonly TimeSpan RestartPause = TimeSpan.FromSeconds(2);

    private readonly CancellationTokenSource stopIslands = new();
    private readonly AttachmentCache cache = new();
    private volatile LedJob? current;
    private ActorSystem? system;
    private bool hasStarted;

    /// <summary>The coordinator of the running job, or of the last one.</summary>
    public Coordinator? Current => current?.Coordinator;

    public bool HasLeftJobUnfinished => current is { IsLeftUnfinished: true };

    /// <summary>Where workers can join, once this node listens.</summary>
    public string? Address { get; private set; }

    /// <summary>From now on, messages go to this job.</summary>
    public void Serve(LedJob job)
    {
        cache.Latest = job.Coordinator.Attachment;
        current = job;
    }

    public void StopIslands() => stopIslands.Cancel();

    /// <summary>Starts an actor system, unless one is running. Only the very first failure to do so throws.</summary>
    public async Task KeepRunningAsync(Coordinator coordinator)
    {
        if (system is { WhenTerminated.IsCompleted: false })
            return;

        if (system is not null)
        {
            log.Warning("The cluster shut down; starting it again. The job goes on");
            foreach (var worker in coordinator.Status().Nodes.Where(node => node.Name != Roster.LocalNode))
                coordinator.NodeLeft(worker.Name, "must join again");
            system = null;
        }

        try
        {
            system = network is null ? StartAlone() : StartCluster(network);
            hasStarted = true;
        }
        catch (InputException error) when (hasStarted)
        {
            log.Warning("Will try again: {Cause}", error.Message);
            await Task.WhenAny(coordinator.Ended, Task.Delay(RestartPause));
        }
    }

    public async ValueTask DisposeAsync()
    {
        await stopIslands.CancelAsync();
        if (system is null)
            return;

        if (network is not null && !system.WhenTerminated.IsCompleted)
        {
            var farewell = new JobEnded(IsFinished: !HasLeftJobUnfinished);
            foreach (var member in Akka.Cluster.Cluster.Get(system).State.Members)
                system.ActorSelection(new RootActorPath(member.Address) / "user" / NodeActor.Name).Tell(farewell);
            await Task.Delay(ActorSystems.FarewellTime);
        }

        await ActorSystems.EndAsync(system, network is null ? LocalShutdownTime : ClusterShutdownTime);
    }

    private Props CoordinatorProps() => CoordinatorActor.Props(() => current, log);

    private ActorSystem StartAlone()
    {
        var started = ActorSystems.Local();
        StartIslands(started, started.ActorOf(CoordinatorProps(), ActorSystems.CoordinatorRole));
        return started;
    }

    private ActorSystem StartCluster(Network settings)
    {
        var started = ActorSystems.ForCoordinator(settings);
        var cluster = Akka.Cluster.Cluster.Get(started);
        cluster.Join(cluster.SelfAddress);
        var singleton = ClusterSingletonManagerSettings.Create(started).WithRole(ActorSystems.CoordinatorRole);
        var manager = ClusterSingletonManager.Props(CoordinatorProps(), PoisonPill.Instance, singleton);
        started.ActorOf(manager, ActorSystems.CoordinatorRole);
        started.ActorOf(GreeterActor.Props(ActorSystems.Protocol(started), () => current, log), GreeterActor.Name);
        started.ActorOf(Props.Create<DowningActor>());
        StartIslands(started, ActorSystems.CoordinatorProxy(started));

        if (settings.AddressWarning(settings.Addresses().Advertised.Address) is { } warning)
            log.Warning("{Warning}", warning);
        Address = ActorSystems.HostAndPort(cluster.SelfAddress);
        log.Information(
            "Listening; add a machine with: islands join {Address}{Key}",
            Address,
            settings.Key is null ? "" : " --key FILE");
        return started;
    }

    private void StartIslands(ActorSystem host, IActorRef coordinator) =>
        host.ActorOf(NodeActor.Props(coordinator, islands, cache, _ => { }, log, stopIslands.Token), NodeActor.Name);
}
