using Islands.Cli.Terminal;
using Islands.Cluster;
using Islands.Cluster.Checkpoints;

namespace Islands.Cli.Commands;

/// <summary>'islands join': runs a worker node.</summary>
internal sealed class JoinCommand : IslandsCommand
{
    private readonly Argument<string[]> coordinator = new("coordinator")
    {
        Description = "HOST:PORT of a 'generate --listen', which need not run yet. Of several, whichever answers.",
        Arity = ArgumentArity.OneOrMore,
    };
    private readonly Option<string> checkpoint = OptionKinds.Text(
        "--checkpoint",
        "FILE",
        "Keep a copy of the job's checkpoint here, from which 'generate' resumes on any machine.");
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
        AddAll([.. node.All, checkpoint, .. logging.All]);
    }

    public override bool ReadsEnvironment => true;

    protected override async Task<int> RunAsync(ParseResult parsed)
    {
        // A variable in the environment can list them only with commas.
        var addresses = parsed.GetRequiredValue(coordinator)
            .SelectMany(text => text.Split(',', StringSplitOptions.TrimEntries))
            .Select(text => Endpoint.Parse(text, "the coordinator's address"))
            .ToList();
        var network = node.Network(parsed);
        OutputFiles.CheckDistinct(
            outputs: [parsed.GetValue(logging.File), parsed.GetValue(checkpoint)],
            inputs: [parsed.GetValue(node.Key)]);
        using var log = logging.Open(parsed);
        using var interruption = new Interruption();
        var worker = new Worker(addresses[0], node.Islands(parsed), network, log)
        {
            Alternatives = addresses[1..],
            Copy = parsed.GetValue(checkpoint) is { } path ? new CheckpointCopy(path, log) : null,
        };
        await worker.RunAsync(interruption.Token);
        return ExitCode.Done;
    }
}
