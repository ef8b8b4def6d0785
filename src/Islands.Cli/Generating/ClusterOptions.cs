using Islands.Cli.Commands;
using Islands.Cluster;
using Islands.Cluster.Coordination;
using Islands.Cluster.Hosting;
using Serilog;

namespace Islands.Cli.Generating;

/// <summary>The options of 'generate' that say on which cores it runs, and which cluster it leads.</summary>
internal sealed class ClusterOptions
{
    /// <summary>Far more than one coordinator can feed.</summary>
    private const int MostNodes = 10_000;

    private readonly NodeOptions node = new(fewestIslands: 0);
    private readonly Option<int?> minNodes = OptionKinds.Whole(
        "--min-nodes",
        "Start the clock once N nodes are there, this one included.",
        1,
        MostNodes);
    private readonly Option<TimeSpan?> nodeWait = OptionKinds.Duration(
        "--node-wait",
        "Wait at most this long for --min-nodes, and then start with those that have come.");
    private readonly Option<Endpoint> standbyFor = OptionKinds.Parsed(
        "--standby-for",
        "HOST:PORT",
        "Follow the coordinator there, which runs the same job, and take over if it is lost.",
        text => Endpoint.Parse(text, "--standby-for"));

    public Option[] All => [.. node.All, minNodes, nodeWait, standbyFor];

    public Option<string> Key => node.Key;

    public int Islands(ParseResult parsed) => node.Islands(parsed);

    public Quorum Quorum(ParseResult parsed) => new(parsed.GetValue(minNodes) ?? 1, parsed.GetValue(nodeWait));

    public bool StandsBy(ParseResult parsed) => parsed.GetValue(standbyFor) is not null;

    /// <summary>Null for a job in this process alone.</summary>
    public Network? CheckedNetwork(ParseResult parsed)
    {
        var network = node.Network(parsed);
        if (network.Listen is null)
        {
            RefuseClusterOptions(parsed, network);
            return null;
        }

        if (parsed.GetValue(nodeWait) is not null && parsed.GetValue(minNodes) is null)
            throw new InputException("--node-wait limits the wait for --min-nodes, so it needs that option");
        if (parsed.GetValue(standbyFor) is { } first)
            CheckStandby(first, network);
        network.Check(parsed.GetValue(standbyFor));
        return network;
    }

    /// <summary>Null unless this node is to follow another.</summary>
    public Standby? Standby(ParseResult parsed, Network? network, ILogger log) =>
        parsed.GetValue(standbyFor) is { } first
            ? new Standby(first, network!, Islands(parsed), log) { Name = node.Name(parsed) }
            : null;

    private static void CheckStandby(Endpoint first, Network network)
    {
        var own = network.Advertise ?? network.Listen!;
        if (own.Port == 0)
            throw new InputException("--standby-for needs a fixed port in --listen, which workers learn beforehand");
        if (own == first)
            throw new InputException($"--standby-for {first} is this node's own address; name the other coordinator");
    }

    private void RefuseClusterOptions(ParseResult parsed, Network network)
    {
        static void RefuseIf(bool isGiven, string option)
        {
            if (isGiven)
                throw new InputException($"{option} is for a cluster, so it needs --listen HOST:PORT");
        }

        RefuseIf(Islands(parsed) == 0, "--islands 0");
        RefuseIf(parsed.GetValue(minNodes) > 1, "--min-nodes");
        RefuseIf(parsed.GetValue(nodeWait) is not null, "--node-wait");
        RefuseIf(StandsBy(parsed), "--standby-for");
        RefuseIf(network.Advertise is not null, "--advertise");
        RefuseIf(network.Key is not null, "--key");
        RefuseIf(network.AkkaConfigFile is not null, "--akka-config");
    }
}
