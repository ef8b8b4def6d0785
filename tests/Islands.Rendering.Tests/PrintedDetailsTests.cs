using Islands.Puzzles;
using Islands.Puzzles.Pages;
using Islands.Rendering.Typesetting;
using StbImageSharp;
using static Islands.Rendering.Tests.SamplePuzzles;

namespace Islands.Rendering.Tests;

/// <summary>Credits, cell styles, phrases and special text on the page.</summary>
public class PrintedDetailsTests
{
    private const int Black = 0x000000;
    private const int White = 0xffffff;
    private const string FontWithoutSmallLetters = "/usr/share/fonts/opentype/urw-base35/NimbusSans-Regular.otf";

    [Fact]
    public void The_credit_the_superscript_the_circle_and_the_shade_are_printed()
    {
        var drawing = Draw(Read("styled") with { Title = null });

        Assert.Empty(drawing.Warnings);
        Assert.Contains("The puzzle desk · © The publisher", Svg.Texts(drawing));
        Assert.Contains("Toy, 10²", Svg.Texts(drawing));
        Assert.Equal([Black, White, 0xffcc00], ColoursAt(drawing, new(2.5, 1.05), new(3.5, 1.05), new(4.5, 1.5)));
    }

    [Theory]
    [InlineData("2-2", Black, White)]
    [InlineData("2,2", White, Black)]
    [InlineData("4", White, White)]
    [InlineData("2,3", White, White)]
    public void A_hyphen_lies_across_the_line_between_two_cells_and_a_word_break_along_it(
        string enumeration, int acrossLine, int besideLine)
    {
        var puzzle = Read("hyphen", ("2-2", enumeration)) with { Title = null };

        Assert.Equal([acrossLine, besideLine], ColoursAt(Draw(puzzle), new(3.08, 1.5), new(3.025, 1.25)));
    }

    [Theory]
    [InlineData("ICECREAM", "(3, 5)", "ICE CREAM")]
    [InlineData("ROCKNROLL", "4 1-4", "ROCK N-ROLL")]
    [InlineData("ITSON", "2'1,2", "ITS ON")]
    [InlineData("ĲSBEER", "2,4", "ĲS BEER")]
    [InlineData("ĲSBEER", "3,4", "ĲS BEER")]
    [InlineData("ICECREAM", "2 words", "ICECREAM")]
    [InlineData("ICECREAM", "8,0,99999999999", "ICECREAM")]
    public void An_enumeration_is_read_in_its_usual_forms(string answer, string enumeration, string phrase) =>
        Assert.Equal(phrase, Enumerations.Phrase(answer, enumeration));

    [Fact]
    public void On_a_dark_cell_the_letter_is_white()
    {
        var puzzle = Read("styled", ("FFCC00", "000080")) with { Title = null };
        Point[] acrossTheO = [.. Enumerable.Range(30, 40).Select(percent => new Point(4 + percent / 100.0, 1.5))];

        int[] colours = ColoursAt(Draw(puzzle, withSolution: true), acrossTheO);

        Assert.Contains(White, colours);
        Assert.Contains(0x000080, colours);
    }

    [NeedsFact(FontWithoutSmallLetters)]
    public void A_small_character_that_the_font_lacks_is_set_from_its_ordinary_one()
    {
        var face = Typeface.Load(FontWithoutSmallLetters);
        var label = new Label("Vₘ 1ᵉ", new Point(50, 50), FontSize: 10, Black);

        var runs = label.RunsIn(face).ToList();

        Assert.Equal(label.Text, Printable.Of(label.Text, face));
        Assert.Equal(["V", "m", " 1", "e"], runs.Select(run => run.Text));
        Assert.Equal([0, 1, 0, -1], runs.Select(run => Math.Sign(run.Anchor.Y - label.Anchor.Y)));
        Assert.Equal(label.WidthIn(face), runs.Sum(run => run.WidthIn(face)), precision: 6);
        Assert.Equal(label.LeftIn(face), runs[0].LeftIn(face), precision: 6);
    }

    [NeedsFact("/usr/share/hyphen/hyph_de_DE.dic")]
    public void German_clues_are_divided_by_the_systems_patterns()
    {
        string[] lines = Svg.Texts(Draw(Read("german-breaks")));

        Assert.Equal(["Halbedel-", "steinen", "Chemie-", "produkte"], lines);
    }

    [Fact]
    public void A_credit_that_is_too_long_is_reported()
    {
        var puzzle = Read("styled") with { Copyright = string.Concat(Enumerable.Repeat("All rights kept. ", 200)) };

        Assert.Contains("cut short", Assert.Single(Draw(puzzle).Warnings));
    }

    [Fact]
    public void Text_from_right_to_left_is_refused_with_its_place_but_can_be_saved()
    {
        var puzzle = Read("right-to-left");

        var clueError = Assert.Throws<InputException>(() => Draw(puzzle));
        var titleError = Assert.Throws<InputException>(() => Draw(Read("hyphen") with { Title = "سلام" }));

        Assert.StartsWith("row 2, column 1: the clue 'שלום' runs from right to left", clueError.Message);
        Assert.StartsWith("the title", titleError.Message);
        Assert.Contains("שלום", Write(puzzle));
    }

    [Fact]
    public void A_clue_from_right_to_left_counts_as_not_fitting_so_that_a_search_avoids_it()
    {
        var words = new WordList(Alphabet.Any);

        var fit = Preflight.MeasureClues(new Sheet(), GridText.Parse("100"), Rules.Unlimited, words, new());

        Assert.False(fit.Fits("שלום", isHalfCell: false));
        Assert.True(fit.Fits("Letter א", isHalfCell: false));
    }

    [Fact]
    public void A_file_that_is_no_font_gets_a_clear_error()
    {
        using var folder = new TempFolder();

        var error = Assert.Throws<InputException>(() => Typeface.Load(folder.Write("font", "GIF89a")));

        Assert.Contains("not a single TrueType", error.Message);
    }

    /// <summary>The colours of a page's PNG at places that are measured in cells from its corner.</summary>
    private static int[] ColoursAt(Drawing drawing, params Point[] places)
    {
        static int ToPixels(double cells) => (int)((8 + 15 * cells) / 25.4 * 300);
        var image = ImageResult.FromMemory(drawing.ToPng(), ColorComponents.RedGreenBlue);
        return Array.ConvertAll(places, place =>
        {
            int start = 3 * (ToPixels(place.Y) * image.Width + ToPixels(place.X));
            return image.Data[start] << 16 | image.Data[start + 1] << 8 | image.Data[start + 2];
        });
    }
}
