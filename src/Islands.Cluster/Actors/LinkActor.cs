using Akka.Actor;
using Islands.Cluster.Hosting;

namespace Islands.Cluster.Actors;

/// <summary>
/// Watches a worker's link to the coordinator. It relies on the coordinator's own answers to heartbeats, not on Akka's
/// membership, so it also notices a node that is a member and yet gets no work.
/// </summary>
internal sealed class LinkActor : ReceiveActor, IWithTimers
{
    /// <summary>
    /// The link counts as lost if the coordinator's first answer takes more ticks than this (15 s). When many nodes
    /// join at once, gossip takes its time, and starting over would only add to the coordinator's load.
    /// </summary>
    private const int TicksToFirstAnswer = 150;

    /// <summary>From then on, the link counts as lost after more ticks than this without an answer (7 s).</summary>
    private const int MostTicksWithoutAnswer = 70;

    /// <summary>The ticks between heartbeats (1 s). Until the first answer, one is sent on every tick.</summary>
    private const int TicksPerHeartbeat = 10;

    /// <summary>The unit in which this actor counts time.</summary>
    private static readonly TimeSpan TickInterval = TimeSpan.FromSeconds(0.1);

    private readonly IActorRef coordinator;
    private readonly WorkerMemory memory;
    private readonly Action<string> onJoined;
    private readonly Action onLost;
    private int ticks;
    private int? lastAnswerTick;

    /// <param name="coordinator">Where the heartbeats go.</param>
    /// <param name="memory">Makes the heartbeats, and takes in the answers.</param>
    /// <param name="onJoined">Called on the coordinator's first answer, with this node's name there.</param>
    /// <param name="onLost">Called on every tick while the coordinator's answer is overdue.</param>
    public LinkActor(IActorRef coordinator, WorkerMemory memory, Action<string> onJoined, Action onLost)
    {
        this.coordinator = coordinator;
        this.memory = memory;
        this.onJoined = onJoined;
        this.onLost = onLost;

        Receive<Tick>(_ => OnTick());
        Receive<HeartbeatAnswer>(OnAnswer);
    }

    public ITimerScheduler Timers { get; set; } = null!;

    public static Props Props(IActorRef coordinator, WorkerMemory memory, Action<string> onJoined, Action onLost) =>
        Akka.Actor.Props.Create(() => new LinkActor(coordinator, memory, onJoined, onLost));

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
        if (lastAnswerTick is null || ticks % TicksPerHeartbeat == 0)
            coordinator.Tell(memory.NextHeartbeat());
    }

    private void OnAnswer(HeartbeatAnswer answer)
    {
        memory.NoteAnswer(answer);
        if (lastAnswerTick is null)
            onJoined(answer.Name);
        lastAnswerTick = ticks;
    }

    private sealed record Tick;
}
