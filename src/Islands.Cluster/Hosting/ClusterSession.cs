using System.Diagnostics;
using Akka.Actor;
using Akka.Cluster;
using Islands.Cluster.Actors;
using Islands.Cluster.Checkpoints;
using Serilog;

namespace Islands.Cluster.Hosting;

/// <summary>
/// A worker's time in one cluster, from the greeting until the job ends or the link is lost. An actor system can join
/// only once, so each session has its own.
/// </summary>
internal sealed class ClusterSession(Network network, Probe probe, ILogger log) : IAsyncDisposable
{
    /// <summary>A greeting that has no answer after this time is repeated.</summary>
    private static readonly TimeSpan GreetingInterval = TimeSpan.FromSeconds(0.4);

    /// <summary>If no greeting is answered within this time, there is taken to be no coordinator.</summary>
    private static readonly TimeSpan GreetingTimeout = TimeSpan.FromSeconds(3);

    /// <summary>The longest wait for leaving the cluster, and again for ending the actor system.</summary>
    private static readonly TimeSpan ShutdownTimeout = TimeSpan.FromSeconds(3);

    private readonly ActorSystem system = ActorSystems.Clustered(network, ActorSystems.WorkerRole, probe.LocalAddress);
    private readonly Address coordinatorAddress = ActorSystems.AddressOf(probe.Remote, network);

    private enum Outcome
    {
        JobEnded,
        LinkLost,
    }

    /// <summary>This node's protocol version.</summary>
    public string Protocol => ActorSystems.Protocol(system);

    /// <summary>
    /// Asks for the coordinator's protocol version, and returns null if there is no answer. It asks repeatedly: just
    /// after a node at this address has died, the coordinator drops what it sends here.
    /// </summary>
    public async Task<string?> GreetAsync(CancellationToken cancellation)
    {
        var answer = new TaskCompletionSource<string>(TaskCreationOptions.RunContinuationsAsynchronously);
        var listener = system.ActorOf(Props.Create(() => new AnswerListener(answer)));
        var greeterPath = new RootActorPath(coordinatorAddress) / "user" / GreeterActor.Name;
        var clock = Stopwatch.StartNew();
        while (clock.Elapsed < GreetingTimeout && !system.WhenTerminated.IsCompleted)
        {
            system.ActorSelection(greeterPath).Tell(Protocol, listener);
            var finished = await Task.WhenAny(answer.Task, Task.Delay(GreetingInterval, cancellation));
            if (finished == answer.Task)
                return await answer.Task;
            cancellation.ThrowIfCancellationRequested();
        }

        return null;
    }

    /// <summary>Joins, and works until the job ends or the coordinator stops answering.</summary>
    /// <param name="coordinatorName">The coordinator's address as the user wrote it, for the log.</param>
    /// <param name="islands">The number of islands to run.</param>
    /// <param name="cache">Keeps the word list between sessions.</param>
    /// <param name="copy">Where to keep a copy of the checkpoint, if anywhere.</param>
    /// <param name="cancellation">Makes the node leave the cluster.</param>
    public async Task WorkAsync(
        Endpoint coordinatorName,
        int islands,
        AttachmentCache cache,
        CheckpointCopy? copy,
        CancellationToken cancellation)
    {
        using var stopIslands = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var outcome = new TaskCompletionSource<Outcome>(TaskCreationOptions.RunContinuationsAsynchronously);
        var cluster = Akka.Cluster.Cluster.Get(system);
        void OnJoined() => LogJoined(coordinatorName, cluster.SelfAddress, islands);
        void OnJobEnded() => outcome.TrySetResult(Outcome.JobEnded);
        void OnLinkLost() => outcome.TrySetResult(Outcome.LinkLost);

        var coordinator = ActorSystems.CoordinatorProxy(system);
        cluster.Join(coordinatorAddress);
        var node = NodeActor.Props(coordinator, islands, cache, OnJobEnded, log, stopIslands.Token);
        system.ActorOf(node, NodeActor.Name);
        system.ActorOf(LinkActor.Props(coordinator, OnJoined, OnLinkLost));
        if (copy is not null)
            system.ActorOf(CheckpointCopyActor.Props(coordinator, copy));

        try
        {
            await Task.WhenAny(outcome.Task, system.WhenTerminated).WaitAsync(cancellation);
            if (outcome.Task is { IsCompleted: true, Result: Outcome.JobEnded })
                log.Information("The job has ended; waiting for the next one");
            else
                LogLost(coordinatorName);
        }
        finally
        {
            await stopIslands.CancelAsync();
            if (cancellation.IsCancellationRequested)
                await LeaveAsync(cluster);
        }
    }

    public async ValueTask DisposeAsync() => await ActorSystems.EndAsync(system, ShutdownTimeout);

    /// <summary>Leaves in good order, so that the coordinator need not wait for this node to time out.</summary>
    private static async Task LeaveAsync(Akka.Cluster.Cluster cluster)
    {
        if (cluster.IsTerminated || cluster.SelfMember.Status == MemberStatus.Removed)
            return;
        await Task.WhenAny(cluster.LeaveAsync(CancellationToken.None), Task.Delay(ShutdownTimeout));
    }

    private void LogJoined(Endpoint coordinatorName, Address ownAddress, int islands) =>
        log.Information(
            "Joined {Coordinator} as {Node} with {Islands}",
            coordinatorName.ToString(),
            ActorSystems.NameOf(ownAddress),
            Counted.Of(islands, "island"));

    private void LogLost(Endpoint coordinatorName) =>
        log.Warning("Lost the cluster; joining again as soon as {Coordinator} answers", coordinatorName.ToString());

    /// <summary>Completes a task with the first string that it receives.</summary>
    private sealed class AnswerListener : ReceiveActor
    {
        public AnswerListener(TaskCompletionSource<string> answer)
        {
            Receive<string>(text => { answer.TrySetResult(text); });
        }
    }
}
