using System.Diagnostics;
using Akka.Actor;
using Islands.Search.Work;

namespace Islands.Cluster.Actors;

/// <summary>
/// An island. It asks the coordinator for work and does it inside its handler, on a thread of its own: on the shared pool
/// the search would starve the cluster's heartbeats.
/// </summary>
internal sealed class IslandActor : ReceiveActor, IWithTimers
{
    private static readonly TimeSpan AskAgain = TimeSpan.FromMilliseconds(100);

    /// <summary>
    /// Islands beyond the cores take turns. All at once, they would starve the heartbeats, and the node drop out.
    /// </summary>
    private static readonly SemaphoreSlim Cores = new(Environment.ProcessorCount);

    private readonly IActorRef coordinator;
    private readonly WorkRequest identity;
    private readonly Island island = new();
    private readonly CancellationToken cancellation;
    private (Assignment Work, IActorRef From)? pending;

    public IslandActor(
        IActorRef coordinator, IActorRef attachments, int number, int islandsOnNode, CancellationToken cancellation)
    {
        (this.coordinator, this.cancellation) = (coordinator, cancellation);
        identity = new WorkRequest(number, islandsOnNode, Guid.NewGuid());

        // A node that is leaving would hand back untouched all the work it could get, and it would count as done.
        Receive<object>(_ => cancellation.IsCancellationRequested, _ => { });
        Receive<Idle>(_ => Ask());
        Receive<Assignment>(assignment =>
        {
            pending = (assignment, Sender);
            if (!TryWork())
                attachments.Tell(new AttachmentActor.Need(assignment.Attachment!));
        });
        Receive<Attachment>(attachment =>
        {
            island.Attachment = attachment;
            TryWork();
        });
    }

    public ITimerScheduler Timers { get; set; } = null!;

    public static Props Props(
        IActorRef coordinator, IActorRef attachments, int number, int islandsOnNode, CancellationToken cancellation) =>
        Akka.Actor.Props.Create(() => new IslandActor(coordinator, attachments, number, islandsOnNode, cancellation))
            .WithDispatcher("islands.dispatcher");

    protected override void PreStart() => Ask();

    /// <summary>Waits before it asks again, so that an island that keeps failing does not spin.</summary>
    protected override void PostRestart(Exception reason) => Timers.StartSingleTimer(nameof(Idle), new Idle(), 10 * AskAgain);

    /// <summary>
    /// Without its attachment, work waits. The island keeps asking meanwhile, so that a slow download holds up no region.
    /// </summary>
    private bool TryWork()
    {
        if (pending is not var (assignment, from) || (assignment.Attachment is { } hash && hash != island.Attachment?.Hash))
            return false;
        pending = null;
        from.Tell(new WorkReport(identity, assignment.Id, DoInTurn(assignment.Work)));
        Timers.StartSingleTimer(nameof(Idle), new Idle(), AskAgain);
        return true;
    }

    private WorkResult DoInTurn(WorkItem work)
    {
        var clock = Stopwatch.StartNew();
        Cores.Wait(CancellationToken.None);
        try
        {
            return island.Do(work, cancellation) with { Seconds = clock.Elapsed.TotalSeconds };
        }
        finally
        {
            Cores.Release();
        }
    }

    private void Ask()
    {
        coordinator.Tell(identity);
        Timers.StartSingleTimer(nameof(Idle), new Idle(), AskAgain);
    }

    private sealed record Idle;
}
