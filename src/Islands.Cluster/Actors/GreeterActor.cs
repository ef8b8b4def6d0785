using Akka.Actor;
using Serilog;

namespace Islands.Cluster.Actors;

/// <summary>
/// Tells a node the coordinator's protocol version before it joins. Question and answer are plain strings, which Akka
/// serialises by itself, so that any two versions understand each other this far.
/// </summary>
internal sealed class GreeterActor : ReceiveActor
{
    public const string Name = "greeter";

    private readonly string protocol;
    private readonly ILogger log;

    public GreeterActor(string protocol, ILogger log)
    {
        this.protocol = protocol;
        this.log = log;
        Receive<string>(OnGreeting);
    }

    public static Props Props(string protocol, ILogger log) =>
        Akka.Actor.Props.Create(() => new GreeterActor(protocol, log));

    /// <summary>A node with another version gets an answer too, from which it learns that it cannot join.</summary>
    private void OnGreeting(string theirProtocol)
    {
        if (theirProtocol != protocol)
        {
            log.Warning(
                "Refused a node at {Host}: it speaks protocol {Theirs}, not {Ours}",
                Sender.Path.Address.Host,
                InputException.Quote(theirProtocol),
                protocol);
        }

        Sender.Tell(protocol);
    }
}
