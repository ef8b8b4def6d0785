using Islands.Cluster;

namespace Islands.Cli.Commands;

/// <summary>The options of every node, whether it coordinates or joins.</summary>
internal sealed class NodeOptions(int fewestIslands, string listenHelp)
{
    private readonly Option<int?> islands = OptionKinds.Whole(
        "--islands",
        "Islands on this machine. Default: one per core.",
        fewestIslands,
        CoordinatorHost.MostIslands);
    private readonly Option<Endpoint> listen = OptionKinds.Parsed(
        "--listen",
        "HOST:PORT",
        listenHelp,
        text => Endpoint.Parse(text, "--listen", allowAnyPort: true));
    private readonly Option<Endpoint> advertise = OptionKinds.Parsed(
        "--advertise",
        "HOST:PORT",
        "The address at which other nodes reach this one, if it is not that of --listen.",
        text => Endpoint.Parse(text, "--advertise"));

    private readonly Option<string> akkaConfig = OptionKinds.Text(
        "--akka-config",
        "FILE",
        "Akka.NET settings that override the built-in ones.");

    public Option<string> Key { get; } =
        OptionKinds.Text("--key", "FILE", "The cluster's key, from 'islands keygen'. Needed beyond loopback.");

    public Option[] All => [islands, listen, advertise, Key, akkaConfig];

    public int Islands(ParseResult parsed) =>
        parsed.GetValue(islands) ?? Math.Min(Environment.ProcessorCount, CoordinatorHost.MostIslands);

    public Network Network(ParseResult parsed) =>
        new(
            parsed.GetValue(listen),
            parsed.GetValue(advertise),
            parsed.GetValue(Key) is { } path ? ClusterKey.Load(path) : null,
            parsed.GetValue(akkaConfig));
}
