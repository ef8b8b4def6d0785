using System.Text;
using System.Xml.Linq;
using CsCheck;
using Islands.Puzzles;
using Islands.Rendering.Typesetting;
using PdfSharp.Pdf.IO;

namespace Islands.Rendering.Tests;

public class PuzzlePainterTests
{
    private static readonly ClueFitter Fitter = new(Typeface.BuiltIn, Hyphenation.For(language: null));

    [Fact]
    public void A_clue_stays_inside_its_box_and_is_whole_unless_it_says_so() =>
        Gen.Select(Gen.String[Gen.OneOf("aeioumnrstWÄжé-".ToCharArray()), 1, 18].Array[1, 9], Gen.Double[25, 60], Gen.Bool)
            .ForAll(400, sample =>
            {
                var (words, cell, isHalf) = sample;
                var box = new Box(0, 0, cell, isHalf ? cell / 2 : cell);
                var fit = Fitter.Fit(string.Join(' ', words), box, cell);
                Assert.True(
                    fit.Size >= ClueFitter.SmallestLegible && fit.Lines.Count * fit.Size * ClueFitter.Leading <= box.Height);
                Assert.All(fit.Lines, line => Assert.True(Typeface.BuiltIn.Width(line) * fit.Size <= box.Width));
                static string Letters(IEnumerable<string> parts) =>
                    string.Concat(string.Concat(parts).Where(letter => letter is not (' ' or '-')));
                Assert.Equal(fit.IsWhole, Fitter.Fits(string.Join(' ', words), box));
                if (fit.IsWhole)
                    Assert.Equal(Letters(words), Letters(fit.Lines));
                else
                    Assert.EndsWith("…", fit.Lines[^1]);
            });

    [Fact]
    public void A_long_word_is_divided_between_syllables() =>
        Assert.Equal(["Fußball-", "mannschaft"], Fitter.Fit("Fußballmannschaft", new Box(0, 0, 38, 39), 42).Lines);

    [Fact]
    public void A_soft_hyphen_marks_a_break_and_is_otherwise_unseen()
    {
        Assert.Equal(["Fußba-", "llmannschaft"], Fitter.Fit("Fußba\u00ADllmannschaft", new Box(0, 0, 44, 39), 42).Lines);
        Assert.Equal(["Tor"], Fitter.Fit("T\u00ADor\u00AD", new Box(0, 0, 38, 39), 42).Lines);
    }

    [NeedsFact("/usr/share/hyphen/hyph_de_DE.dic")]
    public void The_systems_patterns_divide_German_words_and_prefer_the_seams_of_compounds()
    {
        var german = Hyphenation.For("de");
        Assert.Equal([2, 11, 13], german.Breaks("Geschlechtsorgan", Dividing.Anywhere));
        Assert.Equal(["Taschen-", "kalender"],
            new ClueFitter(Typeface.BuiltIn, german).Fit("Taschenkalender", new Box(0, 0, 38, 39), 42).Lines);
    }

    [Theory]
    [InlineData("ISO8859-1\r\nRIGHTHYPHENMIN 3\r\n1b\r\nä2b\r\n", new[] { 3 })]
    [InlineData("% TeX\n\\patterns{ 1b\nä2b }\n\\hyphenation{ a-b\nc-d e-f }", new[] { 3, 7 })]
    public void Patterns_are_read_as_office_programs_and_TeX_keep_them(string text, int[] breaks)
    {
        using var folder = new TempFolder();
        File.WriteAllText(folder["patterns"], text, Encoding.Latin1);
        Assert.Equal(breaks, Hyphenation.Load(folder["patterns"]).Breaks("Ababäbaba", Dividing.Anywhere));
        Assert.Throws<InputException>(() => Hyphenation.Load(folder.Write("words", "cat\ndog\n")));
    }

    [Fact]
    public void Clues_stay_text_and_only_the_solution_shows_answers()
    {
        static string[] Texts(bool withSolution) =>
            [
                .. XDocument
                    .Parse(Encoding.UTF8.GetString(PuzzlePainter.Draw(WithClue("<b>&\"'"), new Sheet(), withSolution).ToSvg()))
                    .Descendants()
                    .Where(element => element.Name.LocalName == "text")
                    .Select(element => element.Value),
            ];
        Assert.Equal(["<b>&\"'"], Texts(withSolution: false));
        Assert.Equal(["<b>&\"'", "Ä", "Ж"], Texts(withSolution: true));
    }

    [Theory]
    [InlineData("漢字", 1, "lacks a character")]
    [InlineData("far too long ", 30, "does not fit")]
    public void What_cannot_be_printed_is_reported_with_its_cell(string clue, int times, string warning) =>
        Assert.Matches(
            $"^row 1, column 1: .*{warning}",
            Assert.Single(
                PuzzlePainter.Draw(WithClue(string.Concat(Enumerable.Repeat(clue, times))), new Sheet(), false).Warnings));

    [Theory]
    [InlineData("a4", null, 297, 210)]
    [InlineData("100x60mm", "12", 100, 60)]
    [InlineData(null, "20mm", 76, 36)]
    public void The_PDF_has_the_size_of_the_sheet_and_embeds_its_font(string paper, string cellSize, double width, double height)
    {
        byte[] pdf = PuzzlePainter.Draw(WithClue("Ёж"), new Sheet(paper, cellSize), withSolution: true).ToPdf();
        using var document = PdfReader.Open(new MemoryStream(pdf), PdfDocumentOpenMode.Import);
        Assert.Equal(
            (1, width, height),
            (document.PageCount, Math.Round(document.Pages[0].Width.Millimeter),
                Math.Round(document.Pages[0].Height.Millimeter)));
        Assert.Contains("/FontFile2", Encoding.Latin1.GetString(pdf));
    }

    [Fact]
    public void Cells_too_large_for_the_paper_are_refused() =>
        Assert.Contains(
            "do not fit the paper",
            Assert.Throws<InputException>(() => new Sheet("a6", "50").Check(WithClue("").Mask)).Message);

    private static Puzzle WithClue(string clue)
    {
        var mask = GridText.Parse("1 0 0");
        return new Puzzle(mask, [new Entry(mask.Words().Single(), "ÄЖ", clue)]);
    }
}
