using Akka.Actor;
using Akka.Cluster;

namespace Islands.Cluster.Actors;

/// <summary>
/// Runs on the coordinator's node, and removes ("downs") the workers that stay unreachable from there. They rejoin by
/// themselves.
/// </summary>
internal sealed class DowningActor : ReceiveActor, IWithTimers
{
    /// <summary>A worker that becomes reachable again within this time stays in the cluster.</summary>
    private static readonly TimeSpan GracePeriod = TimeSpan.FromSeconds(1.5);

    private readonly Akka.Cluster.Cluster cluster = Akka.Cluster.Cluster.Get(Context.System);

    public DowningActor()
    {
        Receive<ClusterEvent.UnreachableMember>(change => StartGracePeriod(change.Member.UniqueAddress));
        Receive<ClusterEvent.ReachableMember>(change => Timers.Cancel(change.Member.UniqueAddress));
        Receive<GracePeriodEnded>(ended => Down(ended.Node));
    }

    public ITimerScheduler Timers { get; set; } = null!;

    protected override void PreStart() =>
        cluster.Subscribe(Self, ClusterEvent.InitialStateAsEvents, typeof(ClusterEvent.IReachabilityEvent));

    private void StartGracePeriod(UniqueAddress node) =>
        Timers.StartSingleTimer(key: node, new GracePeriodEnded(node), GracePeriod);

    private void Down(UniqueAddress node)
    {
        if (node != cluster.SelfUniqueAddress)
            cluster.Down(node.Address);
    }

    private sealed record GracePeriodEnded(UniqueAddress Node);
}
