using System.Diagnostics;
using Islands.Cli.Generating;
using Islands.Cli.Terminal;
using Islands.Puzzles;
using Islands.Search;

namespace Islands.Cli.Commands;

internal sealed class FillCommand : IslandsCommand
{
    private static readonly TimeSpan DefaultTime = TimeSpan.FromSeconds(60);

    /// <summary>How often the progress bar is drawn on a terminal.</summary>
    private static readonly TimeSpan BarInterval = TimeSpan.FromSeconds(0.1);

    /// <summary>How often a line of progress is written anywhere else.</summary>
    private static readonly TimeSpan LineInterval = TimeSpan.FromSeconds(3);

    private readonly Argument<string> file =
        new("MASK") { Description = "A valid mask, or a puzzle to change as little as can be." };
    private readonly ListOptions lists = new(areRequired: true);
    private readonly Option<string[]> outputs = new("--out")
    {
        HelpName = "FILE",
        Description = "An .ipuz, .html, .pdf, .svg, .png, .xml or .jpz file; may be repeated. "
            + "Default: print the letters.",
    };
    private readonly Option<int?> seed = OptionKinds.Whole(
        "--seed",
        "The same seed gives the same fill. Default: random.",
        0,
        int.MaxValue);
    private readonly Option<TimeSpan?> time =
        OptionKinds.Duration("--time", "Give up after this long. Default: 60s.");
    private readonly Option<bool> json = new("--json") { Description = "Print the rows and the words as JSON." };
    private readonly SheetOptions sheet = new();

    public FillCommand()
        : base(
            "fill",
            "Put a word in every slot of a mask.",
            "islands fill page.mask --words builtin --out page.ipuz --out page.pdf")
    {
        Add(file);
        AddGroup("Words", lists.All);
        AddGroup("Printing", sheet.All);
        AddGroup("Results", outputs, json, seed, time);
    }

    protected override Task<int> RunAsync(ParseResult parsed)
    {
        string[] paths = parsed.GetValue(outputs) ?? [];
        OutputFiles.Check(paths, [.. OutputFiles.PuzzleExtensions, .. OutputFiles.DrawingExtensions]);
        var page = lists.ReadPage(parsed, parsed.GetRequiredValue(file), isMask: true, Screen.Note);
        OutputFiles.CheckDistinct(
            paths, [page.Puzzle is null ? page.Path : null, .. lists.Paths(parsed), .. sheet.Paths(parsed)]);
        var mask = ValidMask.Checked(page.Grid, page.Path, "only a valid mask can be filled");
        var printing = sheet.Read(parsed, paths);

        int chosenSeed = parsed.GetValue(seed) ?? Random.Shared.Next();
        Screen.ShowProgress(null, "Reading words");
        var bare = new PageRequest(mask.Shape()) { Rules = JobOptions.StyleOf(mask) };
        var request = lists.AddWords(bare, parsed, page, printing.Sheet, Screen.Line);
        _ = printing.Check(request);
        Screen.Warnings(printing.PictureWarnings);
        var filler = new Filler(mask, request.Words!, chosenSeed)
        {
            RepeatDistance = request.RepeatDistance,
            Constraints = request.Constraints,
        };
        using var interruption = new Interruption();
        var result = filler.Fill(parsed.GetValue(time) ?? DefaultTime, ProgressReporter(), interruption.Token);
        Screen.HideProgress();
        if (result.Puzzle is not { } puzzle)
        {
            Screen.Error($"the mask was not filled: {result.Reason}. At fault:");
            foreach (string fault in result.Faults)
                Screen.Line($"  {fault}");
            if (!interruption.Token.IsCancellationRequested)
                Screen.Line(Advice(parsed, request));
            return Task.FromResult(ExitCode.NoAcceptableResult);
        }

        var output = new PuzzleOutput(puzzle, request, printing);
        Screen.Line(
            $"Filled {puzzle.Entries.Count:N0} words with seed {chosenSeed}; {output.Clues:N0} of them have a clue.");
        Deliver(output, paths, parsed.GetValue(json));
        return Task.FromResult(ExitCode.Done);
    }

    private static void Deliver(PuzzleOutput output, string[] paths, bool asJson)
    {
        if (asJson)
            Console.WriteLine(output.Json().ToJsonString(PuzzleOutput.AnyScript));
        else if (paths.Length == 0)
            Console.WriteLine(output.Letters);

        OutputFiles.WriteAll(paths, output.Encode);
        Screen.Warnings(output.Warnings);
        output.Proof.Tell(warning => Screen.Warnings([warning]), Screen.Line);
    }

    private static Action<double> ProgressReporter()
    {
        var sinceShown = Stopwatch.StartNew();
        return share =>
        {
            if (sinceShown.Elapsed < (Screen.IsTerminal ? BarInterval : LineInterval))
                return;
            sinceShown.Restart();
            Screen.ShowProgress(share, $"{share:0%} filled");
            if (!Screen.IsTerminal)
                Screen.Line($"{share:0%} filled");
        };
    }

    /// <summary>The command that changes the mask until the words fit, with a repeat distance if need be.</summary>
    private string Advice(ParseResult parsed, PageRequest request)
    {
        int? distance = request.RepeatDistance;
        if (!ListCapacity.IsEnoughFor(request))
        {
            distance = ListCapacity.RepeatDistanceFor(request);
            if (distance is null)
            {
                return "These lists are too small for 'islands generate --from' to do better; "
                    + "add words, short ones above all.";
            }
        }

        List<string> command = ["islands", "generate", "--from", parsed.GetRequiredValue(file)];
        command.AddRange(lists.Arguments(parsed));
        if (distance is not null)
            command.AddRange(["--repeat-distance", $"{distance}"]);
        command.AddRange(sheet.Arguments(parsed));
        foreach (string path in parsed.GetValue(outputs) ?? [])
            command.AddRange(["--out", path]);
        string commandLine = string.Join(' ', command.Select(QuotedForShell));
        return $"To change the mask where the words do not fit, run: {commandLine}";
    }

    private static string QuotedForShell(string argument)
    {
        if (argument.All(character => char.IsLetterOrDigit(character) || "-_./:,+=@".Contains(character)))
            return argument;
        if (OperatingSystem.IsWindows())
            return $"\"{argument}\"";
        return $"'{argument.Replace("'", "'\\''", StringComparison.Ordinal)}'";
    }
}
