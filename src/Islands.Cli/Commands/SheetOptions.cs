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

    private readonly Option<bool> poster = new("--poster")
    {
        Description = "Lay a PDF over as many sheets of --paper (a4) as it needs.",
    };

    private readonly Option<string> title = OptionKinds.Parsed(
        "--title",
        "TEXT",
        "A heading above the page.",
        CheckedTitle);

    private readonly Option<string[]> pictures = new("--picture")
    {
        HelpName = "FILE",
        Description = "A PNG or JPEG for the next cut-out in reading order; may be repeated.",
    };

    private readonly Option<string> font = OptionKinds.Text(
        "--font",
        "FILE",
        "A .ttf or .otf font. Default: Roboto Condensed.");

    private readonly Option<int?> clueColour = OptionKinds.Parsed<int?>(
        "--clue-colour",
        "COLOUR",
        "The shade of clue cells, such as ffe9a8 or gold.",
        text => Style.ParseColour(text));

    private readonly Option<string> hyphenation = OptionKinds.Text(
        "--hyphenation",
        "FILE",
        "Patterns for dividing words. Default: the system's, for the language.");

    public Option<bool> Solution { get; } = new("--solution")
    {
        Description = "Print the answers too; in cells under 8mm, without the clues.",
    };

    public Option[] All => [Solution, paper, cellSize, poster, title, pictures, font, clueColour, hyphenation];

    /// <summary>Those of the options that were given, as the user typed them.</summary>
    public IEnumerable<string> Arguments(ParseResult parsed) => OptionKinds.AsTyped(parsed, All);

    /// <summary>The input files that the options name, with null for an option that was not given.</summary>
    public IEnumerable<string?> Paths(ParseResult parsed) =>
        [parsed.GetValue(font), parsed.GetValue(hyphenation), .. PicturePaths(parsed)];

    /// <summary>Builds the sheet for the files <paramref name="outputs"/>, and loads what its style needs.</summary>
    public Sheet Read(ParseResult parsed, IEnumerable<string> outputs)
    {
        bool isPoster = parsed.GetValue(poster);
        if (isPoster && !outputs.Any(path => OutputFiles.ExtensionOf(path) == ".pdf"))
        {
            throw new InputException(
                "--poster needs an --out that is a .pdf, since no other format has several sheets");
        }

        return new Sheet(parsed.GetValue(paper), parsed.GetValue(cellSize))
        {
            IsPoster = isPoster,
            Style = ReadStyle(parsed),
        };
    }

    /// <summary>Lets a style refuse the title during parsing, so it is reported like any other bad option.</summary>
    private static string CheckedTitle(string text)
    {
        _ = new Style { Title = text };
        return text;
    }

    private Style ReadStyle(ParseResult parsed)
    {
        string? fontPath = parsed.GetValue(font);
        string? hyphenationPath = parsed.GetValue(hyphenation);
        var defaults = new Style();
        return new Style
        {
            Title = parsed.GetValue(title),
            Pictures = Array.ConvertAll(PicturePaths(parsed), Picture.Load),
            Font = fontPath is null ? null : Typeface.Load(fontPath),
            Hyphenation = hyphenationPath is null ? null : Hyphenation.Load(hyphenationPath),
            ClueShade = parsed.GetValue(clueColour) ?? defaults.ClueShade,
        };
    }

    private string[] PicturePaths(ParseResult parsed) => parsed.GetValue(pictures) ?? [];
}
