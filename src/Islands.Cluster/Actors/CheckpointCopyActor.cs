using Akka.Actor;
using Islands.Cluster.Checkpoints;
using Islands.Search.Work;
using Serilog.Core;

namespace Islands.Cluster.Actors;

/// <summary>Fetches the job's checkpoint again and again, for a worker that keeps a copy.</summary>
internal sealed class CheckpointCopyActor : ReceiveActor, IWithTimers
{
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(2.5), LongestDownload = TimeSpan.FromSeconds(20);

    public CheckpointCopyActor(IActorRef coordinator, CheckpointCopy copy)
    {
        var downloads = Context.ActorOf(AttachmentActor.Props(coordinator, new AttachmentCache(), Logger.None));
        Receive<CheckpointRequest>(request =>
        {
            coordinator.Tell(request);
            AskAfter(Interval);
        });
        Receive<CheckpointOffer>(offer =>
        {
            downloads.Tell(new AttachmentActor.Need(offer.Hash));
            AskAfter(LongestDownload);
        });
        Receive<Attachment>(checkpoint =>
        {
            AskAfter(Interval);
            copy.Save(checkpoint.Bytes);
        });
    }

    public ITimerScheduler Timers { get; set; } = null!;

    public static Props Props(IActorRef coordinator, CheckpointCopy copy) =>
        Akka.Actor.Props.Create(() => new CheckpointCopyActor(coordinator, copy));

    protected override void PreStart() => AskAfter(Interval);

    private void AskAfter(TimeSpan delay) => Timers.StartSingleTimer(nameof(CheckpointRequest), new CheckpointRequest(), delay);
}
