using Akka.Actor;
using Akka.Cluster;
using Islands.Cluster.Coordination;
using Islands.Cluster.Hosting;
using Islands.Search.Work;
using Serilog;

namespace Islands.Cluster.Actors;

/// <summary>
/// Connects the <see cref="Coordinator"/> of the current job to the cluster. It passes on the islands' messages and
/// the loss of nodes, serves downloads, and answers the workers' heartbeats.
/// </summary>
internal sealed class CoordinatorActor : ReceiveActor
{
    private readonly Func<Coordinator?> currentCoordinator;
    private readonly ILogger log;

    /// <summary>
    /// The latest incarnation of the node at each address. A restarted worker can join before its previous incarnation
    /// is removed.
    /// </summary>
    private readonly Dictionary<Address, UniqueAddress> members = [];

    /// <summary>The checkpoint that each node is downloading. It must stay the same until the last piece.</summary>
    private readonly Dictionary<Address, Attachment> offeredCheckpoints = [];

    /// <summary>The broken links between workers that have been logged, so that each is logged once.</summary>
    private readonly HashSet<Link> loggedBrokenLinks = [];

    public CoordinatorActor(Func<Coordinator?> currentCoordinator, ILogger log)
    {
        this.currentCoordinator = currentCoordinator;
        this.log = log;

        // A message can arrive before its node has joined, or after it was removed. In the second case it would enrol a
        // node that never leaves again. This handler comes first, so it drops such messages before the others see them.
        Receive<IWireMessage>(_ => !IsSenderLocalOrMember, _ => { });

        Receive<WorkRequest>(request => currentCoordinator()?.Request(SenderNode, request, IslandCallback()));
        Receive<WorkReport>(report => currentCoordinator()?.Report(SenderNode, report, IslandCallback()));
        Receive<PieceRequest>(OnPieceRequest);
        Receive<CheckpointRequest>(_ => OfferCheckpoint());
        Receive<Heartbeat>(OnHeartbeat);
        Receive<ClusterEvent.UnreachableMember>(change => ReportNodeLeft(change.Member, "is out of reach"));
        Receive<ClusterEvent.IMemberEvent>(change => OnMemberChanged(change.Member));
    }

    private Address SenderAddress => Sender.Path.Address;

    private string SenderNode => NodeName(SenderAddress);

    private bool IsSenderLocalOrMember => SenderAddress.HasLocalScope || members.ContainsKey(SenderAddress);

    public static Props Props(Func<Coordinator?> currentCoordinator, ILogger log) =>
        Akka.Actor.Props.Create(() => new CoordinatorActor(currentCoordinator, log));

    protected override void PreStart()
    {
        // A job that runs in a single process has no cluster.
        if (!Context.System.HasExtension<Akka.Cluster.Cluster>())
            return;

        var cluster = Akka.Cluster.Cluster.Get(Context.System);
        cluster.Subscribe(
            Self,
            ClusterEvent.InitialStateAsEvents,
            typeof(ClusterEvent.IMemberEvent),
            typeof(ClusterEvent.UnreachableMember));
    }

    protected override void PreRestart(Exception reason, object message)
    {
        log.Error("The coordinator failed on a {Message} and goes on: {Cause}", message.GetType().Name, reason.Message);
        base.PreRestart(reason, message);
    }

    private static string NodeName(Address address) =>
        address.HasLocalScope ? Roster.LocalNode : ActorSystems.NameOf(address);

    /// <summary>
    /// A callback that sends work to the island that sent the current message, or tells its node to stop that work.
    /// It may be called later and from another thread, so it captures what it needs of the actor's context.
    /// </summary>
    private Action<IWireMessage> IslandCallback()
    {
        var island = Sender;
        var self = Self;
        var system = Context.System;
        return message =>
        {
            if (message is StopWork)
                system.ActorSelection(island.Path.Parent).Tell(message, self);
            else
                island.Tell(message, self);
        };
    }

    /// <summary>The requested piece is of the job's attachment, or of the checkpoint offered to this node.</summary>
    private void OnPieceRequest(PieceRequest request)
    {
        var piece = Piece.Of(currentCoordinator()?.Attachment, request)
            ?? Piece.Of(offeredCheckpoints.GetValueOrDefault(SenderAddress), request);
        if (piece is not null)
            Sender.Tell(piece);
    }

    private void OfferCheckpoint()
    {
        var checkpoint = currentCoordinator()?.Checkpoint();
        if (checkpoint is null)
            return;

        offeredCheckpoints[SenderAddress] = checkpoint;
        Sender.Tell(new CheckpointOffer(checkpoint.Hash));
    }

    private void OnHeartbeat(Heartbeat heartbeat)
    {
        Sender.Tell(new Heartbeat([]));
        foreach (var peer in members.Keys)
        {
            if (heartbeat.SilentPeers.Contains(NodeName(peer)))
                LogBrokenLinkOnce(peer);
        }
    }

    private void LogBrokenLinkOnce(Address peer)
    {
        var link = new Link(SenderNode, NodeName(peer));
        bool isNew = loggedBrokenLinks.Add(link);
        if (!isNew)
            return;

        log.Warning(
            "Node {Node} cannot reach node {Peer}; is port {Port} closed to it? "
                + "The job goes on, since both reach the coordinator",
            link.From,
            link.To,
            peer.Port);
    }

    private void OnMemberChanged(Member member)
    {
        var known = members.GetValueOrDefault(member.Address);
        bool isInCluster =
            member.Status is MemberStatus.Joining or MemberStatus.WeaklyUp or MemberStatus.Up or MemberStatus.Leaving;
        if (isInCluster)
        {
            if (known is not null && known != member.UniqueAddress)
                currentCoordinator()?.NodeLeft(NodeName(member.Address), "restarted");
            members[member.Address] = member.UniqueAddress;
        }
        else if (known == member.UniqueAddress)
        {
            ReportNodeLeft(member, "left");
            members.Remove(member.Address);
            offeredCheckpoints.Remove(member.Address);
        }
    }

    /// <summary>Tells the coordinator, unless a newer incarnation of the node has already taken its place.</summary>
    private void ReportNodeLeft(Member member, string reason)
    {
        if (members.GetValueOrDefault(member.Address) == member.UniqueAddress)
            currentCoordinator()?.NodeLeft(NodeName(member.Address), reason);
    }

    /// <summary>The connection from one node to another, by their names.</summary>
    private readonly record struct Link(string From, string To);
}
