using System.Diagnostics;
using Akka.Actor;
using Islands.Search.Work;

namespace Islands.Cluster.Actors;

/// <summary>
/// Runs one island. It asks the coordinator for work and does that work inside its message handler, on a thread of its
/// own: on the shared pool, the search would starve the cluster's heartbeats.
/// </summary>
internal sealed class IslandActor : ReceiveActor, IWithTimers
{
    /// <summary>An idle island repeats its request at this interval, which also makes up for lost messages.</summary>
    private static readonly TimeSpan RequestInterval = TimeSpan.FromMilliseconds(100);

    /// <summary>A restarted island waits this long, so that it does not spin if it keeps failing.</summary>
    private static readonly TimeSpan RestartDelay = TimeSpan.FromSeconds(1);

    /// <summary>
    /// Makes islands take turns if there are more of them than cores. If all ran at once, they would starve the
    /// heartbeats, and the node would drop out of the cluster.
    /// </summary>
    private static readonly SemaphoreSlim FreeCores = new(Environment.ProcessorCount);

    private readonly IActorRef coordinator;
    private readonly IActorRef attachments;
    private readonly WorkStopper stopper;
    private readonly Island island = new();
    private readonly CancellationToken cancellation;

    /// <summary>This island's request for work, which also identifies it in its reports.</summary>
    private readonly WorkRequest request;

    /// <summary>The latest assignment, while it waits for its attachment.</summary>
    private PendingWork? pending;

    public IslandActor(
        IActorRef coordinator,
        IActorRef attachments,
        WorkStopper stopper,
        int number,
        int islandsOnNode,
        CancellationToken cancellation)
    {
        this.stopper = stopper;
        this.coordinator = coordinator;
        this.attachments = attachments;
        this.cancellation = cancellation;
        request = new WorkRequest(number, islandsOnNode, Guid.NewGuid());

        // Once the node is leaving, every message is dropped. Otherwise the island would return all the work that it
        // could get untouched, and that work would count as done.
        Receive<object>(_ => cancellation.IsCancellationRequested, _ => { });

        Receive<RequestDue>(_ => RequestWork());
        Receive<Assignment>(OnAssignment);
        Receive<Attachment>(OnAttachment);
    }

    public ITimerScheduler Timers { get; set; } = null!;

    public static Props Props(
        IActorRef coordinator,
        IActorRef attachments,
        WorkStopper stopper,
        int number,
        int islandsOnNode,
        CancellationToken cancellation) =>
        Akka.Actor.Props
            .Create(() => new IslandActor(coordinator, attachments, stopper, number, islandsOnNode, cancellation))
            .WithDispatcher("islands.dispatcher");

    protected override void PreStart() => RequestWork();

    protected override void PostRestart(Exception reason) => ScheduleRequest(RestartDelay);

    /// <summary>
    /// Work waits if its attachment is missing. The island keeps asking for work meanwhile, so that a slow download
    /// holds up no region.
    /// </summary>
    private void OnAssignment(Assignment assignment)
    {
        pending = new PendingWork(assignment, Sender);
        if (HasAttachmentFor(assignment))
            DoAndReport(pending);
        else
            attachments.Tell(new AttachmentActor.Need(assignment.Attachment!));
    }

    private void OnAttachment(Attachment attachment)
    {
        island.Attachment = attachment;
        if (pending is not null && HasAttachmentFor(pending.Assignment))
            DoAndReport(pending);
    }

    private bool HasAttachmentFor(Assignment assignment) =>
        assignment.Attachment is null || assignment.Attachment == island.Attachment?.Hash;

    private void DoAndReport(PendingWork work)
    {
        pending = null;
        var result = DoWhenCoreIsFree(work.Assignment);
        work.ReplyTo.Tell(new WorkReport(request, work.Assignment.Id, result));

        // The report already asks for more work, so a request is needed only if none comes.
        ScheduleRequest(RequestInterval);
    }

    /// <summary>The result's time includes the wait for a core.</summary>
    private WorkResult DoWhenCoreIsFree(Assignment assignment)
    {
        var clock = Stopwatch.StartNew();
        FreeCores.Wait(CancellationToken.None);
        try
        {
            var result = stopper.Run(assignment.Id, token => island.Do(assignment.Work, token), cancellation);
            return result with { Seconds = clock.Elapsed.TotalSeconds };
        }
        finally
        {
            FreeCores.Release();
        }
    }

    private void RequestWork()
    {
        coordinator.Tell(request);
        ScheduleRequest(RequestInterval);
    }

    /// <summary>Replaces the request that was scheduled before.</summary>
    private void ScheduleRequest(TimeSpan delay) =>
        Timers.StartSingleTimer(nameof(RequestDue), new RequestDue(), delay);

    private sealed record PendingWork(Assignment Assignment, IActorRef ReplyTo);

    private sealed record RequestDue;
}
