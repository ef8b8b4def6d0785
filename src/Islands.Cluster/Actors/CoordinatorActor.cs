using Akka.Actor;
using Akka.Cluster;
using Akka.Event;
using Akka.Remote;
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
    private const string OutOfReach = "is out of reach";

    private readonly Func<LedJob?> currentJob;
    private readonly ILogger log;
    private readonly HashSet<Address> members = [];
    private readonly NodeNames names = new();

    /// <summary>The checkpoint that each node is downloading. It must stay the same until the last piece.</summary>
    private readonly Dictionary<Address, Attachment> offeredCheckpoints = [];

    public CoordinatorActor(Func<LedJob?> currentJob, ILogger log)
    {
        this.currentJob = currentJob;
        this.log = log;

        // The order matters: the first handler that matches gets the message. A node that is no member, or has not said
        // who it is, is not listened to, since it would be enrolled and never leave again.
        Receive<Heartbeat>(_ => members.Contains(SenderAddress), OnHeartbeat);
        Receive<IWireMessage>(_ => SenderNode is null, _ => { });

        Receive<WorkRequest>(request => Coordinator?.Request(SenderNode!, request, IslandCallback()));
        Receive<WorkReport>(report => Coordinator?.Report(SenderNode!, report, IslandCallback()));
        Receive<PieceRequest>(OnPieceRequest);
        Receive<CheckpointRequest>(_ => PackCheckpoint());
        Receive<CheckpointPacked>(Offer);
        Receive<Goodbye>(OnGoodbye);
        Receive<DisassociatedEvent>(closed => ReportNodeLeft(closed.RemoteAddress, OutOfReach));
        Receive<ClusterEvent.UnreachableMember>(change => ReportNodeLeft(change.Member.Address, OutOfReach));
        Receive<ClusterEvent.IMemberEvent>(change => OnMemberChanged(change.Member));
    }

    private Coordinator? Coordinator => currentJob()?.Coordinator;

    private Address SenderAddress => Sender.Path.Address;

    private string? SenderNode => SenderAddress.HasLocalScope ? Roster.LocalNode : names.NameOf(SenderAddress);

    public static Props Props(Func<LedJob?> currentJob, ILogger log) =>
        Akka.Actor.Props.Create(() => new CoordinatorActor(currentJob, log));

    protected override void PreStart()
    {
        // A job that runs in a single process has no cluster.
        if (!Context.System.HasExtension<Akka.Cluster.Cluster>())
            return;

        // A closed connection tells of a killed worker seconds sooner than the missing heartbeats do.
        Context.System.EventStream.Subscribe<DisassociatedEvent>(Self);
        var cluster = Akka.Cluster.Cluster.Get(Context.System);
        cluster.Subscribe(
            Self,
            ClusterEvent.InitialStateAsEvents,
            typeof(ClusterEvent.IMemberEvent),
            typeof(ClusterEvent.UnreachableMember));
    }

    /// <summary>A restart would forget the nodes' names, so a message that fails is only dropped.</summary>
    protected override bool AroundReceive(Receive receive, object message)
    {
        try
        {
            return base.AroundReceive(receive, message);
        }
        catch (Exception error) when (error is not ActorKilledException)
        {
            string kind = message.GetType().Name;
            log.Error("The coordinator failed on a {Message} and goes on: {Cause}", kind, error.Message);
            return true;
        }
    }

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
        var piece = Piece.Of(Coordinator?.Attachment, request)
            ?? Piece.Of(offeredCheckpoints.GetValueOrDefault(SenderAddress), request);
        Sender.Tell(piece ?? (IWireMessage)new NoSuchAttachment(request.Hash));
    }

    private void PackCheckpoint()
    {
        var packing = currentJob()?.Checkpoints?.LatestAsync();
        packing?.PipeTo(Self, Sender, checkpoint => new CheckpointPacked(checkpoint));
    }

    private void Offer(CheckpointPacked packed)
    {
        if (packed.Checkpoint is null || SenderNode is null)
            return;

        offeredCheckpoints[SenderAddress] = packed.Checkpoint;
        Sender.Tell(new CheckpointOffer(packed.Checkpoint.Hash));
    }

    private void OnHeartbeat(Heartbeat heartbeat)
    {
        if (currentJob() is not { Succession: { } succession } job)
            return;

        string? node = SenderNode;
        if (node is null)
        {
            node = names.Claim(SenderAddress, heartbeat.Worker, heartbeat.Name);
            job.Coordinator.NodeLeft(node, "restarted");
        }

        job.Coordinator.NoteHeartbeat(node, heartbeat);
        Sender.Tell(succession.Answer(heartbeat, node));
    }

    /// <summary>The node is removed from here, since its own notice could take many rounds of gossip.</summary>
    private void OnGoodbye(Goodbye goodbye)
    {
        if (goodbye.StandbyAt is { } address)
            currentJob()?.Succession?.RemoveStandby(address);
        Forget(SenderAddress);
        Akka.Cluster.Cluster.Get(Context.System).Down(SenderAddress);
    }

    private void OnMemberChanged(Member member)
    {
        if (member.Status is MemberStatus.Joining or MemberStatus.WeaklyUp or MemberStatus.Up)
            members.Add(member.Address);
        else
            Forget(member.Address);
    }

    private void Forget(Address node)
    {
        ReportNodeLeft(node, "left");
        members.Remove(node);
        offeredCheckpoints.Remove(node);
    }

    private void ReportNodeLeft(Address node, string how)
    {
        if (names.Release(node) is { } name)
            Coordinator?.NodeLeft(name, how);
    }

    private sealed record CheckpointPacked(Attachment? Checkpoint);
}
