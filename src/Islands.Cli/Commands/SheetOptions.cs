using Islands.Rendering;

namespace Islands.Cli.Commands;

/// <summary>The options of the commands that print a page.</summary>
internal sealed class SheetOptions
{
    private readonly Option<string> paper = OptionKinds.Text(
        "--paper",
        "SIZE",
        "a0 to a6, letter, legal or WxH in millimetres. Default: as large as the page needs.");
    private readonly Option<string> cellSize = OptionKinds.Text(
        "--cell-size",
        "MM",
        "A cell's side. Default: as large as fits the paper, or 15mm (10mm for a bare mask).");

    public Option<bool> Solution { get; } = new("--solution") { Description = "Print the answers too." };

    public Option[] All => [Solution, paper, cellSize];

    public IEnumerable<string> Arguments(ParseResult parsed) => OptionKinds.AsTyped(parsed, All);

    public Sheet Read(ParseResult parsed) => new(parsed.GetValue(paper), parsed.GetValue(cellSize));
}
