using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using CsCheck;
using Islands.Puzzles;

namespace Islands.Rendering.Tests;

public class IpuzTests
{
    /// <summary>A puzzle as version 1 stored it, with a list of "cells" in each clue.</summary>
    private static readonly string Stored = File.ReadAllText(Samples.Fixture("version-1.ipuz"));

    /// <summary>The same puzzle as it is written now, without those lists.</summary>
    private static readonly string Written = Regex.Replace(Stored, @",""cells"":[^}]*", "");

    [Fact]
    public void A_puzzle_of_version_1_opens_whole_and_is_written_the_same_but_for_its_cells()
    {
        var puzzle = IpuzReader.Read(Samples.Fixture("version-1.ipuz"));

        Assert.Equal("35 0 # #\n0 0 0 0\n# 0 # #\n", GridText.Format(puzzle.Mask));
        Assert.Equal(
            [("TÜRÉ", "a < b & \"c\""), ("ЖÜЯ", "Ёж, größer")],
            puzzle.Entries.Select(entry => (entry.Answer, entry.Clue)));
        Assert.Equal(Written, Write(puzzle));
    }

    [Fact]
    public void With_cells_or_without_a_file_may_count_from_1_be_wrapped_or_have_its_accents_apart()
    {
        foreach (string file in new[] { Stored, Written })
        {
            string wrapped = $"ipuz({file})\n";
            string withAccentsApart = file.Replace("Ü", "U\u0308").Replace("ö", "o\u0308");
            foreach (string text in new[] { file, CountedFromOne(file), wrapped, withAccentsApart })
                Assert.Equal(Written, Write(Parse(text)));
        }
    }

    [Fact]
    public void A_file_that_was_saved_in_an_older_encoding_reads_the_same()
    {
        using var folder = new TempFolder();
        string polish = Written
            .Replace("Ж", "Ł")
            .Replace("Я", "Ś")
            .Replace("Ü", "Ą")
            .Replace("É", "Ż")
            .Replace("Ёж, größer", "Źródło");
        File.WriteAllBytes(folder["p.ipuz"], CodePagesEncodingProvider.Instance.GetEncoding(1250).GetBytes(polish));

        Assert.Equal(polish, Write(IpuzReader.Read(folder["p.ipuz"])));
    }

    [Fact]
    public void An_encoding_that_the_caller_names_is_used()
    {
        using var folder = new TempFolder();
        string russian = Written.Replace("Ü", "У").Replace("É", "Э").Replace("größer", "больше");
        var dosCyrillic = CodePagesEncodingProvider.Instance.GetEncoding(855);
        File.WriteAllBytes(folder["p.ipuz"], dosCyrillic.GetBytes(russian));

        Assert.Equal(russian, Write(IpuzReader.Read(folder["p.ipuz"], dosCyrillic)));
    }

    [Fact]
    public void Given_letters_are_printed_and_kept_and_a_cell_may_hold_IJ()
    {
        string text = Written
            .Replace("[2,0,0,0]", """[2,0,{"cell":0,"value":"IJ"},0]""")
            .Replace("\"R\"", "\"IJ\"")
            .Replace("TÜRÉ", "TÜIJÉ");

        var puzzle = Parse(text);

        Assert.Equal(text, Write(puzzle));
        string[] printed = Svg.Texts(PuzzlePainter.Draw(puzzle, new Sheet(), withSolution: false));
        Assert.Equal(["IJ"], printed.Intersect(["T", "IJ", "É"]));
    }

    [Fact]
    public void A_run_without_a_clue_is_listed_so_that_other_programs_keep_count()
    {
        var mask = GridText.Parse("1 0 0\n1 0 0");
        var puzzle = new Puzzle(mask, [.. mask.Words().Select(word => new Entry(word, "AB", "Clue"))]);

        string text = Write(puzzle);

        var downClues = JsonNode.Parse(text)["clues"]["Down"].AsArray();
        Assert.Equal([1, 2], downClues.Select(clue => (int)clue["number"]));
        Assert.Equal(puzzle.Entries, Parse(text).Entries);
    }

