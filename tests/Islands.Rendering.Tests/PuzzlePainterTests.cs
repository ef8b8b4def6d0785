using System.Text;
using Islands.Puzzles;
using PdfSharp.Pdf.IO;

namespace Islands.Rendering.Tests;

public class PuzzlePainterTests
{
    [Fact]
    public void Clues_stay_text_and_only_the_solution_shows_answers()
    {
        const string Markup = "<b>&\"'";
        var puzzle = PuzzleWithClue(Markup);

        Assert.Equal([Markup], Svg.Texts(PuzzlePainter.Draw(puzzle, new Sheet(), withSolution: false)));
        Assert.Equal([Markup, "Ä", "Ж"], Svg.Texts(PuzzlePainter.Draw(puzzle, new Sheet(), withSolution: true)));
    }

    [Theory]
    [InlineData("漢字", 1, "lacks a character")]
    [InlineData("far too long ", 30, "does not fit")]
    public void What_cannot_be_printed_is_reported_with_its_cell(string text, int repeats, string warning)
    {
        var puzzle = PuzzleWithClue(string.Concat(Enumerable.Repeat(text, repeats)));

        var drawing = PuzzlePainter.Draw(puzzle, new Sheet(), withSolution: false);

        Assert.Matches($"^row 1, column 1: .*{warning}", Assert.Single(drawing.Warnings));
    }

    [Theory]
    [InlineData("a4", null, 297, 210)]
    [InlineData("100x60mm", "12", 100, 60)]
    [InlineData(null, "20mm", 76, 36)]
    public void The_PDF_has_the_size_of_the_sheet_and_embeds_its_font(
        string paper, string cellSize, double width, double height)
    {
        byte[] pdf = PuzzlePainter.Draw(PuzzleWithClue("Ёж"), new Sheet(paper, cellSize), withSolution: true).ToPdf();

        using var document = PdfReader.Open(new MemoryStream(pdf), PdfDocumentOpenMode.Import);
        Assert.Equal(1, document.PageCount);
        Assert.Equal(width, Math.Round(document.Pages[0].Width.Millimeter));
        Assert.Equal(height, Math.Round(document.Pages[0].Height.Millimeter));
        Assert.Contains("/FontFile2", Encoding.Latin1.GetString(pdf));
    }

    [Fact]
    public void Cells_too_large_for_the_paper_are_refused()
    {
        var mask = PuzzleWithClue("").Mask;

        var error = Assert.Throws<InputException>(() => new Sheet("a6", "50").Check(mask));

        Assert.Contains("do not fit the paper", error.Message);
    }

    /// <summary>One row with a clue cell and a word of two letters.</summary>
    private static Puzzle PuzzleWithClue(string clue)
    {
        var mask = GridText.Parse("1 0 0");
        return new Puzzle(mask, [new Entry(mask.Words().Single(), "ÄЖ", clue)]);
    }
}
