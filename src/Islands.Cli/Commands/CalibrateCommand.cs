using System.Text;
using Islands.Cli.Terminal;
using Islands.Puzzles.Lists;
using Islands.Search;

namespace Islands.Cli.Commands;

internal sealed class CalibrateCommand : IslandsCommand
{
    private const int DefaultRounds = 16;

    private readonly Argument<string[]> files = new("MASK")
    {
        Description = "Valid masks in the style to learn.",
        Arity = ArgumentArity.OneOrMore,
    };
    private readonly Option<string> output = new("--out")
    {
        HelpName = "RULES",
        Description = "The rules file to write.",
        Required = true,
    };
    private readonly Option<int?> rounds = OptionKinds.Whole(
        "--rounds",
        $"Rounds of generating and adjusting. Default: {DefaultRounds}.",
        1,
        1000);
    private readonly Option<ulong?> seed = OptionKinds.Whole(
        "--seed",
        "The same seed gives the same rules. Default: 1.",
        0UL,
        ulong.MaxValue);

    public CalibrateCommand()
        : base(
            "calibrate",
            "Fit a rules file, so that generated masks resemble your own.",
            "islands calibrate page-*.mask --out house.json")
    {
        Add(files);
        AddAll(output, rounds, seed);
    }

    protected override Task<int> RunAsync(ParseResult parsed)
    {
        string[] paths = parsed.GetRequiredValue(files);
        string path = parsed.GetRequiredValue(output);
        OutputFiles.CheckDistinct([path], paths);
        AtomicFile.CheckWritable(path);
        var calibrator = new Calibrator(
            Array.ConvertAll(paths, sample => ValidMask.Read(sample, "a style can only be learnt from valid masks")),
            parsed.GetValue(seed) ?? 1);

        int total = parsed.GetValue(rounds) ?? DefaultRounds;
        using var interruption = new Interruption();
        var fit = calibrator.Fit(total, (round, mismatch) => Report(round, total, mismatch), interruption.Token);
        Screen.HideProgress();
        AtomicFile.Write(
            path,
            Encoding.UTF8.GetBytes(
                $"// Fitted by 'islands calibrate' to {fit.Samples.Masks} masks.\n{RulesText.Format(fit.Rules)}"));
        Console.Write(Comparison(fit));
        Screen.Line($"Wrote {path}; pass it to 'islands generate --rules'.");
        return Task.FromResult(ExitCode.Done);
    }

    private static void Report(int round, int total, double mismatch)
    {
        string text = $"Round {round} of {total}, mismatch {mismatch:F2}";
        Screen.ShowProgress(round / (double)total, text);
        if (!Screen.IsTerminal && round % 5 == 0)
            Screen.Line(text);
    }

    private static string Comparison(Calibration fit)
    {
        MaskStatistics[] columns = [fit.Samples, fit.Before, fit.After];
        string[] Row(string name, Func<MaskStatistics, string> value) => [name, .. columns.Select(value)];
        return TextTable.Format(
            ["", "your masks", "before", "after"],
            [
                Row("crossed letters, %", of => $"{100 * of.CrossedShare:F1}"),
                Row("double clue cells, %", of => $"{100 * of.DoubleShare:F1}"),
                Row("dead ends per 100 cells", of => $"{100.0 * of.DeadEnds / of.Cells:F1}"),
                .. columns
                    .SelectMany(of => of.WordLengths.Keys)
                    .Distinct()
                    .Order()
                    .Select(length => Row($"words of {length} letters, %", of => $"{100 * of.ShareOfLength(length):F1}")),
                Row("distance of word lengths", of => $"{of.LengthDistanceTo(fit.Samples):F2}"),
            ]);
    }
}
