using Akka.Actor;
using Islands.Cluster.Hosting;
using Serilog;

namespace Islands.Cluster.Actors;

/// <summary>
/// Speaks to nodes that are no members. It tells them the coordinator's protocol version before they join, in plain
/// strings, which any two versions understand. It also hears from a coordinator that has taken the job over.
/// </summary>
internal sealed class GreeterActor : ReceiveActor
{
    public const string Name = "greeter";

    private readonly string protocol;
    private readonly ILogger log;

    public GreeterActor(string protocol, Func<LedJob?> currentJob, ILogger log)
    {
        this.protocol = protocol;
        this.log = log;
        Receive<string>(OnGreeting);
        Receive<TakeoverNotice>(notice =>
        {
            bool givesWay = currentJob()?.Succession?.GiveWayTo(notice.Successor) ?? false;
            Sender.Tell(new TakeoverAnswer(givesWay));
        });
    }

    public static Props Props(string protocol, Func<LedJob?> currentJob, ILogger log) =>
        Akka.Actor.Props.Create(() => new GreeterActor(protocol, currentJob, log));

    /// <summary>A node with another version gets an answer too, from which it learns that it cannot join.</summary>
    private void OnGreeting(string theirProtocol)
    {
        if (theirProtocol != protocol)
        {
            log.Warning(
                "Refused a node that speaks protocol {Theirs}, not {Ours}",
                InputException.Quote(theirProtocol),
                protocol);
        }

        Sender.Tell(protocol);
    }
}
