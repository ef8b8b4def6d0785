using Akka.Actor;
using Akka.Cluster;
using Islands.Cluster.Coordination;
using Islands.Cluster.Hosting;
using Islands.Search.Work;
using Serilog;

namespace Islands.Cluster.Actors;

/// <summary>
/// Carries messages between the islands, the cluster's membership and the <see cref="Coordinator"/> of the current job.
/// </summary>
internal sealed class CoordinatorActor : ReceiveActor
{
    private readonly Func<Coordinator?> current;
    private readonly ILogger log;

    /// <summary>A worker that is restarted can have joined before its former self is removed.</summary>
    private readonly Dictionary<Address, UniqueAddress> members = [];

    /// <summary>The checkpoint that each node is fetching, which must stay the same until it has all pieces.</summary>
    private readonly Dictionary<Address, Attachment> offered = [];
    private readonly HashSet<(string, string)> brokenLinks = [];

    public CoordinatorActor(Func<Coordinator?> current, ILogger log)
    {
        (this.current, this.log) = (current, log);

        // A message can outrun its node's arrival or outlast its removal. The latter would enrol a node that never leaves again.
        Receive<IWireMessage>(_ => !Origin.HasLocalScope && !members.ContainsKey(Origin), _ => { });
        Receive<WorkRequest>(request => current()?.Request(NodeOf(Origin), request, ToSender()));
        Receive<WorkReport>(report => current()?.Report(NodeOf(Origin), report, ToSender()));
        Receive<PieceRequest>(request =>
            Reply(Piece.Of(current()?.Attachment, request) ?? Piece.Of(offered.GetValueOrDefault(Origin), request)));
        Receive<CheckpointRequest>(_ =>
            Reply(current()?.Checkpoint() is { } latest ? new CheckpointOffer((offered[Origin] = latest).Hash) : null));
        Receive<Heartbeat>(Answer);
        Receive<ClusterEvent.UnreachableMember>(change => Lose(change.Member, "is out of reach"));
        Receive<ClusterEvent.IMemberEvent>(change => Track(change.Member));
    }

    private Address Origin => Sender.Path.Address;

    public static Props Props(Func<Coordinator?> current, ILogger log) =>
        Akka.Actor.Props.Create(() => new CoordinatorActor(current, log));

    protected override void PreStart()
    {
        if (Context.System.HasExtension<Akka.Cluster.Cluster>())
        {
            Akka.Cluster.Cluster.Get(Context.System)
                .Subscribe(
                    Self,
                    ClusterEvent.InitialStateAsEvents,
                    typeof(ClusterEvent.IMemberEvent),
                    typeof(ClusterEvent.UnreachableMember));
        }
    }

    protected override void PreRestart(Exception reason, object message)
    {
        log.Error("The coordinator failed on a {Message} and goes on: {Cause}", message.GetType().Name, reason.Message);
        base.PreRestart(reason, message);
    }

    private static string NodeOf(Address address) => address.HasLocalScope ? Roster.LocalNode : ActorSystems.NameOf(address);

    /// <summary>An island may get its work later, from another thread.</summary>
    private Action<Assignment> ToSender()
    {
        var (island, self) = (Sender, Self);
        return assignment => island.Tell(assignment, self);
    }

    private void Reply(IWireMessage? answer)
    {
        if (answer is not null)
            Sender.Tell(answer);
    }

    private void Answer(Heartbeat heartbeat)
    {
        Reply(new Heartbeat([]));
        foreach (var peer in members.Keys.Where(member => heartbeat.SilentPeers.Contains(NodeOf(member))))
        {
            if (brokenLinks.Add((NodeOf(Origin), NodeOf(peer))))
            {
                log.Warning(
                    "Node {Node} cannot reach node {Peer}; is port {Port} closed to it? The job goes on, since both reach the coordinator",
                    NodeOf(Origin),
                    NodeOf(peer),
                    peer.Port);
            }
        }
    }

    private void Track(Member member)
    {
        bool isKnown = members.TryGetValue(member.Address, out var known);
        if (member.Status is MemberStatus.Joining or MemberStatus.WeaklyUp or MemberStatus.Up or MemberStatus.Leaving)
        {
            if (isKnown && known != member.UniqueAddress)
                current()?.NodeLeft(NodeOf(member.Address), "restarted");
            members[member.Address] = member.UniqueAddress;
        }
        else if (known == member.UniqueAddress)
        {
            Lose(member, "left");
            members.Remove(member.Address);
            offered.Remove(member.Address);
        }
    }

    private void Lose(Member member, string how)
    {
        if (members.GetValueOrDefault(member.Address) == member.UniqueAddress)
            current()?.NodeLeft(NodeOf(member.Address), how);
    }
}
