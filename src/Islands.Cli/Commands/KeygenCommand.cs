using Islands.Cli.Terminal;
using Islands.Cluster;

namespace Islands.Cli.Commands;

/// <summary>'islands keygen': writes a new cluster key.</summary>
internal sealed class KeygenCommand : IslandsCommand
{
    private readonly Option<string> output = new("--out")
    {
        HelpName = "FILE",
        Description = "The key file. It must not exist yet.",
        Required = true,
    };

    public KeygenCommand()
        : base("keygen", "Make the key that the nodes of a cluster share.", "islands keygen --out cluster.key")
    {
        Add(output);
    }

    protected override Task<int> RunAsync(ParseResult parsed)
    {
        string path = parsed.GetRequiredValue(output);
        ClusterKey.Create(path);
        Screen.Line($"Wrote {path}. Copy it to every node and keep it secret.");
        return Task.FromResult(ExitCode.Done);
    }
}
