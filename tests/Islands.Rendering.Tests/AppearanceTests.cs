using Islands.Puzzles;
using StbImageSharp;

namespace Islands.Rendering.Tests;

/// <summary>How other programs show a page.</summary>
public sealed class AppearanceTests : IDisposable
{
    /// <summary>The sample page is 4 by 5 inches.</summary>
    private const string SamplePaper = "101.6x127";

    private const int PixelsPerInch = 192;
    private const int ShownWidth = 4 * PixelsPerInch;
    private const int ShownHeight = 5 * PixelsPerInch;

    /// <summary>Pages are compared in squares of this many pixels, which evens out how programs smooth edges.</summary>
    private const int BlockSide = 8;

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [NeedsFact("rsvg-convert", "pdftoppm", "chromium")]
    public void A_page_looks_the_same_in_librsvg_in_Chromium_as_a_PDF_and_as_a_PNG()
    {
        WriteSamplePage("Title");
        byte[] inLibrsvg = ShowInLibrsvg();
        Assert.InRange(LargestDifference(inLibrsvg, ShowInPoppler()), 0, 45);
        Assert.InRange(LargestDifference(inLibrsvg, ShowInChromium()), 0, 45);
        Assert.InRange(LargestDifference(inLibrsvg, BlockMeans("page.png", pixelsPerInch: 300)), 0, 45);

        // The comparison is fine enough to notice two swapped letters.
        WriteSamplePage("Tilte");
        Assert.InRange(LargestDifference(inLibrsvg, ShowInLibrsvg()), 90, 255);
    }

    private static int LargestDifference(byte[] one, byte[] other) => one.Zip(other, (a, b) => Math.Abs(a - b)).Max();

    /// <summary>The pixels at the edges of a block count as far as they lie within it.</summary>
    private static byte MeanBrightness(ImageResult image, Position block, double pixelsPerBlock)
    {
        double Share(int pixel, int index) =>
            Math.Max(0, Math.Min(pixel + 1, (index + 1) * pixelsPerBlock) - Math.Max(pixel, index * pixelsPerBlock));

        int side = (int)pixelsPerBlock + 2;
        var pixels = new Area((int)(block.Row * pixelsPerBlock), (int)(block.Column * pixelsPerBlock), side, side);
        double sum = pixels.Intersect(new Area(0, 0, image.Height, image.Width)).Positions().Sum(at =>
            image.Data[at.Row * image.Width + at.Column] * Share(at.Row, block.Row) * Share(at.Column, block.Column));
        return (byte)Math.Round(sum / (pixelsPerBlock * pixelsPerBlock));
    }

    /// <summary>Writes a solved puzzle with two pictures and a solution word as page.svg, .pdf and .png.</summary>
    private void WriteSamplePage(string title)
    {
        var mask = GridText.Parse("# 2 # #\n12 0 0 0\n0 0 # #\n0 # # #");
        string[] answers = ["OÄX", "ÄЖQ", "UP"];
        string[] clues = ["Wide WWW words", "Ölmühlenbesitzer", "<i>&amp; Ёж"];
        var puzzle = new Puzzle(mask, [.. mask.Words().Select((word, i) => new Entry(word, answers[i], clues[i]))])
        {
            Solution = new SolutionWord("Ж") { Cells = [new(1, 2)] },
        };

        File.WriteAllBytes(folder["in.png"], SamplePictures.DarkAndLight(isJpeg: false));
        var picture = Picture.Load(folder["in.png"]);
        var sheet = new Sheet(SamplePaper) { Style = new Style { Title = title, Pictures = [picture, picture] } };

        var drawing = PuzzlePainter.Draw(puzzle, sheet, withSolution: true);
        File.WriteAllBytes(folder["page.svg"], drawing.ToSvg());
        File.WriteAllBytes(folder["page.pdf"], drawing.ToPdf());
        File.WriteAllBytes(folder["page.png"], drawing.ToPng());
    }

    private byte[] ShowInLibrsvg() => Show("rsvg-convert", $"-w {ShownWidth} -h {ShownHeight} page.svg -o shown.png");

    private byte[] ShowInPoppler() => Show("pdftoppm", $"-r {PixelsPerInch} -png -singlefile page.pdf shown");

    private byte[] ShowInChromium() => Show(
        "chromium",
        "--headless --no-sandbox --disable-gpu --disable-background-networking --disable-component-update "
            + $"--hide-scrollbars --host-resolver-rules=\"MAP * ~NOTFOUND\" --user-data-dir=\"{folder["profile"]}\" "
            + "--force-device-scale-factor=2 --window-size=600,800 --screenshot=shown.png page.svg");

    /// <summary>Runs a program that writes shown.png.</summary>
    private byte[] Show(string program, string arguments)
    {
        Programs.Run(folder, program, arguments);
        return BlockMeans("shown.png", PixelsPerInch);
    }

    /// <summary>The mean brightness of each block of a picture of the page.</summary>
    private byte[] BlockMeans(string file, int pixelsPerInch)
    {
        var image = ImageResult.FromMemory(File.ReadAllBytes(folder[file]), ColorComponents.Grey);
        double pixelsPerBlock = BlockSide * pixelsPerInch / (double)PixelsPerInch;
        var blocks = new Area(0, 0, ShownHeight / BlockSide, ShownWidth / BlockSide);
        return [.. blocks.Positions().Select(block => MeanBrightness(image, block, pixelsPerBlock))];
    }
}
