using Akka.Actor;
using Akka.Cluster;
using Islands.Cluster.Hosting;

namespace Islands.Cluster.Actors;

/// <summary>
/// Watches a worker's links. It goes by the answers of the coordinator itself, so it also notices a node that is a member and
/// yet gets no work. Other workers that do not answer are only reported.
/// </summary>
internal sealed class LinkActor : ReceiveActor, IWithTimers
{
    /// <summary>In beats. A peer gets longer than it takes the coordinator to remove a dead one.</summary>
    private const int FirstPatience = 24, Patience = 28, PeerInterval = 12, MostPeerMisses = 4;

    private static readonly TimeSpan Beat = TimeSpan.FromSeconds(0.25);

    private readonly Akka.Cluster.Cluster cluster = Akka.Cluster.Cluster.Get(Context.System);
    private Dictionary<UniqueAddress, int> misses = [];
    private int beats;
    private int? lastAnswer;

    public LinkActor(IActorRef coordinator, Action joined, Action lost)
    {
        Receive<Tick>(_ =>
        {
            // A periodic timer would make up for a pause all at once, before any answer could come.
            Timers.StartSingleTimer(nameof(Tick), new Tick(), Beat);
            if (++beats > (lastAnswer + Patience ?? FirstPatience))
                lost();
            if (beats % PeerInterval == 0)
                CallPeers();
            var silent = misses.Where(peer => peer.Value > MostPeerMisses).Select(peer => ActorSystems.NameOf(peer.Key.Address));
            if (lastAnswer is null || beats % 4 == 0)
                coordinator.Tell(new Heartbeat([.. silent]));
        });
        Receive<Heartbeat>(_ =>
        {
            if (lastAnswer is null)
                joined();
            lastAnswer = beats;
        });
        Receive<ActorIdentity>(_ => misses = misses.Where(peer => peer.Key.Address != Sender.Path.Address).ToDictionary());
    }

    public ITimerScheduler Timers { get; set; } = null!;

    public static Props Props(IActorRef coordinator, Action joined, Action lost) =>
        Akka.Actor.Props.Create(() => new LinkActor(coordinator, joined, lost));

    protected override void PreStart() => Timers.StartSingleTimer(nameof(Tick), new Tick(), Beat);

    private void CallPeers()
    {
        misses = cluster.State.Members
            .Where(member => member.HasRole(ActorSystems.WorkerRole) && member.UniqueAddress != cluster.SelfUniqueAddress)
            .ToDictionary(member => member.UniqueAddress, member => misses.GetValueOrDefault(member.UniqueAddress) + 1);
        foreach (var peer in misses.Keys)
            Context.ActorSelection(new RootActorPath(peer.Address) / "user" / NodeActor.Name).Tell(new Identify(null));
    }

    private sealed record Tick;
}
