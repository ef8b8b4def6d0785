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

    public GreeterActor(string protocol, ILogger log) =>
        Receive<string>(theirs =>
        {
            if (theirs != protocol)
            {
                log.Warning(
                    "Refused a node at {Host}: it speaks protocol {Theirs}, not {Ours}",
                    Sender.Path.Address.Host,
                    InputException.Quote(theirs),
                    protocol);
            }

            Sender.Tell(protocol);
        });

    public static Props Props(string protocol, ILogger log) => Akka.Actor.Props.Create(() => new GreeterActor(protocol, log));
}
