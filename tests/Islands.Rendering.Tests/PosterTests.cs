using CsCheck;
using Islands.Puzzles;
using PdfSharp.Pdf.IO;

namespace Islands.Rendering.Tests;

public class PosterTests
{
    [Fact]
    public void The_sheets_cover_every_cell_stay_on_the_paper_and_overlap_by_one() =>
        Gen.Select(Gen.Int[1, 60], Gen.Int[1, 60], Gen.Double[20, 90]).ForAll(50, sample =>
        {
            var (mask, cell) = (new Grid(sample.Item1, sample.Item2, Cell.Letter), sample.Item3);
            var artwork = new Artwork(mask, new Style(), new Furniture(mask, new Style(), null, null), cell);
            List<Area> parts = [];
            artwork.Painters.Add((canvas, page, area) =>
            {
                parts.Add(area);
                Assert.All(page.BoxOf(area).Corners, at =>
                    Assert.True(at.X > 0 && at.Y > 0 && at.X < canvas.Width && at.Y < canvas.Height));
            });
            Assert.Equal(new Poster(artwork, new Box(0, 0, 595, 842)).Sheets().ToList().Count - 1, parts.Count);
            Assert.All(mask.Positions(), at => Assert.Contains(parts, part => part.Contains(at)));
            Assert.All(parts.Where(part => part.Left > 0), part =>
                Assert.Contains(parts, other => other.Top == part.Top && other.Right == part.Left + 1 && part.Width > 1));
            Assert.All(parts.Where(part => part.Top > 0), part =>
                Assert.Contains(parts, other => other.Left == part.Left && other.Bottom == part.Top + 1 && part.Height > 1));
        });

    [Fact]
    public void A_poster_is_one_PDF_with_an_overview_and_no_blank_sheet()
    {
        var mask = new Grid(34, 18, Cell.Letter);
        foreach (var at in new Area(0, 17, 18, 17).Positions())
            mask[at] = Cell.CutOut;
        using var pdf = PdfReader.Open(
            new MemoryStream(MaskPainter.Draw(mask, new Sheet { IsPoster = true }).ToPdf()), PdfDocumentOpenMode.Import);
        Assert.Equal(
            (2, 210), (pdf.PageCount, Math.Round(Math.Min(pdf.Pages[1].Width.Millimeter, pdf.Pages[1].Height.Millimeter))));
    }

    [Theory]
    [InlineData("a4", null, false, "too small for clues.*--poster")]
    [InlineData(null, null, false, "PDF viewers.*--poster")]
    [InlineData("a4", null, true, "too small for letters")]
    [InlineData(null, "4", true, null)]
    public void Type_too_small_and_a_sheet_too_large_are_named_once(
        string paper, string cellSize, bool withSolution, string warning)
    {
        var mask = GridText.Parse(string.Concat(Enumerable.Repeat("1 0 0 ", 120)));
        var puzzle = new Puzzle(mask, [.. mask.Words().Select(word => new Entry(word, "OX", "Beast of burden"))]);
        var warnings = PuzzlePainter.Draw(puzzle, new Sheet(paper, cellSize), withSolution).Warnings;
        Assert.Equal(warning is null ? 0 : 1, warnings.Count);
        Assert.All(warnings, text => Assert.Matches(warning, text));
    }
}
