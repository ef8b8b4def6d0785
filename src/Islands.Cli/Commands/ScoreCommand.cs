using Islands.Cli.Terminal;

namespace Islands.Cli.Commands;

/// <summary>'islands score': scores masks. The exit code is that of the worst one.</summary>
internal sealed class ScoreCommand : IslandsCommand
{
    private readonly Argument<string[]> files = new("FILE") { Description = "Masks.", Arity = ArgumentArity.OneOrMore };
    private readonly Option<string> rules = OptionKinds.Rules("the default penalties, with no limits");
    private readonly Option<bool> json = new("--json") { Description = "Print one JSON object per mask." };

    public ScoreCommand()
        : base(
            "score",
            "Explain a mask's penalty and list what is wrong with it.",
            "islands score page.mask --rules single")
    {
        Add(files);
        AddAll(rules, json);
    }

    protected override Task<int> RunAsync(ParseResult parsed)
    {
        var houseRules = parsed.GetValue(rules) is { } name ? RulesText.Load(name) : null;
        int exitCode = ExitCode.Done;
        foreach (var (index, path) in parsed.GetRequiredValue(files).Index())
        {
            try
            {
                var mask = GridText.ReadMask(path, Screen.Note);
                var score = Scorer.Score(mask, houseRules ?? Rules.Unlimited);
                var mix = MixReport.Of(houseRules, mask, score);
                if (parsed.GetValue(json))
                {
                    var report = ScoreReport.Json(score, listBreaches: houseRules is not null, mix);
                    Console.Write(report.ToJsonString() + "\n");
                }
                else
                {
                    string gap = index > 0 ? "\n" : "";
                    Console.Write(gap + ScoreReport.Text(Screen.EscapeControlCharacters(path), mask, score, mix));
                }

                if (!score.IsValid || score.Flaws.Any(flaw => flaw.IsBreach))
                    exitCode = Math.Max(exitCode, ExitCode.NoAcceptableResult);
            }
            catch (InputException error)
            {
                Screen.Error(error.Message);
                exitCode = ExitCode.BadInput;
            }
        }

        return Task.FromResult(exitCode);
    }
}
