using System.Diagnostics;
using Islands.Cli.Generating;
using Islands.Cli.Terminal;
using Islands.Puzzles;
using Islands.Search;
using Islands.Search.Pricing;

namespace Islands.Cli.Commands;

internal sealed class FillCommand : IslandsCommand
{
    private static readonly TimeSpan DefaultTime = TimeSpan.FromSeconds(60);

    private readonly Argument<string> file =
        new("MASK") { Description = "A valid mask, or a puzzle to change as little as can be." };
    private readonly ListOptions lists = new(areRequired: true);
    private readonly Option<string[]> outputs = new("--out")
    {
        HelpName = "FILE",
        Description = "An .ipuz, .svg or .pdf file; may be repeated. Default: print the letters.",
    };
    private readonly Option<int?> seed = OptionKinds.Whole(
        "--seed",
        "The same seed gives the same fill. Default: random.",
        0,
        int.MaxValue);
    private readonly Option<TimeSpan?> time = OptionKinds.Duration("--time", "Give up after this long. Default: 60s.");
    private readonly Option<bool> json = new("--json") { Description = "Print the rows and the words as JSON." };
    private readonly SheetOptions sheet = new();

    public FillCommand()
        : base(
            "fill",
            "Put a word in every slot of a mask.",
            "islands fill page.mask --words /usr/share/wordnet --out page.ipuz --out page.pdf")
    {
        Add(file);
        AddGroup("Words", lists.All);
        AddGroup("Printing", sheet.All);
        AddGroup("Results", outputs, json, seed, time);
    }

    protected override Task<int> RunAsync(ParseResult parsed)
    {
        string[] paths = parsed.GetValue(outputs) ?? [];
        OutputFiles.Check(paths, PuzzleOutput.Extensions);
        var page = lists.ReadPage(parsed, parsed.GetRequiredValue(file), isMask: true, Screen.Note);
        OutputFiles.CheckDistinct(
            paths, [page.Puzzle is null ? page.Path : null, .. lists.Paths(parsed), .. sheet.Paths(parsed)]);
        var mask = ValidMask.Checked(page.Grid, page.Path, "only a valid mask can be filled");
        var printing = new Printing(sheet.Read(parsed, paths), parsed.GetValue(sheet.Solution), paths);

        int chosenSeed = parsed.GetValue(seed) ?? Random.Shared.Next();
        Screen.ShowProgress(null, "Reading words");
        bool hasHalfCells = mask.Positions().Any(at => mask[at].IsDouble);
        var list =
            lists.Load(parsed, page, (brief, language) => printing.Inform(brief, mask, hasHalfCells, language), Screen.Line)!;
        _ = printing.Check(mask, list);
        var filler = new Filler(mask, list, chosenSeed) { RepeatDistance = lists.RepeatDistance(parsed) };
        using var interruption = new Interruption();
        var result = filler.Fill(parsed.GetValue(time) ?? DefaultTime, ProgressReporter(), interruption.Token);
        Screen.HideProgress();
        if (result.Puzzle is not { } puzzle)
        {
            Screen.Error($"the mask was not filled: {result.Reason}. At fault:");
            result.Faults.ToList().ForEach(fault => Screen.Line($"  {fault}"));
            if (!interruption.Token.IsCancellationRequested)
                Screen.Line(Advice(parsed, mask, list));
            return Task.FromResult(ExitCode.NoAcceptableResult);
        }

        var output = new PuzzleOutput(puzzle, printing, new(puzzle, list, filler.RepeatDistance));
        Screen.Line($"Filled {puzzle.Entries.Count:N0} words with seed {chosenSeed}; {output.Clues:N0} of them have a clue.");
        if (parsed.GetValue(json) || paths.Length == 0)
            Console.WriteLine(parsed.GetValue(json) ? output.Json().ToJsonString(PuzzleOutput.AnyScript) : output.Letters);
        foreach (string path in paths)
            AtomicFile.Write(path, output.Encode(path));
        Screen.Warnings(output.Warnings);
        output.Proof.Tell(warning => Screen.Warnings([warning]), Screen.Line);
        return Task.FromResult(ExitCode.Done);
    }

    private static Action<double> ProgressReporter()
    {
        var sinceShown = Stopwatch.StartNew();
        return share =>
        {
            if (sinceShown.Elapsed.TotalSeconds < (Screen.IsTerminal ? 0.1 : 3))
                return;
            sinceShown.Restart();
            Screen.ShowProgress(share, $"{share:0%} filled");
            if (!Screen.IsTerminal)
                Screen.Line($"{share:0%} filled");
        };
    }

    /// <summary>The command that changes the mask where the words do not fit, with a repeat distance if they need one.</summary>
    private string Advice(ParseResult parsed, Grid mask, WordList list)
    {
        var request = new PageRequest(mask.Shape())
        {
            Rules = JobOptions.StyleOf(mask),
            Words = list,
            RepeatDistance = lists.RepeatDistance(parsed),
        };
        if (new ListFit(request) is { IsNearEdge: true } fit)
        {
            if (fit.ComfortableSide() is not { } side)
                return "These lists are too small for 'islands generate --from' to do better; add words, short ones above all.";
            request = request with { RepeatDistance = WordSupply.DistanceFor(side * side) };
        }

        string[] command =
        [
            "islands", "generate", "--from", parsed.GetRequiredValue(file), .. lists.Arguments(parsed),
            .. request.RepeatDistance is { } distance ? ["--repeat-distance", $"{distance}"] : Array.Empty<string>(),
            .. sheet.Arguments(parsed), .. (parsed.GetValue(outputs) ?? []).SelectMany(path => new[] { "--out", path }),
        ];
        return $"To change the mask where the words do not fit, run: {string.Join(' ', command.Select(Quoted))}";
    }

    private static string Quoted(string argument) =>
        argument.All(character => char.IsLetterOrDigit(character) || "-_./:,+=@".Contains(character)) ? argument
        : OperatingSystem.IsWindows() ? $"\"{argument}\""
        : $"'{argument.Replace("'", "'\\''", StringComparison.Ordinal)}'";
}
