using Akka.Actor;
using Islands.Search.Work;
using Serilog;

namespace Islands.Cluster.Actors;

/// <summary>
/// Downloads a job's attachment from the coordinator, once for all islands of its node. It requests one piece at a
/// time, repeats a request that gets no answer, and checks the hash of the whole.
/// </summary>
internal sealed class AttachmentActor : ReceiveActor, IWithTimers
{
    /// <summary>A request that has no answer after this time is taken to be lost, and is sent again.</summary>
    private static readonly TimeSpan PieceTimeout = TimeSpan.FromSeconds(2);

    private readonly IActorRef coordinator;
    private readonly AttachmentCache cache;
    private readonly ILogger log;
    private readonly HashSet<IActorRef> waitingIslands = [];
    private List<byte> receivedBytes = [];

    /// <summary>The hash of the attachment that is being downloaded, or null between downloads.</summary>
    private string? wantedHash;

    public AttachmentActor(IActorRef coordinator, AttachmentCache cache, ILogger log)
    {
        this.coordinator = coordinator;
        this.cache = cache;
        this.log = log;

        Receive<Need>(OnNeed);
        Receive<Piece>(IsNextPiece, OnPiece);
        Receive<PieceTimedOut>(_ => RequestNextPiece());
    }

    public ITimerScheduler Timers { get; set; } = null!;

    public static Props Props(IActorRef coordinator, AttachmentCache cache, ILogger log) =>
        Akka.Actor.Props.Create(() => new AttachmentActor(coordinator, cache, log));

    private void OnNeed(Need need)
    {
        if (cache.Latest is { } cached && cached.Hash == need.Hash)
        {
            Sender.Tell(cached);
            return;
        }

        waitingIslands.Add(Sender);
        if (wantedHash == need.Hash)
            return;

        wantedHash = need.Hash;
        receivedBytes = [];
        RequestNextPiece();
    }

    private void RequestNextPiece()
    {
        coordinator.Tell(new PieceRequest(wantedHash!, receivedBytes.Count));
        Timers.StartSingleTimer(nameof(PieceTimedOut), new PieceTimedOut(), PieceTimeout);
    }

    private bool IsNextPiece(Piece piece) => piece.Hash == wantedHash && piece.Offset == receivedBytes.Count;

    private void OnPiece(Piece piece)
    {
        receivedBytes.AddRange(piece.Bytes);
        if (receivedBytes.Count < piece.Length)
            RequestNextPiece();
        else
            FinishDownload(piece.Hash);
    }

    private void FinishDownload(string expectedHash)
    {
        var attachment = new Attachment([.. receivedBytes]);
        Timers.CancelAll();
        wantedHash = null;
        receivedBytes = [];
        if (attachment.Hash != expectedHash)
        {
            // The islands' next assignments start the download again.
            log.Warning("The word list arrived damaged, and is fetched again");
            return;
        }

        log.Information("Received the word list, {Kilobytes:N0} kB", attachment.Bytes.Length / 1000);
        cache.Latest = attachment;
        foreach (var island in waitingIslands)
            island.Tell(attachment);
        waitingIslands.Clear();
    }

    /// <summary>An island's request for the <see cref="Attachment"/> with this hash, which it gets in reply.</summary>
    internal sealed record Need(string Hash);

    private sealed record PieceTimedOut;
}