    [Fact]
    public void A_puzzle_serves_as_a_word_list()
    {
        string withOneClueInShortForm = Written.Replace(
            """{"number":1,"answer":"ЖÜЯ","clue":"Ёж, größer","location":[0,0]}""",
            """[1, "Plain"]""");
        var list = new WordList(Alphabet.Any);

        list.AddText(withOneClueInShortForm, "p.ipuz");

        Assert.Equal(["Plain"], list.Listings["ЖÜЯ"].Clues);
        Assert.Equal(["a < b & \"c\""], list.Listings["TÜRÉ"].Clues);
    }

    [Fact]
    public void An_edited_clue_keeps_bare_signs_and_loses_only_formatting()
    {
        var puzzle = Parse(Stored.Replace("Ёж, größer", "<i>1</i> <x> & 2"));

        Assert.Equal("1 <x> & 2", puzzle.Entries[1].Clue);
    }

    [Theory]
    [InlineData("\"answer\":\"TÜRÉ\"", "\"answer\":\"TORE\"", "differs from the solution")]
    [InlineData(",[3,1]]", "]", "\"clues.Across[0]\" has \"cells\" that are not one whole word")]
    [InlineData("größer\",\"location\":[0,0]", "x\",\"location\":[3,2]", "\"clues.Down[0]\" has a \"location\"")]
    [InlineData("\"R\"", "\"RR\"", "\"solution[1][2]\" must be one letter")]
    public void A_mistake_in_editing_is_named(string original, string edited, string message)
    {
        var error = Assert.Throws<InputException>(() => Parse(Stored.Replace(original, edited)));

        Assert.Contains(message, error.Message);
    }

    [Fact]
    public void A_file_needs_a_solution_or_else_answers()
    {
        string withoutSolution = Stored.Replace("\"solution\"", "\"saved\"");

        var error = Assert.Throws<InputException>(() => Parse(withoutSolution.Replace("\"answer\"", "\"hint\"")));

        Assert.Contains("has no \"solution\"", error.Message);
        Assert.Equal(Parse(Stored).Entries, Parse(withoutSolution).Entries);
    }

    [Fact]
    public void A_damaged_file_gives_a_page_or_a_clear_error()
    {
        var places = Gen.Int[0, Stored.Length - 1];
        var characters = Gen.OneOf("0123459[]{}\",#\\u".ToCharArray());
        Gen.Select(places, characters).Array[1, 2].ForAll(4000, changes =>
        {
            char[] text = Stored.ToCharArray();
            foreach (var (place, character) in changes)
                text[place] = character;

            string damaged = new(text);
            var error = Record.Exception(() => PuzzlePainter.Draw(Parse(damaged), new Sheet(), withSolution: true));
            Assert.True(error is null or InputException, error?.ToString());
        });
    }

    [Fact]
    public void A_stored_puzzle_with_a_title_a_language_and_a_solution_word_still_opens_whole()
    {
        var puzzle = IpuzReader.Read(Samples.Fixture("version-1-without-cells.ipuz"));

        Assert.Equal("Q & A", puzzle.Title);
        Assert.Equal("de", puzzle.Language);
        Assert.Equal("X L", puzzle.Solution.Text);
        Assert.Equal([new(2, 1), new(1, 3)], puzzle.Solution.Cells);
        Assert.Equal(["OEL Fett", "OX Beast"], puzzle.Entries.Select(entry => $"{entry.Answer} {entry.Clue}"));
    }

    private static Puzzle Parse(string text) => IpuzReader.Parse(text, "file");

    private static string Write(Puzzle puzzle) => Encoding.UTF8.GetString(IpuzWriter.Write(puzzle));

    /// <summary>Adds 1 to both numbers of every pair of coordinates.</summary>
    private static string CountedFromOne(string ipuz) => Regex.Replace(ipuz, @"\[(\d),(\d)\]", pair =>
    {
        int column = int.Parse(pair.Groups[1].Value);
        int row = int.Parse(pair.Groups[2].Value);
        return $"[{column + 1},{row + 1}]";
    });
}
