using Akka.Actor;
using Islands.Search.Work;
using Serilog;

namespace Islands.Cluster.Actors;

/// <summary>Fetches a job's attachment from the coordinator piece by piece, once for all islands of its node.</summary>
internal sealed class AttachmentActor : ReceiveActor, IWithTimers
{
    private static readonly TimeSpan AskAgain = TimeSpan.FromSeconds(2);

    private readonly IActorRef coordinator;
    private readonly AttachmentCache cache;
    private readonly ILogger log;
    private readonly HashSet<IActorRef> waiting = [];
    private List<byte> received = [];
    private string? wanted;

    public AttachmentActor(IActorRef coordinator, AttachmentCache cache, ILogger log)
    {
        (this.coordinator, this.cache, this.log) = (coordinator, cache, log);
        Receive<Need>(need => Serve(need.Hash));
        Receive<Piece>(piece => piece.Hash == wanted && piece.Offset == received.Count, Take);
        Receive<Silence>(_ => Ask());
    }

    public ITimerScheduler Timers { get; set; } = null!;

    public static Props Props(IActorRef coordinator, AttachmentCache cache, ILogger log) =>
        Akka.Actor.Props.Create(() => new AttachmentActor(coordinator, cache, log));

    private void Serve(string hash)
    {
        if (cache.Latest is { } known && known.Hash == hash)
        {
            Sender.Tell(known);
            return;
        }

        waiting.Add(Sender);
        if (wanted == hash)
            return;
        (wanted, received) = (hash, []);
        Ask();
    }

    private void Ask()
    {
        coordinator.Tell(new PieceRequest(wanted!, received.Count));
        Timers.StartSingleTimer(nameof(Silence), new Silence(), AskAgain);
    }

    private void Take(Piece piece)
    {
        received.AddRange(piece.Bytes);
        if (received.Count < piece.Length)
        {
            Ask();
            return;
        }

        // If it is damaged, the islands' next assignments start the download again.
        var whole = new Attachment([.. received]);
        Timers.CancelAll();
        (wanted, received) = (null, []);
        if (whole.Hash != piece.Hash)
        {
            log.Warning("The word list arrived damaged, and is fetched again");
            return;
        }

        log.Information("Received the word list, {Kilobytes:N0} kB", whole.Bytes.Length / 1000);
        cache.Latest = whole;
        foreach (var island in waiting)
            island.Tell(whole);
        waiting.Clear();
    }

    /// <summary>From an island, which gets the <see cref="Attachment"/> in reply.</summary>
    internal sealed record Need(string Hash);

    private sealed record Silence;
}
