using Islands.Cluster;

namespace Islands.Cli.Commands;

/// <summary>The options of every node, whether it coordinates or joins.</summary>
internal sealed class NodeOptions(int fewestIslands)
{
    /// <summary>As long as a host's name can be.</summary>
    private const int LongestName = 253;

    private readonly Option<int?> islands = OptionKinds.Whole(
        "--islands",
        "Islands on this machine. Default: one per core.",
        fewestIslands,
        CoordinatorHost.MostIslands);
    private readonly Option<Endpoint> listen = OptionKinds.Parsed(
        "--listen",
        "HOST:PORT",
        "Head a cluster that other machines can join at this address.",
        text => Endpoint.Parse(text, "--listen", allowAnyPort: true));
    private readonly Option<Endpoint> advertise = OptionKinds.Parsed(
        "--advertise",
        "HOST:PORT",
        "The address at which workers reach this node, if it is not that of --listen.",
        text => Endpoint.Parse(text, "--advertise"));

    private readonly Option<string> akkaConfig = OptionKinds.Text(
        "--akka-config",
        "FILE",
        "Akka.NET settings that override the built-in ones.");

    private readonly Option<string> name = OptionKinds.Parsed(
        "--name",
        "NAME",
        "What a worker or a standby is called in the coordinator's log and metrics. Default: the host's name.",
        ParseName);

    public Option<string> Key { get; } =
        OptionKinds.Text("--key", "FILE", "The cluster's key, from 'islands keygen'. Needed beyond loopback.");

    public Option[] All => [islands, listen, advertise, Key, name, akkaConfig];

    public string Name(ParseResult parsed) => parsed.GetValue(name) ?? Worker.DefaultName;

    /// <summary>Only a coordinator needs these options, but scripts may still pass them to a worker.</summary>
    public void DescribeAddressesAsIgnored()
    {
        const string Ignored = "Is ignored, since no one dials a worker.";
        listen.Description = Ignored;
        advertise.Description = Ignored;
    }

    public int Islands(ParseResult parsed) =>
        parsed.GetValue(islands) ?? Math.Min(Environment.ProcessorCount, CoordinatorHost.MostIslands);

    public Network Network(ParseResult parsed) =>
        new(
            parsed.GetValue(listen),
            parsed.GetValue(advertise),
            parsed.GetValue(Key) is { } path ? ClusterKey.Load(path) : null,
            parsed.GetValue(akkaConfig));

    private static string ParseName(string text)
    {
        if (string.IsNullOrWhiteSpace(text) || text.Length > LongestName || text.Any(char.IsControl))
        {
            throw new InputException(
                $"--name {InputException.Quote(text)} is not a name of 1 to {LongestName} printable characters");
        }

        return text.Trim();
    }
}
