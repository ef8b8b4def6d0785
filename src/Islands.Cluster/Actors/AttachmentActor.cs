using System.Diagnostics;
using Akka.Actor;
using Islands.Search.Work;
using Serilog;

namespace Islands.Cluster.Actors;

/// <summary>
/// Downloads a job's attachment from the coordinator, once for all islands of its node. It requests one piece at a
/// time, repeats a request that gets no answer, and checks the hash of the whole. The pieces follow the link's speed,
/// so that heartbeats and work never queue behind one for long.
/// </summary>
internal sealed class AttachmentActor : ReceiveActor, IWithTimers
{
    /// <summary>In bytes: the first piece, and the smallest. It takes half a second at 64 kbit/s.</summary>
    private const int ShortestPiece = 4000;

    /// <summary>After a piece that arrives within this time, the next is twice as large, and otherwise half.</summary>
    private static readonly TimeSpan PieceTime = TimeSpan.FromSeconds(0.4);

    /// <summary>A request is sent again after this time, which doubles while no answer comes.</summary>
    private static readonly TimeSpan FirstTimeout = TimeSpan.FromSeconds(2);

    private readonly IActorRef coordinator;
    private readonly AttachmentCache cache;
    private readonly ILogger log;
    private readonly HashSet<IActorRef> waitingIslands = [];
    private readonly Stopwatch sinceRequest = new();
    private List<byte> receivedBytes = [];
    private int pieceBytes = ShortestPiece;
    private TimeSpan timeout = FirstTimeout;

    /// <summary>The hash of the attachment that is being downloaded, or null between downloads.</summary>
    private string? wantedHash;

    public AttachmentActor(IActorRef coordinator, AttachmentCache cache, ILogger log)
    {
        this.coordinator = coordinator;
        this.cache = cache;
        this.log = log;

        Receive<Need>(OnNeed);
        Receive<Piece>(IsNextPiece, OnPiece);
        Receive<PieceTimedOut>(_ => OnTimeout());
        Receive<NoSuchAttachment>(gone => gone.Hash == wantedHash, _ => GiveUp());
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
        coordinator.Tell(new PieceRequest(wantedHash!, receivedBytes.Count, pieceBytes));
        sinceRequest.Restart();
        Timers.StartSingleTimer(nameof(PieceTimedOut), new PieceTimedOut(), timeout);
    }

    /// <summary>The answer may only be slow, and more requests would then clog the link further.</summary>
    private void OnTimeout()
    {
        timeout *= 2;
        pieceBytes = ShortestPiece;
        RequestNextPiece();
    }

    private bool IsNextPiece(Piece piece) => piece.Hash == wantedHash && piece.Offset == receivedBytes.Count;

    private void OnPiece(Piece piece)
    {
        receivedBytes.AddRange(piece.Bytes);
        timeout = FirstTimeout;
        int suited = sinceRequest.Elapsed < PieceTime ? 2 * pieceBytes : pieceBytes / 2;
        pieceBytes = Math.Clamp(suited, ShortestPiece, Piece.Longest);
        if (receivedBytes.Count < piece.Length)
            RequestNextPiece();
        else
            FinishDownload(piece.Hash);
    }

    private void FinishDownload(string expectedHash)
    {
        var attachment = new Attachment([.. receivedBytes]);
        if (attachment.Hash != expectedHash)
        {
            log.Warning("The word list arrived damaged, and is fetched again");
            GiveUp();
            return;
        }

        EndDownload();
        log.Information("Received the word list, {Kilobytes:N0} kB", attachment.Bytes.Length / 1000);
        cache.Latest = attachment;
        foreach (var island in waitingIslands)
            island.Tell(attachment);
        waitingIslands.Clear();
    }

    /// <summary>The islands' next assignments start a download again.</summary>
    private void GiveUp()
    {
        EndDownload();
        Context.Parent.Tell(new Failed());
    }

    private void EndDownload()
    {
        Timers.CancelAll();
        wantedHash = null;
        receivedBytes = [];
    }

    /// <summary>Tells the parent that a download has ended without its attachment.</summary>
    internal sealed record Failed;

    /// <summary>An island's request for the <see cref="Attachment"/> with this hash, which it gets in reply.</summary>
    internal sealed record Need(string Hash);

    private sealed record PieceTimedOut;
}
