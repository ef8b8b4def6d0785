using System.Text;
using Islands.Cli.Terminal;
using Islands.Search;

namespace Islands.Cli.Commands;

/// <summary>'islands calibrate': fits a rules file to sample masks.</summary>
internal sealed class CalibrateCommand : IslandsCommand
{
    /// <summary>The rounds of generating and adjusting without --rounds. Each further round takes more time.</summary>
    private const int DefaultRounds = 16;

    /// <summary>The largest value of --rounds.</summary>
    private const int MostRounds = 1000;

    /// <summary>A fixed seed, so that the same samples give the same rules.</summary>
    private const ulong DefaultSeed = 1;

    /// <summary>Without a terminal there is no progress bar, so a line is printed after this many rounds.</summary>
    private const int RoundsPerLine = 5;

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
        MostRounds);
    private readonly Option<ulong?> seed = OptionKinds.Whole(
        "--seed",
        $"The same seed gives the same rules. Default: {DefaultSeed}.",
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
        string[] samplePaths = parsed.GetRequiredValue(files);
        string rulesPath = parsed.GetRequiredValue(output);
        OutputFiles.CheckDistinct([rulesPath], samplePaths);
        AtomicFile.CheckWritable(rulesPath);
        var samples = Array.ConvertAll(
            samplePaths, path => ValidMask.Read(path, "a style can only be learnt from valid masks"));
        var calibrator = new Calibrator(samples, parsed.GetValue(seed) ?? DefaultSeed);

        int total = parsed.GetValue(rounds) ?? DefaultRounds;
        using var interruption = new Interruption();
        var fit = calibrator.Fit(total, (round, mismatch) => Report(round, total, mismatch), interruption.Token);
        Screen.HideProgress();

        string text = $"// Fitted by 'islands calibrate' to {fit.Samples.Masks} masks.\n{RulesText.Format(fit.Rules)}";
        AtomicFile.Write(rulesPath, Encoding.UTF8.GetBytes(text));
        Console.Write(Comparison(fit));
        Screen.Line($"Wrote {rulesPath}; pass it to 'islands generate --rules'.");
        return Task.FromResult(ExitCode.Done);
    }

    private static void Report(int round, int total, double mismatch)
    {
        string text = $"Round {round} of {total}, mismatch {mismatch:F2}";
        Screen.ShowProgress(round / (double)total, text);
        if (!Screen.IsTerminal && round % RoundsPerLine == 0)
            Screen.Line(text);
    }

    private static string Comparison(Calibration fit)
    {
        MaskStatistics[] columns = [fit.Samples, fit.Before, fit.After];
        string[] Row(string name, Func<MaskStatistics, string> value) => [name, .. columns.Select(value)];

        List<string[]> rows =
        [
            Row("crossed letters, %", masks => $"{100 * masks.CrossedShare:F1}"),
            Row("double clue cells, %", masks => $"{100 * masks.DoubleShare:F1}"),
            Row("dead ends per 100 cells", masks => $"{100.0 * masks.DeadEnds / masks.Cells:F1}"),
        ];
        var lengths = columns.SelectMany(masks => masks.WordLengths.Keys).Distinct().Order();
        foreach (int length in lengths)
            rows.Add(Row($"words of {length} letters, %", masks => $"{100 * masks.ShareOfLength(length):F1}"));
        rows.Add(Row("distance of word lengths", masks => $"{masks.LengthDistanceTo(fit.Samples):F2}"));
        return TextTable.Format(["", "your masks", "before", "after"], rows);
    }
}
