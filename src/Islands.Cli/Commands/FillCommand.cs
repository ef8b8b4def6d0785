using System.Diagnostics;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Unicode;
using Islands.Cli.Terminal;
using Islands.Puzzles;
using Islands.Rendering;

namespace Islands.Cli.Commands;

internal sealed class FillCommand : IslandsCommand
{
    private static readonly TimeSpan DefaultTime = TimeSpan.FromSeconds(60);
    private static readonly JsonSerializerOptions AnyScript = new() { Encoder = JavaScriptEncoder.Create(UnicodeRanges.All) };

    private readonly Argument<string> file = new("MASK") { Description = "A valid mask." };
    private readonly Option<string[]> words = new("--words")
    {
        HelpName = "PATH",
        Description = "Word lists, a WordNet folder or a MyThes thesaurus; one or more.",
        Required = true,
        AllowMultipleArgumentsPerToken = true,
    };

    private readonly Option<Alphabet> language = OptionKinds.Parsed(
        "--language",
        "de|en|fr|sv",
        "Spell answers as that language's puzzles do. Default: keep letters as they are.",
        Alphabet.Of);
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
        AddAll([words, language, outputs, seed, time, json, .. sheet.All]);
    }

    protected override Task<int> RunAsync(ParseResult parsed)
    {
        string[] paths = parsed.GetValue(outputs) ?? [], lists = parsed.GetRequiredValue(words);
        OutputFiles.Check(paths, ".ipuz", ".svg", ".pdf");
        OutputFiles.CheckDistinct(paths, [parsed.GetRequiredValue(file), .. lists]);
        var (mask, paper) = (
            ValidMask.Read(parsed.GetRequiredValue(file), "only a valid mask can be filled"),
            sheet.Read(parsed));
        paper.Check(mask);

        int chosenSeed = parsed.GetValue(seed) ?? Random.Shared.Next();
        var filler = new Filler(mask, Load(lists, parsed.GetValue(language) ?? Alphabet.Any), chosenSeed);
        using var interruption = new Interruption();
        var result = filler.Fill(parsed.GetValue(time) ?? DefaultTime, ProgressReporter(), interruption.Token);
        Screen.HideProgress();
        if (result.Puzzle is not { } puzzle)
        {
            Screen.Error($"the mask was not filled: {result.Reason}. At fault:");
            result.Faults.ToList().ForEach(fault => Screen.Line($"  {fault}"));
            return Task.FromResult(ExitCode.NoAcceptableResult);
        }

        Screen.Line(
            $"Filled {puzzle.Entries.Count:N0} words with seed {chosenSeed}; {puzzle.Entries.Count(entry => entry.Clue.Length > 0):N0} of them have a clue.");
        if (parsed.GetValue(json) || paths.Length == 0)
            Console.WriteLine(parsed.GetValue(json) ? Json(puzzle).ToJsonString(AnyScript) : string.Join('\n', puzzle.Rows()));
        Save(puzzle, paths, () => PuzzlePainter.Draw(puzzle, paper, parsed.GetValue(sheet.Solution)));
        return Task.FromResult(ExitCode.Done);
    }

    private static WordList Load(string[] paths, Alphabet alphabet)
    {
        var list = new WordList(alphabet);
        var reports = Array.ConvertAll(paths, path =>
        {
            Screen.ShowProgress(null, "Reading words");
            return list.Add(path);
        });
        foreach (var (path, report) in paths.Zip(reports))
        {
            Screen.Line(
                $"Read {report.Words:N0} words from {path}{(report.Skipped == 0 ? "" : $"; skipped {report.Skipped:N0} that cannot be used, such as {report.FirstSkipped}")}.");
        }

        return list;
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

    private static void Save(Puzzle puzzle, string[] paths, Func<Drawing> draw)
    {
        Drawing? drawing = null;
        foreach (string path in paths)
        {
            AtomicFile.Write(
                path,
                OutputFiles.ExtensionOf(path) == ".ipuz" ? IpuzWriter.Write(puzzle) : OutputFiles.Encode(drawing ??= draw(), path));
        }

        Screen.Warnings(drawing?.Warnings ?? []);
    }

    private static JsonObject Json(Puzzle puzzle) => new()
    {
        ["rows"] = new JsonArray([.. puzzle.Rows().Select(row => (JsonNode)row)]),
        ["words"] = new JsonArray([.. puzzle.Entries.Select(entry => new JsonObject
        {
            ["answer"] = entry.Answer,
            ["clue"] = entry.Clue,
            ["row"] = entry.Word.Start.Row,
            ["column"] = entry.Word.Start.Column,
            ["direction"] = entry.Word.Arrow.IsAcross ? "across" : "down",
        })]),
    };
}
