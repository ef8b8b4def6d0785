using Islands.Cli.Terminal;
using Islands.Rendering;

namespace Islands.Cli.Commands;

internal sealed class RenderCommand : IslandsCommand
{
    private readonly Argument<string> file = new("FILE") { Description = "A mask." };
    private readonly Option<string> output = new("--out") { HelpName = "FILE", Description = "The picture: .svg.", Required = true };
    private readonly Option<bool> heatmap = new("--heatmap") { Description = "Shade each cell by its share of the penalty, and frame flaws." };
    private readonly Option<string> rules = OptionKinds.Rules("the default penalties, with no limits");

    public RenderCommand()
        : base("render", "Draw a mask as a puzzle page.", "islands render page.mask --out heat.svg --heatmap")
    {
        Add(file);
        AddAll(output, heatmap, rules);
    }

    protected override Task<int> RunAsync(ParseResult parsed)
    {
        string input = parsed.GetRequiredValue(file), path = parsed.GetRequiredValue(output);
        if (parsed.GetValue(rules) is not null && !parsed.GetValue(heatmap))
            throw new InputException("--rules changes nothing without --heatmap");
        OutputFiles.Check([path], ".svg");
        OutputFiles.CheckDistinct([path], [input]);
        var heatBy = !parsed.GetValue(heatmap) ? null : parsed.GetValue(rules) is { } name ? RulesText.Load(name) : Rules.Unlimited;
        AtomicFile.Write(path, MaskPainter.Draw(GridText.ReadMask(input, Screen.Note), heatBy).ToSvg());
        return Task.FromResult(ExitCode.Done);
    }
}
