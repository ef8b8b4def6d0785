using Islands.Cli.Terminal;

namespace Islands.Cli.Commands;

/// <summary>'islands stats': prints the statistics of a set of masks.</summary>
internal sealed class StatsCommand : IslandsCommand
{
    private readonly Argument<string[]> files = new("MASK") { Description = "Masks.", Arity = ArgumentArity.OneOrMore };
    private readonly Option<string> rules = OptionKinds.Rules("the default penalties, with no mix");
    private readonly Option<bool> json = new("--json") { Description = "Print one JSON object." };

    public StatsCommand()
        : base(
            "stats",
            "Tabulate coverage and word lengths of a set of masks, and which cells stand where.",
            "islands stats page-*.mask")
    {
        Add(files);
        AddAll(rules, json);
    }

    protected override Task<int> RunAsync(ParseResult parsed)
    {
        string[] paths = parsed.GetRequiredValue(files);
        var houseRules = parsed.GetValue(rules) is { } name ? RulesText.Load(name) : Rules.Unlimited;
        var masks = Array.ConvertAll(paths, path => GridText.ReadMask(path, Screen.Note));
        var report = new StatsReport(paths, masks, houseRules);
        if (parsed.GetValue(json))
            Console.WriteLine(report.Json().ToJsonString());
        else
            report.Print();
        return Task.FromResult(ExitCode.Done);
    }
}
