using Islands.Cli.Generating;
using Islands.Cli.Status;
using Islands.Cli.Terminal;
using Islands.Cluster;

namespace Islands.Cli.Commands;

internal sealed class GenerateCommand : IslandsCommand
{
    /// <summary>Every page of a series has its files checked before the first search starts.</summary>
    private const int LargestSeries = 1000;

    private readonly JobOptions jobOptions = new();
    private readonly NodeOptions node =
        new(fewestIslands: 0, "Head a cluster that other machines can join at this address.");
    private readonly LogOptions logging = new();
    private readonly SheetOptions sheet = new();
    private readonly Option<string[]> outputs = new("--out")
    {
        HelpName = "FILE",
        Description = "A .mask, .svg, .pdf or .png file, or with --words an .ipuz, .xml or .jpz; may be repeated. "
            + "Default: print the result.",
    };
    private readonly Option<bool> json =
        new("--json") { Description = "Print the result's score, and any puzzle, as JSON." };
    private readonly Option<int?> count = OptionKinds.Whole(
        "--count",
        "Make N different masks, in numbered files. Stop conditions apply to each.",
        1,
        LargestSeries);
    private readonly Option<string> checkpoint = OptionKinds.Text(
        "--checkpoint",
        "FILE",
        "Save progress here every few seconds, and resume from it if it exists.");
    private readonly Option<Endpoint> status = OptionKinds.Parsed(
        "--status",
        "HOST:PORT",
        "Serve a read-only status page here. It has no login.",
        text => Endpoint.Parse(text, "--status", allowAnyPort: true));

    public GenerateCommand()
        : base(
            "generate",
            "Search for a clean mask with a low penalty or, with --words, for a finished page.",
            "islands generate --size 20x20 --time 10s --out page.mask --out page.svg")
    {
        AddGroup("The page (one of the first three)", jobOptions.Page);
        AddGroup("Results", outputs, json, count);
        AddGroup("Words", jobOptions.Lists);
        AddGroup("Printing", sheet.All);
        AddGroup("When to stop (the first that is met)", jobOptions.Stop);
        AddGroup("The search", [.. jobOptions.Search, checkpoint]);
        AddGroup("Cores and machines", [.. node.All, jobOptions.MinNodes]);
        AddGroup("Watching", [status, .. logging.All]);
    }

    public override bool ReadsEnvironment => true;

    protected override async Task<int> RunAsync(ParseResult parsed)
    {
        List<string> notes = [];
        string[] paths = parsed.GetValue(outputs) ?? [];
        var printing = sheet.Read(parsed, paths);
        var job = jobOptions.Read(parsed, printing.Sheet, notes.Add);
        var warnings = printing.Check(job);
        if (parsed.GetValue(sheet.Solution) && job.Words is null)
            throw new InputException("--solution needs --words: a bare mask has no answers");
        int minNodes = parsed.GetValue(jobOptions.MinNodes) ?? 1;
        int islands = node.Islands(parsed);
        var network = CheckedNetwork(parsed, minNodes, islands);
        var series = new Series(
            job,
            parsed.GetValue(count) ?? 1,
            paths,
            parsed.GetValue(checkpoint),
            jobOptions.IsSeedChosen(parsed));
        OutputFiles.CheckDistinct(
            [.. series.Files, parsed.GetValue(logging.File)],
            [.. jobOptions.Inputs(parsed), .. sheet.Paths(parsed), parsed.GetValue(node.Key)]);

        using var log = logging.Open(parsed);
        foreach (string note in notes)
            log.Information("{Note}", note);
        foreach (string warning in warnings)
            log.Warning("{Warning}", warning);
        using var interruption = new Interruption();
        await using var host = new CoordinatorHost(islands, network, log);
        using var feed = parsed.GetValue(status) is null ? null : new StatusFeed(host, job, jobOptions.Title(parsed));
        await using var server =
            feed is null ? null : await StatusServer.StartAsync(parsed.GetRequiredValue(status), feed, log);
        using var bar = logging.AllowsProgressBar(parsed) && Screen.IsTerminal ? new JobProgressBar(host) : null;
        var delivery = new Delivery(parsed.GetValue(json), printing, warnings, log);
        return await series.RunAsync(host, minNodes, delivery, log, interruption.Token);
    }

    private Network? CheckedNetwork(ParseResult parsed, int minNodes, int islands)
    {
        var network = node.Network(parsed);
        if (network.Listen is not null)
        {
            network.Check();
            return network;
        }

        void RefuseIf(bool isGiven, string option)
        {
            if (isGiven)
                throw new InputException($"{option} is for a cluster, so it needs --listen HOST:PORT");
        }

        RefuseIf(islands == 0, "--islands 0");
        RefuseIf(minNodes > 1, "--min-nodes");
        RefuseIf(network.Advertise is not null, "--advertise");
        RefuseIf(network.Key is not null, "--key");
        RefuseIf(network.AkkaConfigFile is not null, "--akka-config");
        return null;
    }
}
