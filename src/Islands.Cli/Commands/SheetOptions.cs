using Islands.Rendering;
using Islands.Web.Editor;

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

    private readonly Option<bool> withSolution = new("--with-solution")
    {
        Description = "Add the solution to a PDF, after the puzzle.",
    };

    public Option<bool> Solution { get; } = new("--solution")
    {
        Description = "Print the answers too; in cells under 8mm, without the clues.",
    };

    public Option[] All => [Solution, withSolution, .. OfLook];

    /// <summary>All but those that print the answers.</summary>
    public Option[] OfLook => [paper, cellSize, poster, title, pictures, font, clueColour, hyphenation];

    /// <summary>Those of the options that were given, as the user typed them.</summary>
    public IEnumerable<string> Arguments(ParseResult parsed) => OptionKinds.AsTyped(parsed, All);

    /// <summary>The input files that the options name, with null for an option that was not given.</summary>
    public IEnumerable<string?> Paths(ParseResult parsed) =>
        [parsed.GetValue(font), parsed.GetValue(hyphenation), .. PicturePaths(parsed)];

    /// <summary>How to print the files <paramref name="outputs"/>. It loads what the style needs.</summary>
    public Printing Read(ParseResult parsed, string[] outputs)
    {
        foreach (var option in new[] { poster, withSolution })
        {
            if (parsed.GetValue(option) && !OutputFiles.HasAny(outputs, ".pdf"))
            {
                throw new InputException(
                    $"{option.Name} needs an --out that is a .pdf, since no other format has several sheets");
            }
        }

        if (parsed.GetValue(Solution) && parsed.GetValue(withSolution))
            throw new InputException("--solution and --with-solution contradict each other");

        var sheet = ReadSheet(parsed, parsed.GetValue(title), Array.ConvertAll(PicturePaths(parsed), Picture.Load));
        var warnings = PicturePaths(parsed)
            .Zip(sheet.Style.Pictures, (path, picture) => ColourWarning(path, picture, outputs));
        return new Printing(sheet, parsed.GetValue(Solution), outputs)
        {
            AddsSolution = parsed.GetValue(withSolution),
            PictureWarnings = [.. warnings.OfType<string>()],
        };
    }

    /// <summary>
    /// An editor keeps the title and the pictures' files in its puzzle, so they are not in the sheet.
    /// </summary>
    public (Sheet Sheet, string? Title, byte[][] Pictures) ReadForEditor(ParseResult parsed)
    {
        byte[] ReadPicture(string path)
        {
            byte[] content = TextFile.ReadBytes(path, EditorSetup.MostUploadMegabytes);
            _ = Picture.Decode(content, $"--picture {path}");
            return content;
        }

        string? tidyTitle = new Style { Title = parsed.GetValue(title) }.Title;
        var sheet = ReadSheet(parsed, heading: null, shown: []);
        return (sheet, tidyTitle, Array.ConvertAll(PicturePaths(parsed), ReadPicture));
    }

    private static string? ColourWarning(string path, Picture picture, string[] outputs)
    {
        if (picture.IsCmyk && OutputFiles.HasAny(outputs, ".svg", ".png", ".xml", ".jpz", ".html"))
            return $"--picture {path} is CMYK, whose colours only a .pdf keeps; convert it to sRGB for other formats";
        if (picture.HasOwnRgb && OutputFiles.HasAny(outputs, ".png"))
            return $"--picture {path} has a colour profile that a .png of the page cannot keep; convert it to sRGB";
        return null;
    }

    /// <summary>Lets a style refuse the title during parsing, so it is reported like any other bad option.</summary>
    private static string CheckedTitle(string text)
    {
        _ = new Style { Title = text };
        return text;
    }

    private Sheet ReadSheet(ParseResult parsed, string? heading, Picture[] shown) =>
        new(parsed.GetValue(paper), parsed.GetValue(cellSize))
        {
            IsPoster = parsed.GetValue(poster),
            Style = ReadStyle(parsed, heading, shown),
        };

    private Style ReadStyle(ParseResult parsed, string? heading, Picture[] shown)
    {
        string? fontPath = parsed.GetValue(font);
        string? hyphenationPath = parsed.GetValue(hyphenation);
        var defaults = new Style();
        return new Style
        {
            Title = heading,
            Pictures = shown,
            Font = fontPath is null ? null : Typeface.Load(fontPath),
            Hyphenation = hyphenationPath is null ? null : Hyphenation.Load(hyphenationPath),
            ClueShade = parsed.GetValue(clueColour) ?? defaults.ClueShade,
        };
    }

    private string[] PicturePaths(ParseResult parsed) => parsed.GetValue(pictures) ?? [];
}
