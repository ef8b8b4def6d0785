using Islands.Cli.Terminal;
using Islands.Cluster;
using Islands.Cluster.Checkpoints;
using Islands.Cluster.Hosting;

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
    private readonly Option<TimeSpan?> exitWhenIdle =
        OptionKinds.Duration("--exit-when-idle", "Exit once there has been no job for this long, such as 5m.");
    private readonly NodeOptions node = new(fewestIslands: 1);
    private readonly LogOptions logging = new();

    public JoinCommand()
        : base(
            "join",
            "Lend this machine to a cluster, for one job after another, until it is stopped.",
            "islands join 10.0.0.5:4053 --key cluster.key")
    {
        Add(coordinator);
        node.DescribeAddressesAsIgnored();
        AddAll([.. node.All, exitWhenIdle, checkpoint, .. logging.All]);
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
        if (network.Listen is not null || network.Advertise is not null)
            log.Information("--listen and --advertise have no effect on a worker, which only dials out");

        using var interruption = new Interruption(outlivesTerminal: true);
        int islands = node.Islands(parsed);
        var worker = new Worker(addresses[0], islands, network, log)
        {
            Alternatives = addresses[1..],
            IdleLimit = parsed.GetValue(exitWhenIdle) ?? Timeout.InfiniteTimeSpan,
        };
        var memory = new WorkerMemory(node.Name(parsed), islands)
        {
            Copy = parsed.GetValue(checkpoint) is { } path ? new CheckpointCopy(path, log) : null,
        };
        await worker.RunAsync(memory, interruption.Token);
        return ExitCode.Done;
    }
}
