using Akka.Actor;
using Akka.Cluster;
using Islands.Cluster.Coordination;
using Serilog;

namespace Islands.Cluster.Actors;

/// <summary>
/// Carries messages between the islands, the cluster's membership and the <see cref="Coordinator"/> of the current job.
/// </summary>
internal sealed class CoordinatorActor : ReceiveActor
{
    private readonly Func<Coordinator?> current;
    private readonly ILogger log;
    private readonly HashSet<Address> members = [];

    public CoordinatorActor(Func<Coordinator?> current, ILogger log)
    {
        (this.current, this.log) = (current, log);

        // A message can outrun its node's arrival or outlast its removal. The latter would enrol a node that never leaves again.
        Receive<IWireMessage>(_ => !Sender.Path.Address.HasLocalScope && !members.Contains(Sender.Path.Address), _ => { });
        Receive<WorkRequest>(request => Reply(current()?.Request(NodeOf(Sender.Path.Address), request)));
        Receive<WorkReport>(report => Reply(current()?.Report(NodeOf(Sender.Path.Address), report)));
        Receive<PieceRequest>(request => Reply(Piece.Of(current()?.Attachment, request)));
        Receive<ClusterEvent.UnreachableMember>(change => Lose(change.Member, "is out of reach"));
        Receive<ClusterEvent.IMemberEvent>(change => Track(change.Member));
    }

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

    private static string NodeOf(Address address) => address.HasLocalScope ? Roster.LocalNode : $"{address.Host}:{address.Port}";

    private void Reply(IWireMessage? answer)
    {
        if (answer is not null)
            Sender.Tell(answer);
    }

    private void Track(Member member)
    {
        if (member.Status is MemberStatus.Joining or MemberStatus.WeaklyUp or MemberStatus.Up or MemberStatus.Leaving)
            members.Add(member.Address);
        else if (members.Remove(member.Address))
            Lose(member, "left");
    }

    private void Lose(Member member, string how) => current()?.NodeLeft(NodeOf(member.Address), how);
}
