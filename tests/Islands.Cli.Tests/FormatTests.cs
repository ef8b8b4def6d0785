using System.Text.RegularExpressions;
using Islands.Puzzles;
using Islands.Rendering;
using Islands.Search;

namespace Islands.Cli.Tests;

/// <summary>A puzzle from another program, through each command and into each format.</summary>
public sealed class FormatTests : IDisposable
{
    private const string Ipuz = """
        {"author": "The desk", "notes": "Keep me", "dimensions": {"width": 4, "height": 3},
         "puzzle": [[null, "#", null, null], ["#", 0, 0, {"cell": 0, "style": {"color": "FFCC00"}}],
           [null, 0, null, null]],
         "clues": {"Clues": [{"clue": "<i>Hot</i> drink", "location": [0, 1], "answer": "t-ea", "hints": ["Leaves"]},
           {"clue": "Towards", "location": [1, 0], "answer": "to"}]}}
        """;

    private readonly TempFolder folder = new();

    public FormatTests()
    {
        folder.Write("page.ipuz", Ipuz);
        folder.Write("words", "tea;Brew\nto;Until\nta;Thanks\n");
        folder.Write("ban", "to\n");
    }

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("render page.ipuz", "\"answer\":\"to\"")]
    [InlineData("fill page.ipuz --words words --ban ban", "\"answer\":\"TA\"")]
    [InlineData("generate --from page.ipuz --words words --ban ban --moves 200000 --islands 1", "\"answer\":\"TA\"")]
    public void A_command_loses_nothing_and_writes_every_format(string command, string downAnswer)
    {
        Tool.Run(folder, $"{command} --with-solution --out a.ipuz --out a.pdf --out a.png --out a.xml --out a.jpz");

        string[] kept = ["The desk", "Keep me", "FFCC00", "<i>Hot</i> drink", "\"t-ea\"", "[\"Leaves\"]", downAnswer];
        Assert.All(kept, text => Assert.Contains(text, Text("a.ipuz")));
        Assert.Equal(2, Regex.Count(Text("a.pdf"), "/TrimBox"));
        Assert.Contains("IHDR", Text("a.png"));
        Assert.Contains("<creator>The desk</creator>", Text("a.xml"));
        Assert.StartsWith("PK", Text("a.jpz"));
    }

    [Fact]
    public void A_saved_request_keeps_all_of_the_puzzle_that_it_revises()
    {
        var puzzle = IpuzReader.Read(folder["page.ipuz"]);
        var words = new WordList(Alphabet.Any);
        words.Add(folder["words"]);
        var request = new PageRequest(puzzle.Mask.Shape())
        {
            Words = words,
            Constraints = new() { PuzzleToRevise = puzzle },
        };

        var restored = PageRequest.FromJson(request.ToJson()).Constraints.PuzzleToRevise;

        Assert.Equal(IpuzWriter.Write(puzzle), IpuzWriter.Write(restored));
    }

    [Fact]
    public void A_page_that_cannot_be_printed_leaves_no_file()
    {
        folder.Write("page.ipuz", Ipuz.Replace("Towards", "שלום"));

        var run = Tool.Run(folder, "render page.ipuz --out a.jpz --out a.pdf", exitCode: 2);

        Assert.Contains("runs from right to left", run.Log);
        Assert.Equal(["ban", "page.ipuz", "words"], folder.Names);
    }

    [Fact]
    public void A_CMYK_picture_is_warned_of_unless_only_a_PDF_is_written()
    {
        File.Copy(Samples.Fixture("cyan-and-white.jpg"), folder["inks.jpg"]);

        Assert.Empty(Tool.Run(folder, "render page.ipuz --picture inks.jpg --out a.pdf").Log);
        Assert.Contains("inks.jpg is CMYK", Tool.Run(folder, "render page.ipuz --picture inks.jpg --out a.svg").Log);
    }

    private string Text(string name) => File.ReadAllText(folder[name]);
}
