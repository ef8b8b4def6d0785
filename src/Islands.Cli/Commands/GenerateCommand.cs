using Islands.Cli.Generating;
using Islands.Cli.Terminal;
using Islands.Cluster;
using Islands.Cluster.Hosting;
using Islands.Web.Status;

namespace Islands.Cli.Commands;

internal sealed class GenerateCommand : IslandsCommand
{
    /// <summary>Every page of a series has its files checked before the first search starts.</summary>
    private const int LargestSeries = 1000;

    private readonly JobOptions jobOptions = new();
    private readonly ClusterOptions cluster = new();
    private readonly LogOptions logging = new();
    private readonly SheetOptions sheet = new();
    private readonly Option<string[]> outputs = new("--out")
    {
        HelpName = "FILE",
        Description = "A .mask, .svg, .pdf or .png file, or with --words an .html, .ipuz, .xml or .jpz; "
            + "may be repeated. Default: print the result.",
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
    private readonly Option<StopAction> onStop = OptionKinds.Choice<StopAction>(
        "--on-stop",
        "On Ctrl-C or SIGTERM, deliver the best result (the default), or save the --checkpoint and exit 75.");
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
        AddGroup("The search", [.. jobOptions.Search, checkpoint, onStop]);
        AddGroup("Cores and machines", cluster.All);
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
        var setup = CheckedSetup(parsed);
        var network = cluster.CheckedNetwork(parsed);
        var series = new Series(
            job,
            parsed.GetValue(count) ?? 1,
            paths,
            parsed.GetValue(checkpoint),
            jobOptions.IsSeedChosen(parsed));
        OutputFiles.CheckDistinct(
            [.. series.Files, parsed.GetValue(logging.File)],
            [.. jobOptions.Inputs(parsed), .. sheet.Paths(parsed), parsed.GetValue(cluster.Key)]);

        using var log = logging.Open(parsed);
        foreach (string note in notes)
            log.Information("{Note}", note);
        foreach (string warning in warnings)
            log.Warning("{Warning}", warning);
        using var interruption = new Interruption(outlivesTerminal: network is not null);
        await using var host = new CoordinatorHost(cluster.Islands(parsed), network, log);
        var standby = cluster.Standby(parsed, network, log);
        using var feed = parsed.GetValue(status) is null
            ? null
            : new StatusFeed(host, job, jobOptions.Title(parsed)) { BeginsAsStandby = standby is not null };
        await using var server =
            feed is null ? null : await StatusServer.StartAsync(parsed.GetRequiredValue(status), feed, log);
        using var bar = logging.AllowsProgressBar(parsed) && Screen.IsTerminal ? new JobProgressBar(host) : null;
        var delivery = new Delivery(parsed.GetValue(json), printing, warnings, log);
        if (standby is null)
            return await series.RunAsync(host, setup, delivery, log, interruption.Token);

        if (await series.FollowAsync(standby, interruption.Token) is { } takeover)
            return await series.RunAsync(host, setup with { Takeover = takeover }, delivery, log, interruption.Token);
        bool isSuspended = setup.SuspendsWhenStopped && interruption.Token.IsCancellationRequested;
        return isSuspended ? ExitCode.StillToFinish : ExitCode.Done;
    }

    private JobSetup CheckedSetup(ParseResult parsed)
    {
        bool suspends = parsed.GetValue(onStop) == StopAction.Suspend;
        if (suspends && parsed.GetValue(checkpoint) is null)
            throw new InputException("--on-stop suspend needs --checkpoint FILE, from which the job goes on");
        if (cluster.StandsBy(parsed) && parsed.GetValue(count) > 1)
            throw new InputException("--standby-for and --count contradict each other: a standby follows one page");
        return new JobSetup { Quorum = cluster.Quorum(parsed), SuspendsWhenStopped = suspends };
    }
}
