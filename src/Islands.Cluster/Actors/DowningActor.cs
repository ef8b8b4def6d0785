using Akka.Actor;
using Akka.Cluster;

namespace Islands.Cluster.Actors;

/// <summary>On the coordinator's node, removes the workers that stay out of its reach. They join anew by themselves.</summary>
internal sealed class DowningActor : ReceiveActor, IWithTimers
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(1.5);

    private readonly Akka.Cluster.Cluster cluster = Akka.Cluster.Cluster.Get(Context.System);

    public DowningActor()
    {
        Receive<ClusterEvent.UnreachableMember>(change =>
            Timers.StartSingleTimer(change.Member.UniqueAddress, change.Member.UniqueAddress, Patience));
        Receive<ClusterEvent.ReachableMember>(change => Timers.Cancel(change.Member.UniqueAddress));

        // Akka downs by address, at which a restarted worker may be by now.
        Receive<UniqueAddress>(node =>
        {
            if (node != cluster.SelfUniqueAddress && cluster.State.Members.Any(member => member.UniqueAddress == node))
                cluster.Down(node.Address);
        });
    }

    public ITimerScheduler Timers { get; set; } = null!;

    protected override void PreStart() =>
        cluster.Subscribe(Self, ClusterEvent.InitialStateAsEvents, typeof(ClusterEvent.IReachabilityEvent));
}
