using System.Text;
using Islands.Cli.Terminal;
using Islands.Rendering;

namespace Islands.Cli.Commands;

/// <summary><c>islands render</c>: draws a stored mask or puzzle as SVG or PDF.</summary>
internal sealed class RenderCommand : IslandsCommand
{
    private readonly Argument<string> file = new("FILE") { Description = "A mask, or a puzzle as .ipuz." };

    private readonly Option<string[]> outputs = new("--out")
    {
        HelpName = "FILE",
        Description = "An .svg or .pdf file; may be repeated.",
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
        OutputFiles.Check(outputPaths, ".svg", ".pdf");
        OutputFiles.CheckDistinct(outputPaths, [inputPath, .. sheetOptions.Paths(parsed)]);
        var sheet = sheetOptions.Read(parsed, outputPaths);
        CheckOptionsAgree(parsed, inputPath);

        var drawing = Draw(parsed, inputPath, sheet);
        Screen.Warnings(drawing.Warnings);
        foreach (string path in outputPaths)
            AtomicFile.Write(path, OutputFiles.Encode(drawing, path));
        return Task.FromResult(ExitCode.Done);
    }

    private static bool IsPuzzleFile(string path) => OutputFiles.ExtensionOf(path) == ".ipuz";

    private void CheckOptionsAgree(ParseResult parsed, string inputPath)
    {
        bool isHeatmap = parsed.GetValue(heatmap);
        bool withSolution = parsed.GetValue(sheetOptions.Solution);
        if (parsed.GetValue(rules) is not null && !isHeatmap)
            throw new InputException("--rules changes nothing without --heatmap");
        if (withSolution && isHeatmap)
            throw new InputException("--solution and --heatmap contradict each other");
        if (withSolution && !IsPuzzleFile(inputPath))
        {
            throw new InputException(
                $"--solution needs a puzzle, but {inputPath} is not an .ipuz file; make one with 'islands fill'");
        }
    }

    private Drawing Draw(ParseResult parsed, string inputPath, Sheet sheet)
    {
        var puzzle = IsPuzzleFile(inputPath) ? IpuzReader.Read(inputPath, parsed.GetValue(encoding)) : null;
        var heatRules = ReadHeatRules(parsed);
        if (puzzle is not null && heatRules is null)
            return PuzzlePainter.Draw(puzzle, sheet, parsed.GetValue(sheetOptions.Solution));

        var mask = puzzle?.Mask ?? GridText.ReadMask(inputPath, Screen.Note);
        return MaskPainter.Draw(mask, sheet, heatRules);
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
