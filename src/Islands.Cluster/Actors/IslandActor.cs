using Akka.Actor;
using Islands.Search.Work;

namespace Islands.Cluster.Actors;

/// <summary>
/// An island. It asks the coordinator for work and does it inside its handler, on a thread of its own: on the shared pool
/// the search would starve the cluster's heartbeats.
/// </summary>
internal sealed class IslandActor : ReceiveActor, IWithTimers
{
    private static readonly TimeSpan AskAgain = TimeSpan.FromMilliseconds(100);

    private readonly IActorRef coordinator;
    private readonly WorkRequest identity;
    private readonly Island island = new();

    public IslandActor(IActorRef coordinator, int number, int islandsOnNode, CancellationToken cancellation)
    {
        this.coordinator = coordinator;
        identity = new WorkRequest(number, islandsOnNode, Guid.NewGuid());
        Receive<Idle>(_ => Ask());
        Receive<Assignment>(assignment =>
        {
            Sender.Tell(new WorkReport(identity, assignment.Id, island.Do(assignment.Work, cancellation)));
            Timers.StartSingleTimer(nameof(Idle), new Idle(), AskAgain);
        });
    }

    public ITimerScheduler Timers { get; set; } = null!;

    public static Props Props(IActorRef coordinator, int number, int islandsOnNode, CancellationToken cancellation) =>
        Akka.Actor.Props.Create(() => new IslandActor(coordinator, number, islandsOnNode, cancellation))
            .WithDispatcher("islands.dispatcher");

    protected override void PreStart() => Ask();

    /// <summary>Waits before it asks again, so that an island that keeps failing does not spin.</summary>
    protected override void PostRestart(Exception reason) => Timers.StartSingleTimer(nameof(Idle), new Idle(), 10 * AskAgain);

    private void Ask()
    {
        coordinator.Tell(identity);
        Timers.StartSingleTimer(nameof(Idle), new Idle(), AskAgain);
    }

    private sealed record Idle;
}
