using Islands.Cli.Terminal;
using Islands.Rendering;

namespace Islands.Cli.Commands;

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
    private readonly SheetOptions sheet = new();
    private readonly Option<System.Text.Encoding> encoding = new ReadingOptions().Encoding;

    public RenderCommand()
        : base(
            "render",
            "Draw a mask, a puzzle or its solution as a page.",
            "islands render page.ipuz --out solution.pdf --solution --paper a4")
    {
        Add(file);
        AddAll([outputs, heatmap, rules, encoding, .. sheet.All]);
    }

    protected override Task<int> RunAsync(ParseResult parsed)
    {
        string[] paths = parsed.GetRequiredValue(outputs);
        OutputFiles.Check(paths, ".svg", ".pdf");
        OutputFiles.CheckDistinct(paths, [parsed.GetRequiredValue(file), .. sheet.Paths(parsed)]);
        var drawing = Draw(parsed, sheet.Read(parsed, paths));
        Screen.Warnings(drawing.Warnings);
        foreach (string path in paths)
            AtomicFile.Write(path, OutputFiles.Encode(drawing, path));
        return Task.FromResult(ExitCode.Done);
    }

    private Drawing Draw(ParseResult parsed, Sheet paper)
    {
        string input = parsed.GetRequiredValue(file);
        bool isPuzzle = OutputFiles.ExtensionOf(input) == ".ipuz",
            isHeatmap = parsed.GetValue(heatmap),
            isSolution = parsed.GetValue(sheet.Solution);
        if (parsed.GetValue(rules) is not null && !isHeatmap)
            throw new InputException("--rules changes nothing without --heatmap");
        if (isSolution && (isHeatmap || !isPuzzle))
        {
            throw new InputException(
                isHeatmap
                    ? "--solution and --heatmap contradict each other"
                    : $"--solution needs a puzzle, but {input} is not an .ipuz file; make one with 'islands fill'");
        }

        var puzzle = isPuzzle ? IpuzReader.Read(input, parsed.GetValue(encoding), language: null) : null;
        var heatBy = !isHeatmap ? null : parsed.GetValue(rules) is { } name ? RulesText.Load(name) : Rules.Unlimited;
        return puzzle is not null && !isHeatmap
            ? PuzzlePainter.Draw(puzzle, paper, isSolution)
            : MaskPainter.Draw(puzzle?.Mask ?? GridText.ReadMask(input, Screen.Note), paper, heatBy);
    }
}
