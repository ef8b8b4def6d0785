using System.IO.Compression;
using System.Xml.Linq;
using Islands.Puzzles;
using StbImageSharp;

namespace Islands.Rendering.Tests;

public class CrosswordCompilerTests
{
    private static readonly XNamespace Namespace = "http://crossword.info/xml/rectangular-puzzle";

    [Theory]
    [InlineData(1, "left right", "3-4", "2")]
    [InlineData(2, "top bottom", "2", "3-4")]
    [InlineData(3, "left bottom", "3", "2-3")]
    [InlineData(4, "right bottom", "1", "2-3")]
    [InlineData(5, "top right", "2-3", "3")]
    [InlineData(6, "bottom right", "2-3", "1")]
    public void An_arrow_stands_in_the_first_cell_of_its_word(int digit, string sides, string x, string y)
    {
        var word = new Word(new Position(1, 1), Arrow.All[digit - 1], 2);
        var mask = new Grid(4, 4, Cell.CutOut);
        mask[word.Clue] = new Cell(word.Arrow.Bit);
        mask[word[0]] = Cell.Letter;
        mask[word[1]] = Cell.Letter;

        var xml = XmlOf(new Puzzle(mask, [new Entry(word, "OX", "Beast")]));

        var arrow = All(xml, "arrow").Single();
        Assert.Equal(sides, Values(arrow, "from", "to"));
        Assert.Equal("O", Values(arrow.Parent, "solution"));
        Assert.Equal($"1 {x} {y}", Values(All(xml, "word").Single(), "id", "x", "y"));
        Assert.Equal("clue", Values(CellAt(xml, 2, 2), "type"));
    }

    [Fact]
    public void A_double_cell_has_its_upper_clue_first_and_the_lists_have_both_again()
    {
        var mask = GridText.Parse("35 0\n0 0");
        Entry EntryOf(Word word) => word.Arrow.IsAcross ? new(word, "AX", "Chopper") : new(word, "OX", "Beast");

        var xml = XmlOf(new Puzzle(mask, [.. mask.Words().Select(EntryOf)]));

        Assert.Equal(["2 Beast", "1 Chopper"], CellAt(xml, 1, 1).Elements().Select(WordAndText));
        Assert.Equal(["1 Chopper", "2 Beast"], All(xml, "clues").Elements(Namespace + "clue").Select(WordAndText));
    }

    [Fact]
    public void The_details_the_styles_and_the_solution_word_are_written()
    {
        var puzzle = SamplePuzzles.Read("styled") with
        {
            Solution = new SolutionWord("EY") { Cells = [new(2, 1), new(1, 3)] },
            Given = [new(1, 1)],
        };

        var xml = XmlOf(puzzle);

        Assert.Equal(["Tiny", "The puzzle desk", "© The publisher"], All(xml, "metadata").Elements().Select(Text));
        Assert.Equal("Y true", Values(CellAt(xml, 2, 2), "solution", "hint"));
        Assert.Empty(All(xml, "cell").Attributes("solve-state"));
        Assert.Equal("circle", Values(CellAt(xml, 3, 2), "background-shape"));
        Assert.Equal("2", Values(CellAt(xml, 4, 2), "bottom-right-number"));
        Assert.Equal("#FFCC00", Values(CellAt(xml, 5, 2), "background-color"));
        Assert.Equal(@"Toy, 10²\nyears old", Text(CellAt(xml, 1, 2)));
        Assert.Equal("1 2-2", Values(All(xml, "clues").Elements(Namespace + "clue").First(), "number", "format"));
        var keyword = All(xml, "word").Single(word => Values(word, "keyword") == "true");
        Assert.Equal(["2 3", "4 2"], keyword.Elements().Select(cell => Values(cell, "x", "y")));
    }

    [Fact]
    public void A_player_gets_large_cells_white_clues_on_a_dark_shade_and_a_bar_within_a_phrase()
    {
        var mask = GridText.Parse("1 0 0 0 0");
        var phrase = new Entry(mask.Words().Single(), "GOON", "Continue") { Enumeration = "2,2" };

        var xml = XmlOf(new Puzzle(mask, [phrase]), new Style { ClueShade = 0x000080 });

        Assert.Equal("64 true", Values(All(xml, "grid-look").Single(), "cell-size-in-pixels", "bars-in-collocations"));
        Assert.Equal("true", Values(xml.Root.Elements().First(), "hide-numbers"));
        Assert.Equal("#000080 #FFFFFF", Values(CellAt(xml, 1, 1), "background-color", "foreground-color"));
        Assert.Equal(["", "", "", "true", ""], All(xml, "cell").Select(cell => Values(cell, "left-bar")));
    }

    [Theory]
    [InlineData(true, "JPG")]
    [InlineData(false, "PNG")]
    public void A_picture_names_its_format_as_the_schema_does(bool isJpeg, string format)
    {
        var mask = GridText.Parse("# 1 0 0");
        var style = new Style { Pictures = [SamplePictures.Load(SamplePictures.DarkAndLight(isJpeg))] };

        var xml = XmlOf(new Puzzle(mask, [new Entry(mask.Words().Single(), "OX", "")]), style);

        Assert.Equal(format, Values(All(xml, "background-picture").Single(), "format"));
    }

    [Fact]
    public void A_clue_stays_text()
    {
        var mask = GridText.Parse("1 0 0");

        var xml = XmlOf(new Puzzle(mask, [new Entry(mask.Words().Single(), "OX", "<b>&\\n\u0001\uD800")]));

        Assert.Equal(["<\u2060b>&\u2216n \uFFFD", "<b>&\\n \uFFFD"], All(xml, "clue").Select(Text));
    }

    [Fact]
    public void A_picture_is_divided_among_the_cells_of_its_cut_out()
    {
        var mask = GridText.Parse("# # 1 0 0 #");
        var style = new Style { Pictures = [SamplePictures.Load(SamplePictures.DarkAndLight(isJpeg: false))] };

        var xml = XmlOf(new Puzzle(mask, [new Entry(mask.Words().Single(), "OX", "")]), style);

        var tiles = All(xml, "encoded-image")
            .Select(image => ImageResult.FromMemory(Convert.FromBase64String(image.Value)).Data.Distinct().Single());
        Assert.Equal(new byte[] { 40, 220 }, tiles);
        Assert.Equal(["block", "block", "clue", "", "", "void"], All(xml, "cell").Select(cell => Values(cell, "type")));
    }

    [Fact]
    public void A_jpz_is_the_XML_in_a_zip_file()
    {
        var puzzle = SamplePuzzles.Read("styled");

        using var zip = new ZipArchive(new MemoryStream(CrosswordCompilerWriter.WriteJpz(puzzle, new Style())));

        using var content = Assert.Single(zip.Entries).Open();
        Assert.True(XNode.DeepEquals(XmlOf(puzzle), XDocument.Load(content)));
    }

    private static XDocument XmlOf(Puzzle puzzle, Style style = null) =>
        XDocument.Load(new MemoryStream(CrosswordCompilerWriter.WriteXml(puzzle, style ?? new Style())));

    private static IEnumerable<XElement> All(XDocument xml, string name) => xml.Descendants(Namespace + name);

    private static XElement CellAt(XDocument xml, int x, int y) =>
        All(xml, "cell").Single(cell => Values(cell, "x", "y") == $"{x} {y}");

    private static string Values(XElement element, params string[] attributes) =>
        string.Join(' ', attributes.Select(name => (string)element.Attribute(name)));

    private static string Text(XElement element) => element.Value;

    private static string WordAndText(XElement clue) => $"{Values(clue, "word")} {clue.Value}";
}
