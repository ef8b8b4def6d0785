using System.Diagnostics;
using Akka.Actor;
using Islands.Cluster.Checkpoints;
using Islands.Search.Work;
using Serilog.Core;

namespace Islands.Cluster.Actors;

/// <summary>
/// Keeps a worker's copy of the checkpoint up to date. It asks the coordinator for the hash of the latest checkpoint,
/// downloads that like an attachment however long it takes, and saves it. Then it pauses, for longer on a slow link.
/// </summary>
internal sealed class CheckpointCopyActor : ReceiveActor, IWithTimers
{
    /// <summary>The pause is at least this many times the download, to leave most of the link to the work.</summary>
    private const double PauseFactor = 3;

    /// <summary>In bytes per second: what a plain worker's copies may cost on average. That is 90 MB an hour.</summary>
    private const double ThriftyRate = 25_000;

    /// <summary>In seconds: the longest pause that thrift alone causes.</summary>
    private const double LongestThriftyPause = 30;

    /// <summary>The shortest pause, and the wait for an offer before the request is repeated.</summary>
    private static readonly TimeSpan RequestInterval = TimeSpan.FromSeconds(2.5);

    private readonly IActorRef coordinator;
    private readonly IActorRef downloader;
    private readonly CheckpointCopy copy;
    private readonly bool isStandby;

    /// <summary>Runs from the offer on, while that checkpoint is being downloaded.</summary>
    private Stopwatch? download;

    /// <param name="coordinator">Has the checkpoint.</param>
    /// <param name="copy">Keeps it.</param>
    /// <param name="isStandby">A standby wants a fresh copy, whatever the traffic costs.</param>
    public CheckpointCopyActor(IActorRef coordinator, CheckpointCopy copy, bool isStandby)
    {
        this.coordinator = coordinator;
        this.copy = copy;
        this.isStandby = isStandby;
        downloader = Context.ActorOf(AttachmentActor.Props(coordinator, new AttachmentCache(), Logger.None));

        Receive<CheckpointRequest>(OnRequestDue);
        Receive<CheckpointOffer>(_ => download is null, OnOffer);
        Receive<Attachment>(OnDownloaded);
        Receive<AttachmentActor.Failed>(_ => AskAgainAfter(RequestInterval));
        Receive<AgeCheckDue>(_ => copy.WarnIfStale());
    }

    public ITimerScheduler Timers { get; set; } = null!;

    public static Props Props(IActorRef coordinator, CheckpointCopy copy, bool isStandby) =>
        Akka.Actor.Props.Create(() => new CheckpointCopyActor(coordinator, copy, isStandby));

    protected override void PreStart()
    {
        copy.ForgetAge();
        AskAgainAfter(RequestInterval);
        Timers.StartPeriodicTimer(nameof(AgeCheckDue), new AgeCheckDue(), RequestInterval);
    }

    private void OnRequestDue(CheckpointRequest request)
    {
        coordinator.Tell(request);
        AskAgainAfter(RequestInterval);
    }

    private void OnOffer(CheckpointOffer offer)
    {
        Timers.Cancel(nameof(CheckpointRequest));
        download = Stopwatch.StartNew();
        copy.NoteOffer();
        downloader.Tell(new AttachmentActor.Need(offer.Hash));
    }

    private void OnDownloaded(Attachment checkpoint)
    {
        var took = download?.Elapsed ?? TimeSpan.Zero;
        double forThrift = isStandby ? 0 : Math.Min(LongestThriftyPause, checkpoint.Bytes.Length / ThriftyRate);
        double forWork = PauseFactor * took.TotalSeconds;
        AskAgainAfter(TimeSpan.FromSeconds(Math.Max(RequestInterval.TotalSeconds, Math.Max(forThrift, forWork))));
        copy.Save(CheckpointPacker.Unpack(checkpoint.Bytes), age: took);
    }

    /// <summary>Replaces the request that was scheduled before.</summary>
    private void AskAgainAfter(TimeSpan delay)
    {
        download = null;
        Timers.StartSingleTimer(nameof(CheckpointRequest), new CheckpointRequest(), delay);
    }

    private sealed record AgeCheckDue;
}
