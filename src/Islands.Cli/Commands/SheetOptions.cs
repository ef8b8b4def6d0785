using Islands.Rendering;
using Islands.Rendering.Typesetting;

namespace Islands.Cli.Commands;

/// <summary>The options of the commands that print a page.</summary>
internal sealed class SheetOptions
{
    private const int LongestTitle = 200;

    private readonly Option<string> paper = OptionKinds.Text(
        "--paper",
        "SIZE",
        "a0 to a6, letter, legal or WxH in millimetres. Default: as large as the page needs.");
    private readonly Option<string> cellSize = OptionKinds.Text(
        "--cell-size",
        "MM",
        "A cell's side. Default: as large as fits the paper, or 15mm (10mm for a bare mask).");
    private readonly Option<bool> poster =
        new("--poster") { Description = "Lay a PDF over as many sheets of --paper (a4) as it needs." };
    private readonly Option<string> title = OptionKinds.Parsed("--title", "TEXT", "A heading above the page.", text =>
        text.Length <= LongestTitle
            ? Puzzles.Lists.Clues.Tidy(text)
            : throw new InputException($"--title has more than {LongestTitle} characters"));
    private readonly Option<string[]> pictures = new("--picture")
    {
        HelpName = "FILE",
        Description = "A PNG or JPEG for the next cut-out in reading order; may be repeated.",
    };
    private readonly Option<string> font = OptionKinds.Text("--font", "FILE", "A .ttf or .otf font. Default: Roboto Condensed.");
    private readonly Option<int?> clueColour =
        OptionKinds.Parsed<int?>("--clue-colour", "COLOUR", "The shade of clue cells, such as ffe9a8 or gold.", text =>
            Style.ParseColour(text));
    private readonly Option<string> hyphenation =
        OptionKinds.Text("--hyphenation", "FILE", "Patterns for dividing words. Default: the system's, for the language.");

    public Option<bool> Solution { get; } =
        new("--solution") { Description = "Print the answers too; in cells under 8mm, without the clues." };

    public Option[] All => [Solution, paper, cellSize, poster, title, pictures, font, clueColour, hyphenation];

    public IEnumerable<string> Arguments(ParseResult parsed) => OptionKinds.AsTyped(parsed, All);

    public IEnumerable<string?> Paths(ParseResult parsed) =>
        [parsed.GetValue(font), parsed.GetValue(hyphenation), .. parsed.GetValue(pictures) ?? []];

    public Sheet Read(ParseResult parsed, IEnumerable<string> outputs)
    {
        if (parsed.GetValue(poster) && !outputs.Any(path => OutputFiles.ExtensionOf(path) == ".pdf"))
            throw new InputException("--poster needs an --out that is a .pdf, since no other format has several sheets");
        return new(parsed.GetValue(paper), parsed.GetValue(cellSize))
        {
            IsPoster = parsed.GetValue(poster),
            Style = new Style
            {
                Title = parsed.GetValue(title),
                Pictures = Array.ConvertAll(parsed.GetValue(pictures) ?? [], Picture.Load),
                Font = parsed.GetValue(font) is { } face ? Typeface.Load(face) : null,
                Hyphenation = parsed.GetValue(hyphenation) is { } patterns ? Hyphenation.Load(patterns) : null,
                ClueShade = parsed.GetValue(clueColour) ?? new Style().ClueShade,
            },
        };
    }
}
