using Akka.Actor;
using Serilog;

namespace Islands.Cluster.Actors;

/// <summary>
/// The parent of one node's islands. It restarts an island that throws, stops work that another island has done
/// first, and receives the news that the job has ended.
/// </summary>
internal sealed class NodeActor : ReceiveActor
{
    public const string Name = "node";

    private readonly ILogger log;

    public NodeActor(
        IActorRef coordinator,
        int islands,
        AttachmentCache cache,
        Action<JobEnded> onJobEnded,
        ILogger log,
        CancellationToken cancellation)
    {
        this.log = log;
        var attachments = Context.ActorOf(AttachmentActor.Props(coordinator, cache, log), "attachments");
        WorkStopper[] stoppers = [.. Enumerable.Range(0, islands).Select(_ => new WorkStopper())];
        for (int number = 0; number < islands; number++)
        {
            var island = IslandActor.Props(coordinator, attachments, stoppers[number], number, islands, cancellation);
            Context.ActorOf(island, $"island-{number + 1}");
        }

        Receive<StopWork>(order => stoppers.ElementAtOrDefault(order.Island)?.Stop(order.Assignment));
        Receive(onJobEnded);
    }

    public static Props Props(
        IActorRef coordinator,
        int islands,
        AttachmentCache cache,
        Action<JobEnded> onJobEnded,
        ILogger log,
        CancellationToken cancellation) =>
        Akka.Actor.Props.Create(() => new NodeActor(coordinator, islands, cache, onJobEnded, log, cancellation));

    protected override SupervisorStrategy SupervisorStrategy() => new OneForOneStrategy(LogAndRestart);

    private Directive LogAndRestart(Exception error)
    {
        log.Warning("An island failed and is restarted: {Cause}", error.Message);
        return Directive.Restart;
    }
}
