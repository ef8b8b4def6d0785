using Islands.Cli.Terminal;
using Islands.Cluster;

namespace Islands.Cli.Commands;

internal sealed class JoinCommand : IslandsCommand
{
    private readonly Argument<string> coordinator = new("coordinator")
    {
        Description = "HOST:PORT of a 'generate --listen'. It need not run yet.",
    };
    private readonly NodeOptions node = new(
        fewestIslands: 1,
        "Where this node listens. Default: a free port on the address that reaches the coordinator.");
    private readonly LogOptions logging = new();

    public JoinCommand()
        : base(
            "join",
            "Lend this machine to a cluster, for one job after another, until it is stopped.",
            "islands join 10.0.0.5:4053 --key cluster.key")
    {
        Add(coordinator);
        AddAll([.. node.All, .. logging.All]);
    }

    public override bool ReadsEnvironment => true;

    protected override async Task<int> RunAsync(ParseResult parsed)
    {
        var address = Endpoint.Parse(parsed.GetRequiredValue(coordinator), "the coordinator's address");
        var network = node.Network(parsed);
        OutputFiles.CheckDistinct([parsed.GetValue(logging.File)], [parsed.GetValue(node.Key)]);
        using var log = logging.Open(parsed);
        using var interruption = new Interruption();
        await new Worker(address, node.Islands(parsed), network, log).RunAsync(interruption.Token);
        return ExitCode.Done;
    }
}
