using System.Net;
using Akka.Actor;
using Akka.Cluster;
using Islands.Cluster.Actors;
using Islands.Cluster.Hosting;
using Serilog;

namespace Islands.Cluster;

/// <summary>
/// A node that lends its islands to whatever job runs at an address. Akka ends the actor system of a node that was cut off
/// or lost its coordinator, so each stay in a cluster has a system of its own.
/// </summary>
public sealed class Worker(Endpoint coordinator, int islands, Network network, ILogger log)
{
    private static readonly TimeSpan Retry = TimeSpan.FromSeconds(0.5),
        JoinPatience = TimeSpan.FromSeconds(30),
        LeavePatience = TimeSpan.FromSeconds(3);

    private readonly AttachmentCache cache = new();

    /// <summary>Runs until cancelled. Throws <see cref="InputException"/> if the coordinator refuses this node.</summary>
    public async Task RunAsync(CancellationToken cancellation)
    {
        network.Check(coordinator);
        try
        {
            for (bool isWaiting = false; ; await Task.Delay(Retry, cancellation))
            {
                if (await Probe.ReachAsync(coordinator, network.Key, cancellation) is var (remote, own))
                    await StayAsync(remote, own, cancellation);
                else if (!isWaiting)
                    log.Information("Waiting for a coordinator at {Coordinator}", coordinator.ToString());
                else
                    continue;
                isWaiting = true;
            }
        }
        catch (OperationCanceledException)
        {
            log.Information("Stopped");
        }
    }

    private async Task StayAsync(IPEndPoint remote, IPAddress own, CancellationToken cancellation)
    {
        using var stay = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var system = ActorSystems.Clustered(network, ActorSystems.WorkerRole, own);
        var cluster = Akka.Cluster.Cluster.Get(system);
        try
        {
            var seed = ActorSystems.AddressOf(remote, network);
            if (!await GreetAsync(system, seed, cancellation))
                return;

            TaskCompletionSource jobEnded = new(TaskCreationOptions.RunContinuationsAsynchronously),
                joined = new(TaskCreationOptions.RunContinuationsAsynchronously);
            cluster.RegisterOnMemberUp(() => joined.TrySetResult());
            cluster.Join(seed);
            system.ActorOf(
                NodeActor.Props(
                    ActorSystems.CoordinatorProxy(system), islands, cache, () => jobEnded.TrySetResult(), log, stay.Token),
                NodeActor.Name);
            var over = Task.WhenAny(jobEnded.Task, system.WhenTerminated);
            await Task.WhenAny(joined.Task, over, Task.Delay(JoinPatience, stay.Token)).WaitAsync(cancellation);
            if (joined.Task.IsCompleted || cluster.SelfMember.Status == MemberStatus.WeaklyUp)
            {
                log.Information(
                    "Joined {Coordinator} as {Node} with {Islands}",
                    coordinator.ToString(),
                    $"{cluster.SelfAddress.Host}:{cluster.SelfAddress.Port}",
                    Counted.Of(islands, "island"));
                await over.WaitAsync(cancellation);
            }

            if (jobEnded.Task.IsCompleted)
                log.Information("The job has ended; waiting for the next one");
            else
                log.Warning("Lost the cluster; joining again as soon as {Coordinator} answers", coordinator.ToString());
        }
        finally
        {
            await stay.CancelAsync();
            if (cancellation.IsCancellationRequested && !cluster.IsTerminated && cluster.SelfMember.Status == MemberStatus.Up)
                await Task.WhenAny(cluster.LeaveAsync(CancellationToken.None), Task.Delay(LeavePatience, CancellationToken.None));
            await ActorSystems.EndAsync(system, LeavePatience);
        }
    }

    private async Task<bool> GreetAsync(ActorSystem system, Address seed, CancellationToken cancellation)
    {
        string ours = ActorSystems.Protocol(system);
        try
        {
            string theirs = await system
                .ActorSelection(new RootActorPath(seed) / "user" / GreeterActor.Name)
                .Ask<string>(ours, TimeSpan.FromSeconds(4), cancellation);
            return theirs == ours
                ? true
                : throw new InputException(
                    $"{coordinator} refuses this node: it speaks protocol version {InputException.Quote(theirs)} and this node '{ours}'; install the same release of Islands on both");
        }
        catch (AskTimeoutException)
        {
            log.Warning(
                "{Coordinator} takes connections but does not answer as a coordinator; join the very address that its log gives",
                coordinator.ToString());
            return false;
        }
    }
}
