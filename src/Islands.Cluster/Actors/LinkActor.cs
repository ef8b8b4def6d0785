using Akka.Actor;
using Akka.Cluster;
using Islands.Cluster.Hosting;

namespace Islands.Cluster.Actors;

/// <summary>
/// Watches a worker's links to the coordinator and to its peers, the other workers. It relies on the coordinator's own
/// answers to heartbeats, not on Akka's membership, so it also notices a node that is a member and yet gets no work.
/// Peers that do not answer are only reported to the coordinator.
/// </summary>
internal sealed class LinkActor : ReceiveActor, IWithTimers
{
    /// <summary>The link counts as lost if the coordinator's first answer takes more ticks than this (6 s).</summary>
    private const int TicksToFirstAnswer = 24;

    /// <summary>From then on, the link counts as lost after more ticks than this without an answer (7 s).</summary>
    private const int MostTicksWithoutAnswer = 28;

    /// <summary>The ticks between heartbeats (1 s). Until the first answer, one is sent on every tick.</summary>
    private const int TicksPerHeartbeat = 4;

    /// <summary>The ticks between pings to the peers (3 s).</summary>
    private const int TicksPerPing = 12;

    /// <summary>
    /// A peer is reported once it has left more pings than this in a row unanswered. That takes longer than the
    /// coordinator needs to remove a dead worker.
    /// </summary>
    private const int MostUnansweredPings = 4;

    /// <summary>The unit in which this actor counts time.</summary>
    private static readonly TimeSpan TickInterval = TimeSpan.FromSeconds(0.25);

    private readonly Akka.Cluster.Cluster cluster = Akka.Cluster.Cluster.Get(Context.System);
    private readonly IActorRef coordinator;
    private readonly Action onJoined;
    private readonly Action onLost;
    private Dictionary<UniqueAddress, int> unansweredPings = [];
    private int ticks;
    private int? lastAnswerTick;

    /// <param name="coordinator">Where the heartbeats go.</param>
    /// <param name="onJoined">Called on the coordinator's first answer.</param>
    /// <param name="onLost">Called on every tick while the coordinator's answer is overdue.</param>
    public LinkActor(IActorRef coordinator, Action onJoined, Action onLost)
    {
        this.coordinator = coordinator;
        this.onJoined = onJoined;
        this.onLost = onLost;

        Receive<Tick>(_ => OnTick());
        Receive<Heartbeat>(_ => OnCoordinatorAnswered());
        Receive<ActorIdentity>(_ => OnPeerAnswered(Sender.Path.Address));
    }

    public ITimerScheduler Timers { get; set; } = null!;

    public static Props Props(IActorRef coordinator, Action onJoined, Action onLost) =>
        Akka.Actor.Props.Create(() => new LinkActor(coordinator, onJoined, onLost));

    protected override void PreStart() => ScheduleTick();

    /// <summary>
    /// Each tick schedules the next. After a pause of the process, a periodic timer would deliver all missed ticks at
    /// once, before any answer could arrive.
    /// </summary>
    private void ScheduleTick() => Timers.StartSingleTimer(nameof(Tick), new Tick(), TickInterval);

    private void OnTick()
    {
        ScheduleTick();
        ticks++;

        int deadline = lastAnswerTick is { } answered ? answered + MostTicksWithoutAnswer : TicksToFirstAnswer;
        if (ticks > deadline)
            onLost();
        if (ticks % TicksPerPing == 0)
            PingPeers();
        if (lastAnswerTick is null || ticks % TicksPerHeartbeat == 0)
            SendHeartbeat();
    }

    private void SendHeartbeat()
    {
        var silentPeers = unansweredPings
            .Where(peer => peer.Value > MostUnansweredPings)
            .Select(peer => ActorSystems.NameOf(peer.Key.Address));
        coordinator.Tell(new Heartbeat([.. silentPeers]));
    }

    private void OnCoordinatorAnswered()
    {
        if (lastAnswerTick is null)
            onJoined();
        lastAnswerTick = ticks;
    }

    /// <summary>A ping counts as unanswered until its answer arrives. Peers that have left are forgotten.</summary>
    private void PingPeers()
    {
        var peers = cluster.State.Members
            .Where(member => member.HasRole(ActorSystems.WorkerRole))
            .Select(member => member.UniqueAddress)
            .Where(node => node != cluster.SelfUniqueAddress);
        unansweredPings = peers.ToDictionary(peer => peer, peer => unansweredPings.GetValueOrDefault(peer) + 1);
        foreach (var peer in unansweredPings.Keys)
        {
            var path = new RootActorPath(peer.Address) / "user" / NodeActor.Name;
            Context.ActorSelection(path).Tell(new Identify(null));
        }
    }

    private void OnPeerAnswered(Address address) =>
        unansweredPings = unansweredPings.Where(peer => peer.Key.Address != address).ToDictionary();

    private sealed record Tick;
}
