using Akka.Actor;
using Islands.Cluster.Checkpoints;
using Islands.Search.Work;
using Serilog.Core;

namespace Islands.Cluster.Actors;

/// <summary>
/// Keeps a worker's copy of the checkpoint up to date. At intervals it asks the coordinator for the hash of the latest
/// checkpoint, downloads that like an attachment, and saves it.
/// </summary>
internal sealed class CheckpointCopyActor : ReceiveActor, IWithTimers
{
    /// <summary>The pause before the next request. A longer one saves traffic and leaves the copy older.</summary>
    private static readonly TimeSpan RequestInterval = TimeSpan.FromSeconds(2.5);

    /// <summary>If a download takes longer than this, the latest checkpoint is requested anew.</summary>
    private static readonly TimeSpan DownloadTimeout = TimeSpan.FromSeconds(20);

    private readonly IActorRef coordinator;
    private readonly IActorRef downloader;
    private readonly CheckpointCopy copy;

    public CheckpointCopyActor(IActorRef coordinator, CheckpointCopy copy)
    {
        this.coordinator = coordinator;
        this.copy = copy;
        downloader = Context.ActorOf(AttachmentActor.Props(coordinator, new AttachmentCache(), Logger.None));

        Receive<CheckpointRequest>(OnRequestDue);
        Receive<CheckpointOffer>(OnOffer);
        Receive<Attachment>(OnDownloaded);
    }

    public ITimerScheduler Timers { get; set; } = null!;

    public static Props Props(IActorRef coordinator, CheckpointCopy copy) =>
        Akka.Actor.Props.Create(() => new CheckpointCopyActor(coordinator, copy));

    protected override void PreStart() => ScheduleRequest(RequestInterval);

    private void OnRequestDue(CheckpointRequest request)
    {
        coordinator.Tell(request);
        ScheduleRequest(RequestInterval);
    }

    private void OnOffer(CheckpointOffer offer)
    {
        downloader.Tell(new AttachmentActor.Need(offer.Hash));
        ScheduleRequest(DownloadTimeout);
    }

    private void OnDownloaded(Attachment checkpoint)
    {
        ScheduleRequest(RequestInterval);
        copy.Save(checkpoint.Bytes);
    }

    /// <summary>Replaces the request that was scheduled before.</summary>
    private void ScheduleRequest(TimeSpan delay) =>
        Timers.StartSingleTimer(nameof(CheckpointRequest), new CheckpointRequest(), delay);
}
