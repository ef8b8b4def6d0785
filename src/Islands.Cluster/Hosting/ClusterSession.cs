using System.Diagnostics;
using Akka.Actor;
using Akka.Cluster;
using Islands.Cluster.Actors;
using Islands.Cluster.Checkpoints;
using Islands.Cluster.Coordination;
using Serilog;

namespace Islands.Cluster.Hosting;

/// <summary>A worker's time in one cluster. An actor system can join only once, so each stay has its own.</summary>
internal sealed class ClusterSession(Network network, Probe probe, ILogger log) : IAsyncDisposable
{
    private static readonly TimeSpan GreetAgain = TimeSpan.FromSeconds(0.4), Patience = TimeSpan.FromSeconds(3);

    private readonly ActorSystem system = ActorSystems.Clustered(network, ActorSystems.WorkerRole, probe.Own);
    private readonly Address seed = ActorSystems.AddressOf(probe.Remote, network);

    public string Protocol => ActorSystems.Protocol(system);

    /// <summary>
    /// The coordinator's protocol version, or null. It is asked repeatedly: just after this address has died, the coordinator
    /// drops what it sends here.
    /// </summary>
    public async Task<string?> GreetAsync(CancellationToken cancellation)
    {
        var answer = new TaskCompletionSource<string>(TaskCreationOptions.RunContinuationsAsynchronously);
        var listener = system.ActorOf(Props.Create(() => new Listener(answer)));
        for (var clock = Stopwatch.StartNew(); clock.Elapsed < Patience && !system.WhenTerminated.IsCompleted;)
        {
            system.ActorSelection(new RootActorPath(seed) / "user" / GreeterActor.Name).Tell(Protocol, listener);
            if (await Task.WhenAny(answer.Task, Task.Delay(GreetAgain, cancellation)) == answer.Task)
                return await answer.Task;
            cancellation.ThrowIfCancellationRequested();
        }

        return null;
    }

    /// <summary>Joins, and works until the job ends or the coordinator falls silent.</summary>
    public async Task WorkAsync(
        Endpoint name, int islands, AttachmentCache cache, CheckpointCopy? copy, CancellationToken cancellation)
    {
        using var working = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var over = new TaskCompletionSource<bool>(TaskCreationOptions.RunContinuationsAsynchronously);
        var (cluster, coordinator) = (Akka.Cluster.Cluster.Get(system), ActorSystems.CoordinatorProxy(system));
        void Joined() => log.Information(
            "Joined {Coordinator} as {Node} with {Islands}",
            name.ToString(),
            ActorSystems.NameOf(cluster.SelfAddress),
            Counted.Of(islands, "island"));

        cluster.Join(seed);
        system.ActorOf(
            NodeActor.Props(coordinator, islands, cache, () => over.TrySetResult(true), log, working.Token), NodeActor.Name);
        system.ActorOf(LinkActor.Props(coordinator, Joined, () => over.TrySetResult(false)));
        if (copy is not null)
            system.ActorOf(CheckpointCopyActor.Props(coordinator, copy));
        try
        {
            await Task.WhenAny(over.Task, system.WhenTerminated).WaitAsync(cancellation);
            if (over.Task is { IsCompleted: true, Result: true })
                log.Information("The job has ended; waiting for the next one");
            else
                log.Warning("Lost the cluster; joining again as soon as {Coordinator} answers", name.ToString());
        }
        finally
        {
            await working.CancelAsync();
            if (cancellation.IsCancellationRequested && !cluster.IsTerminated
                && cluster.SelfMember.Status != MemberStatus.Removed)
            {
                await Task.WhenAny(cluster.LeaveAsync(CancellationToken.None), Task.Delay(Patience, CancellationToken.None));
            }
        }
    }

    public async ValueTask DisposeAsync() => await ActorSystems.EndAsync(system, Patience);

    private sealed class Listener : ReceiveActor
    {
        public Listener(TaskCompletionSource<string> answer) => Receive<string>(text => { answer.TrySetResult(text); });
    }
}
