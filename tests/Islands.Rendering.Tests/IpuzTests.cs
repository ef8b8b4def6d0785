using System.Text;
using System.Text.RegularExpressions;
using CsCheck;

namespace Islands.Rendering.Tests;

public class IpuzTests
{
    private static readonly string Stored = File.ReadAllText(Samples.Fixture("version-1.ipuz"));

    private static readonly string Written = Regex.Replace(Stored, @",""cells"":[^}]*", "");

    [Fact]
    public void A_puzzle_of_version_1_opens_whole_and_is_written_the_same_but_for_its_cells()
    {
        var puzzle = IpuzReader.Read(Samples.Fixture("version-1.ipuz"));
        Assert.Equal("35 0 # #\n0 0 0 0\n# 0 # #\n", GridText.Format(puzzle.Mask));
        Assert.Equal(
            [("TÜRÉ", "a < b & \"c\""), ("ЖÜЯ", "Ёж, größer")],
            puzzle.Entries.Select(entry => (entry.Answer, entry.Clue)));
        Assert.Equal(Written, Encoding.UTF8.GetString(IpuzWriter.Write(puzzle)));
    }

    [Fact]
    public void With_cells_or_without_a_file_may_count_from_1_be_wrapped_or_have_its_accents_apart()
    {
        foreach (string file in new[] { Stored, Written })
        {
            string shifted = Regex.Replace(file, @"\[(\d),(\d)\]", pair =>
                $"[{int.Parse(pair.Groups[1].Value) + 1},{int.Parse(pair.Groups[2].Value) + 1}]");
            foreach (string text in new[] { file, shifted, $"ipuz({file})\n",
                file.Replace("Ü", "U\u0308").Replace("ö", "o\u0308") })
            {
                Assert.Equal(Written, Encoding.UTF8.GetString(IpuzWriter.Write(IpuzReader.Parse(text, "file"))));
            }
        }
    }

    [Fact]
    public void A_file_that_was_saved_in_an_older_encoding_reads_the_same()
    {
        using var folder = new TempFolder();
        string text =
            Written.Replace("Ж", "Ł").Replace("Я", "Ś").Replace("Ü", "Ą").Replace("É", "Ż").Replace("Ёж, größer", "Źródło");
        File.WriteAllBytes(folder["p.ipuz"], CodePagesEncodingProvider.Instance.GetEncoding(1250).GetBytes(text));
        Assert.Equal(text, Encoding.UTF8.GetString(IpuzWriter.Write(IpuzReader.Read(folder["p.ipuz"]))));
    }

    [Fact]
    public void Given_letters_are_printed_and_kept_and_a_cell_may_hold_IJ()
    {
        string text = Written.Replace("[2,0,0,0]", """[2,0,{"cell":0,"value":"IJ"},0]""").Replace("\"R\"", "\"IJ\"")
            .Replace("TÜRÉ", "TÜIJÉ");
        var puzzle = IpuzReader.Parse(text, "file");
        Assert.Equal(text, Encoding.UTF8.GetString(IpuzWriter.Write(puzzle)));
        var letters = Texts(PuzzlePainter.Draw(puzzle, new Sheet(), withSolution: false)).Select(text => text);
        Assert.Equal(["IJ"], letters.Intersect(["T", "IJ", "É"]));
    }

    [Fact]
    public void A_run_without_a_clue_is_listed_so_that_other_programs_keep_count()
    {
        var mask = GridText.Parse("1 0 0\n1 0 0");
        var puzzle = new Puzzles.Puzzle(mask, [.. mask.Words().Select(word => new Puzzles.Entry(word, "AB", "Clue"))]);
        string text = Encoding.UTF8.GetString(IpuzWriter.Write(puzzle));
        Assert.Equal(
            [1, 2], System.Text.Json.Nodes.JsonNode.Parse(text)["clues"]["Down"].AsArray().Select(clue => (int)clue["number"]));
        Assert.Equal(puzzle.Entries, IpuzReader.Parse(text, "file").Entries);
    }

    [Fact]
    public void A_puzzle_serves_as_a_word_list()
    {
        var list = new Puzzles.WordList(Puzzles.Alphabet.Any);
        list.AddText(Written.Replace("""{"number":1,"answer":"ЖÜЯ","clue":"Ёж, größer","location":[0,0]}""", """[1, "Plain"]"""),
            "p.ipuz");
        Assert.Equal(["Plain"], list.Listings["ЖÜЯ"].Clues);
        Assert.Equal(["a < b & \"c\""], list.Listings["TÜRÉ"].Clues);
    }

    [Fact]
    public void An_edited_clue_keeps_bare_signs_and_loses_only_formatting() =>
        Assert.Equal("1 <x> & 2", IpuzReader.Parse(Stored.Replace("Ёж, größer", "<i>1</i> <x> & 2"), "file").Entries[1].Clue);

    [Theory]
    [InlineData("\"answer\":\"TÜRÉ\"", "\"answer\":\"TORE\"", "differs from the solution")]
    [InlineData(",[3,1]]", "]", "\"clues.Across[0]\" has \"cells\" that are not one whole word")]
    [InlineData("größer\",\"location\":[0,0]", "x\",\"location\":[3,2]", "\"clues.Down[0]\" has a \"location\"")]
    [InlineData("\"solution\"", "\"saved\"", "has no \"solution\"")]
    public void A_mistake_in_editing_is_named(string old, string edited, string message) =>
        Assert.Contains(
            message,
            Assert.Throws<InputException>(() => IpuzReader.Parse(Stored.Replace(old, edited), "file")).Message);

    [Fact]
    public void A_damaged_file_gives_a_page_or_a_clear_error() =>
        Gen.Select(Gen.Int[0, Stored.Length - 1], Gen.OneOf("0123459[]{}\",#\\u".ToCharArray()))
            .Array[1, 2]
            .ForAll(4000, damage =>
            {
                char[] text = Stored.ToCharArray();
                Array.ForEach(damage, change => text[change.Item1] = change.Item2);
                var error = Record.Exception(() =>
                    PuzzlePainter.Draw(IpuzReader.Parse(new string(text), "file"), new Sheet(), withSolution: true));
                Assert.True(error is null or InputException, error?.ToString());
            });

    [Fact]
    public void A_stored_puzzle_with_a_title_a_language_and_a_solution_word_still_opens_whole()
    {
        var puzzle = IpuzReader.Read(Samples.Fixture("version-1-without-cells.ipuz"));
        Assert.Equal(("Q & A", "de", "X L"), (puzzle.Title, puzzle.Language, puzzle.Solution.Text));
        Assert.Equal([new(2, 1), new(1, 3)], puzzle.Solution.Cells);
        Assert.Equal(["OEL Fett", "OX Beast"], puzzle.Entries.Select(entry => $"{entry.Answer} {entry.Clue}"));
    }

    private static IEnumerable<string> Texts(Drawing drawing) =>
        System.Xml.Linq.XDocument.Load(new MemoryStream(drawing.ToSvg())).Descendants()
            .Where(element => element.Name.LocalName == "text").Select(element => element.Value);
}
