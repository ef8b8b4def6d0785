using System.Text;
using Islands.Cli.Terminal;
using Islands.Rendering;

namespace Islands.Cli.Commands;

/// <summary><c>islands render</c>: draws a stored mask or puzzle, or converts a puzzle.</summary>
internal sealed class RenderCommand : IslandsCommand
{
    private readonly Argument<string> file = new("FILE") { Description = "A mask, or a puzzle as .ipuz." };

    private readonly Option<string[]> outputs = new("--out")
    {
        HelpName = "FILE",
        Description = "An .svg, .pdf or .png file, or for a puzzle an .html, .ipuz, .xml or .jpz; may be repeated.",
        Required = true,
    };

    private readonly Option<bool> heatmap = new("--heatmap")
    {
        Description = "Shade each cell by its share of the penalty, and frame flaws.",
    };

    private readonly Option<string> rules = OptionKinds.Rules("the default penalties, with no limits");
    private readonly SheetOptions sheetOptions = new();
    private readonly Option<Encoding> encoding = new ReadingOptions().Encoding;

    public RenderCommand()
        : base(
            "render",
            "Draw a mask, a puzzle or its solution as a page.",
            "islands render page.ipuz --out solution.pdf --solution --paper a4")
    {
        Add(file);
        AddAll([outputs, heatmap, rules, encoding, .. sheetOptions.All]);
    }

    protected override Task<int> RunAsync(ParseResult parsed)
    {
        string inputPath = parsed.GetRequiredValue(file);
        string[] outputPaths = parsed.GetRequiredValue(outputs);
        OutputFiles.Check(outputPaths, [.. OutputFiles.DrawingExtensions, .. OutputFiles.PuzzleExtensions]);
        OutputFiles.CheckDistinct(outputPaths, [inputPath, .. sheetOptions.Paths(parsed)]);
        var printing = sheetOptions.Read(parsed, outputPaths);
        CheckOptionsAgree(parsed, inputPath, printing);

        var puzzle = IsPuzzleFile(inputPath) ? IpuzReader.Read(inputPath, parsed.GetValue(encoding)) : null;
        var heatRules = ReadHeatRules(parsed);
        IReadOnlyList<string> warnings;
        if (puzzle is not null && heatRules is null)
        {
            var files = new PuzzleFiles(puzzle, printing);
            OutputFiles.WriteAll(outputPaths, files.Encode);
            warnings = files.Warnings;
        }
        else
        {
            var mask = puzzle?.Mask ?? GridText.ReadMask(inputPath, Screen.Note);
            var drawing = MaskPainter.Draw(mask, printing.Sheet, heatRules);
            OutputFiles.WriteAll(outputPaths, path => OutputFiles.Encode(drawing, path));
            warnings = drawing.Warnings;
        }

        Screen.Warnings([.. printing.PictureWarnings, .. warnings]);
        return Task.FromResult(ExitCode.Done);
    }

    private static bool IsPuzzleFile(string path) => OutputFiles.ExtensionOf(path) == ".ipuz";

    /// <summary>An option, as the user would type it, that asks for answers. Null if none does.</summary>
    private static string? OptionThatNeedsAnswers(Printing printing)
    {
        if (printing.ShowsAnswers)
            return "--solution";
        if (printing.AddsSolution)
            return "--with-solution";
        return OutputFiles.FirstPuzzleFile(printing.Outputs) is { } path ? $"--out {path}" : null;
    }

    private void CheckOptionsAgree(ParseResult parsed, string inputPath, Printing printing)
    {
        bool isHeatmap = parsed.GetValue(heatmap);
        if (parsed.GetValue(rules) is not null && !isHeatmap)
            throw new InputException("--rules changes nothing without --heatmap");
        if (OptionThatNeedsAnswers(printing) is not { } option)
            return;

        if (isHeatmap)
            throw new InputException($"{option} and --heatmap contradict each other");
        if (!IsPuzzleFile(inputPath))
        {
            throw new InputException(
                $"{option} needs a puzzle, but {inputPath} is not an .ipuz file; make one with 'islands fill'");
        }
    }

    /// <summary>The rules by which a heat map is shaded, or null if no heat map is wanted.</summary>
    private Rules? ReadHeatRules(ParseResult parsed)
    {
        if (!parsed.GetValue(heatmap))
            return null;

        string? nameOrPath = parsed.GetValue(rules);
        return nameOrPath is null ? Rules.Unlimited : RulesText.Load(nameOrPath);
    }
}
