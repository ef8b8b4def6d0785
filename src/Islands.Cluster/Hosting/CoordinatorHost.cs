using Akka.Actor;
using Akka.Cluster.Tools.Singleton;
using Islands.Cluster.Actors;
using Islands.Cluster.Coordination;
using Islands.Cluster.Hosting;
using Serilog;

namespace Islands.Cluster;

/// <summary>
/// The node that runs jobs: the coordinator with its own islands, alone in this process or at the head of a cluster.
/// If its actor system ends, as Akka's does after a failed TLS handshake, it builds another and the job goes on.
/// </summary>
public sealed class CoordinatorHost(int islands, Network? network, ILogger log) : IAsyncDisposable
{
    private static readonly TimeSpan TickInterval = TimeSpan.FromMilliseconds(25);

    private readonly CancellationTokenSource stopIslands = new();
    private readonly AttachmentCache cache = new();
    private volatile Coordinator? current;
    private ActorSystem? system;
    private bool hasStarted;

    public static int MostIslands => Coordinator.MostIslandsOnNode;

    /// <summary>The running job, or the last one.</summary>
    public JobStatus? Status() => current?.Status();

    public Progress? Progress() => current?.Progress();

    /// <summary>Runs a job to its end. Cancelling ends it early with the best mask so far, and this host with it.</summary>
    public async Task<Progress> RunAsync(Job job, CheckpointFile? checkpoint, CancellationToken cancellation)
    {
        var coordinator = current = new Coordinator(job, checkpoint?.Resumed, TimeProvider.System, log);
        var reporter = new JobReporter(job, coordinator.Progress, log);
        reporter.Start(islands, checkpoint?.Resumed);
        if (coordinator.Warning is { } warning)
            log.Warning("{Warning}", warning);
        cache.Latest = coordinator.Attachment;
        using var interruption = cancellation.Register(() =>
        {
            coordinator.Interrupt();
            stopIslands.Cancel();
        });

        if (!coordinator.Ended.IsCompleted)
            await KeepSystemAsync(coordinator);
        if (islands == 0)
            coordinator.AddIdleNode(Roster.LocalNode);

        var saving = checkpoint?.KeepSavingAsync(coordinator.Progress, coordinator.Ended, log) ?? Task.CompletedTask;
        while (await Task.WhenAny(coordinator.Ended, Task.Delay(TickInterval, CancellationToken.None)) != coordinator.Ended)
        {
            coordinator.Tick();
            reporter.Observe(coordinator.Status(), coordinator.LastImprover);
            await KeepSystemAsync(coordinator);
        }

        await saving;
        reporter.End(coordinator.Status(), await coordinator.Ended, isCluster: network is not null);
        return coordinator.Outcome();
    }

    public async ValueTask DisposeAsync()
    {
        await stopIslands.CancelAsync();
        if (system is null)
            return;
        if (network is not null && !system.WhenTerminated.IsCompleted)
        {
            foreach (var member in Akka.Cluster.Cluster.Get(system).State.Members)
                system.ActorSelection(new RootActorPath(member.Address) / "user" / NodeActor.Name).Tell(new JobEnded());

            // Akka drops what it has not begun to send when it shuts down.
            await Task.Delay(TimeSpan.FromMilliseconds(100));
        }

        await ActorSystems.EndAsync(system, TimeSpan.FromMilliseconds(network is null ? 50 : 300));
    }

    private async Task KeepSystemAsync(Coordinator coordinator)
    {
        if (system is { WhenTerminated.IsCompleted: false })
            return;
        if (system is not null)
        {
            log.Warning("The cluster shut down, for instance after a failed TLS handshake; starting it again. The job goes on");
            foreach (var node in coordinator.Status().Nodes.Where(node => node.Name != Roster.LocalNode))
                coordinator.NodeLeft(node.Name, "must join again");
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
            await Task.WhenAny(coordinator.Ended, Task.Delay(TimeSpan.FromSeconds(2)));
        }
    }

    private ActorSystem StartAlone()
    {
        var started = ActorSystems.Local();
        StartIslands(started, started.ActorOf(CoordinatorActor.Props(() => current, log), ActorSystems.CoordinatorRole));
        return started;
    }

    private ActorSystem StartCluster(Network settings)
    {
        var started = ActorSystems.Clustered(settings, ActorSystems.CoordinatorRole);
        var cluster = Akka.Cluster.Cluster.Get(started);
        cluster.Join(cluster.SelfAddress);
        var singleton = ClusterSingletonManagerSettings.Create(started).WithRole(ActorSystems.CoordinatorRole);
        started.ActorOf(
            ClusterSingletonManager.Props(CoordinatorActor.Props(() => current, log), PoisonPill.Instance, singleton),
            ActorSystems.CoordinatorRole);
        started.ActorOf(GreeterActor.Props(ActorSystems.Protocol(started), log), GreeterActor.Name);
        started.ActorOf(Props.Create<DowningActor>());
        StartIslands(started, ActorSystems.CoordinatorProxy(started));
        if (settings.Surprise(settings.Addresses().Advertised.Address) is { } surprise)
            log.Warning("{Warning}", surprise);
        log.Information(
            "Listening; add a machine with: islands join {Address}{Key}",
            ActorSystems.NameOf(cluster.SelfAddress),
            settings.Key is null ? "" : " --key FILE");
        return started;
    }

    private void StartIslands(ActorSystem host, IActorRef coordinator) =>
        host.ActorOf(NodeActor.Props(coordinator, islands, cache, () => { }, log, stopIslands.Token), NodeActor.Name);
}
