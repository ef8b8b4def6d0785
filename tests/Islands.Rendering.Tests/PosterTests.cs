using CsCheck;
using Islands.Puzzles;
using PdfSharp.Pdf.IO;

namespace Islands.Rendering.Tests;

public class PosterTests
{
    private static readonly Box A4InPoints = new(0, 0, 595, 842);

    [Fact]
    public void The_sheets_cover_every_cell_stay_on_the_paper_and_overlap_by_one()
    {
        Gen.Select(Gen.Int[1, 60], Gen.Int[1, 60], Gen.Double[20, 90]).ForAll(50, sample =>
        {
            var (width, height, cellSize) = sample;
            var mask = new Grid(width, height, Cell.Letter);
            List<Area> parts = [];
            void RecordPart(Canvas canvas, PageGeometry page, Area part)
            {
                parts.Add(part);
                Assert.All(page.BoxOf(part).Corners, corner => AssertOnPaper(canvas, corner));
            }

            var style = new Style();
            var furniture = new Furniture(mask, style, puzzle: null, solution: null);
            var artwork = new Artwork(mask, style, furniture, cellSize, RecordPart);

            var sheetsWithOverview = new Poster(artwork, A4InPoints).Sheets().ToList();

            Assert.Equal(sheetsWithOverview.Count - 1, parts.Count);
            Assert.All(mask.Positions(), at => Assert.Contains(parts, part => part.Contains(at)));
            Assert.All(parts, part => AssertOverlapsNeighboursByOne(part, parts));
        });
    }

    [Fact]
    public void A_poster_is_one_PDF_with_an_overview_and_no_blank_sheet()
    {
        var mask = new Grid(34, 18, Cell.Letter);
        var rightHalf = new Area(0, 17, 18, 17);
        foreach (var at in rightHalf.Positions())
            mask[at] = Cell.CutOut;

        byte[] pdf = MaskPainter.Draw(mask, new Sheet { IsPoster = true }).ToPdf();

        using var document = PdfReader.Open(new MemoryStream(pdf), PdfDocumentOpenMode.Import);
        Assert.Equal(2, document.PageCount);
        var sheet = document.Pages[1];
        Assert.Equal(210, Math.Round(Math.Min(sheet.Width.Millimeter, sheet.Height.Millimeter)));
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

    private static void AssertOnPaper(Canvas canvas, Point point) =>
        Assert.True(point.X > 0 && point.Y > 0 && point.X < canvas.Width && point.Y < canvas.Height);

    /// <summary>A part shares one column with the part to its left and one row with that above, and has more.</summary>
    private static void AssertOverlapsNeighboursByOne(Area part, List<Area> parts)
    {
        if (part.Left > 0)
        {
            Assert.Contains(parts, other => other.Top == part.Top && other.Right == part.Left + 1);
            Assert.True(part.Width > 1);
        }

        if (part.Top > 0)
        {
            Assert.Contains(parts, other => other.Left == part.Left && other.Bottom == part.Top + 1);
            Assert.True(part.Height > 1);
        }
    }
}
