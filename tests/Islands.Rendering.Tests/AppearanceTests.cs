using System.Diagnostics;
using Islands.Puzzles;
using StbImageSharp;
using Writing = StbImageWriteSharp;

namespace Islands.Rendering.Tests;

/// <summary>Pictures, fonts, and how other programs show a page.</summary>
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
    public void A_page_looks_the_same_in_librsvg_in_Chromium_and_as_a_PDF()
    {
        WriteSamplePage("Title");
        byte[] inLibrsvg = ShowInLibrsvg();
        Assert.InRange(LargestDifference(inLibrsvg, ShowInPoppler()), 0, 45);
        Assert.InRange(LargestDifference(inLibrsvg, ShowInChromium()), 0, 45);

        // The comparison is fine enough to notice two swapped letters.
        WriteSamplePage("Tilte");
        Assert.InRange(LargestDifference(inLibrsvg, ShowInLibrsvg()), 90, 255);
    }

    [Theory]
    [InlineData(1, "dark light dark light")]
    [InlineData(3, "light dark light dark")]
    [InlineData(6, "dark dark light light")]
    [InlineData(8, "light light dark dark")]
    public void A_photo_is_turned_upright_and_cropped_to_its_box(byte orientation, string expectedCorners)
    {
        byte[] jpeg = DarkAndLightPicture(isJpeg: true);
        byte[] trailingScanMarker = [0xFF, 0xDA];
        byte[] photo = [.. jpeg[..2], .. ExifSegment(orientation), .. jpeg[2..], .. trailingScanMarker];
        File.WriteAllBytes(folder["photo"], photo);

        byte[] cropped = Picture.Load(folder["photo"]).CroppedTo(100, 100);

        var shown = ImageResult.FromMemory(cropped, ColorComponents.Grey);
        Assert.Equal((32, 32), (shown.Width, shown.Height));
        int[] cornerIndices = [0, 31, 31 * 32, 32 * 32 - 1];
        var corners = cornerIndices.Select(i => shown.Data[i] < 128 ? "dark" : "light");
        Assert.Equal(expectedCorners, string.Join(' ', corners));
    }

    [Fact]
    public void A_damaged_or_huge_picture_and_a_file_that_is_no_font_get_a_clear_error()
    {
        byte[] png = DarkAndLightPicture(isJpeg: false);
        byte[] truncatedJpeg = DarkAndLightPicture(isJpeg: true)[..^10];
        byte[] pngWithZeroedData = [.. png[..45], .. new byte[20], .. png[65..]];
        byte[] pngOf65536Squared = [.. png[..16], 0, 1, 0, 0, 0, 1, 0, 0, .. png[24..]];

        Assert.Contains("cut short", PictureError(truncatedJpeg));
        Assert.Contains("damaged", PictureError(pngWithZeroedData));
        Assert.Contains("limit of 50 million", PictureError(pngOf65536Squared));
        Assert.Contains("not a PNG or a JPEG", PictureError([.. "GIF89a"u8]));

        var fontError = Assert.Throws<InputException>(() => Typeface.Load(folder["bad"]));
        Assert.Contains("not a single TrueType", fontError.Message);
    }

    /// <summary>64 by 32 pixels, dark on the left and light on the right.</summary>
    private static byte[] DarkAndLightPicture(bool isJpeg)
    {
        const int Width = 64;
        const int Height = 32;
        byte[] pixels = new byte[3 * Width * Height];
        for (int i = 0; i < pixels.Length; i++)
        {
            int x = i / 3 % Width;
            pixels[i] = (byte)(x < Width / 2 ? 40 : 220);
        }

        using var file = new MemoryStream();
        var writer = new Writing.ImageWriter();
        if (isJpeg)
            writer.WriteJpg(pixels, Width, Height, Writing.ColorComponents.RedGreenBlue, file, quality: 90);
        else
            writer.WritePng(pixels, Width, Height, Writing.ColorComponents.RedGreenBlue, file);
        return file.ToArray();
    }

    /// <summary>A JPEG segment with big-endian Exif data whose only entry is the orientation.</summary>
    private static byte[] ExifSegment(byte orientation)
    {
        byte[] markerAndLength = [0xFF, 0xE1, 0, 34];
        byte[] header = [.. "Exif\0\0MM\0*\0\0\0\b"u8];
        byte[] entryCount = [0, 1];
        byte[] entry = [0x01, 0x12, 0, 3, 0, 0, 0, 1, 0, orientation, 0, 0];
        byte[] noNextDirectory = [0, 0, 0, 0];
        return [.. markerAndLength, .. header, .. entryCount, .. entry, .. noNextDirectory];
    }

    private static int LargestDifference(byte[] one, byte[] other) => one.Zip(other, (a, b) => Math.Abs(a - b)).Max();

    private static byte MeanBrightness(ImageResult image, Position block)
    {
        var pixels = new Area(BlockSide * block.Row, BlockSide * block.Column, BlockSide, BlockSide);
        return (byte)pixels.Positions().Average(at => image.Data[at.Row * image.Width + at.Column]);
    }

    private string PictureError(byte[] file)
    {
        File.WriteAllBytes(folder["bad"], file);
        return Assert.Throws<InputException>(() => Picture.Load(folder["bad"])).Message;
    }

    /// <summary>Writes a solved puzzle with two pictures and a solution word as page.svg and page.pdf.</summary>
    private void WriteSamplePage(string title)
    {
        var mask = GridText.Parse("# 2 # #\n12 0 0 0\n0 0 # #\n0 # # #");
        string[] answers = ["OÄX", "ÄЖQ", "UP"];
        string[] clues = ["Wide WWW words", "Ölmühlenbesitzer", "<i>&amp; Ёж"];
        var puzzle = new Puzzle(mask, [.. mask.Words().Select((word, i) => new Entry(word, answers[i], clues[i]))])
        {
            Solution = new SolutionWord("Ж") { Cells = [new(1, 2)] },
        };

        File.WriteAllBytes(folder["in.png"], DarkAndLightPicture(isJpeg: false));
        var picture = Picture.Load(folder["in.png"]);
        var sheet = new Sheet(SamplePaper) { Style = new Style { Title = title, Pictures = [picture, picture] } };

        var drawing = PuzzlePainter.Draw(puzzle, sheet, withSolution: true);
        File.WriteAllBytes(folder["page.svg"], drawing.ToSvg());
        File.WriteAllBytes(folder["page.pdf"], drawing.ToPdf());
    }

    private byte[] ShowInLibrsvg() => Show("rsvg-convert", $"-w {ShownWidth} -h {ShownHeight} page.svg -o shown.png");

    private byte[] ShowInPoppler() => Show("pdftoppm", $"-r {PixelsPerInch} -png -singlefile page.pdf shown");

    private byte[] ShowInChromium() => Show(
        "chromium",
        "--headless --no-sandbox --disable-gpu --disable-background-networking --disable-component-update "
            + $"--hide-scrollbars --host-resolver-rules=\"MAP * ~NOTFOUND\" --user-data-dir=\"{folder["profile"]}\" "
            + "--force-device-scale-factor=2 --window-size=600,800 --screenshot=shown.png page.svg");

    /// <summary>Runs a program that writes shown.png, and returns the mean brightness of each block of that.</summary>
    private byte[] Show(string program, string arguments)
    {
        Run(program, arguments);
        var image = ImageResult.FromMemory(File.ReadAllBytes(folder["shown.png"]), ColorComponents.Grey);
        var blocks = new Area(0, 0, ShownHeight / BlockSide, ShownWidth / BlockSide);
        return [.. blocks.Positions().Select(block => MeanBrightness(image, block))];
    }

    private void Run(string program, string arguments)
    {
        var startInfo = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder.Root,
            RedirectStandardError = true,
        };
        using var process = Process.Start(startInfo);
        var log = process.StandardError.ReadToEndAsync();
        bool endedInTime = process.WaitForExit(TimeSpan.FromSeconds(90));
        if (!endedInTime)
            process.Kill(entireProcessTree: true);

        string errors = log.IsCompleted ? log.Result : "";
        Assert.True(process.HasExited && process.ExitCode == 0, $"{program} failed: {errors}");
    }
}
