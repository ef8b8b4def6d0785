using System.Diagnostics;
using Islands.Puzzles;
using Islands.Puzzles.Pages;
using Islands.Rendering.Typesetting;
using StbImageSharp;
using Writing = StbImageWriteSharp;

namespace Islands.Rendering.Tests;

/// <summary>Pictures, fonts, and how other programs show a page.</summary>
public sealed class AppearanceTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [NeedsFact("rsvg-convert", "pdftoppm", "chromium")]
    public void A_page_looks_the_same_in_librsvg_in_Chromium_and_as_a_PDF()
    {
        var mask = GridText.Parse("# 2 # #\n12 0 0 0\n0 0 # #\n0 # # #");
        string[] answers = ["OÄX", "ÄЖQ", "UP"], clues = ["Wide WWW words", "Ölmühlenbesitzer", "<i>&amp; Ёж"];
        var puzzle = new Puzzle(mask, [.. mask.Words().Select((word, i) => new Entry(word, answers[i], clues[i]))])
        {
            Solution = new SolutionWord("Ж") { Cells = [new(1, 2)] },
        };
        File.WriteAllBytes(folder["in.png"], Halves(isJpeg: false));
        byte[] Show(string title, string program, string arguments)
        {
            // The sheet is 4 by 5 inches, at 192 pixels to the inch.
            var sheet = new Sheet("101.6x127")
            {
                Style =
                new Style { Title = title, Pictures = [.. Enumerable.Repeat(Picture.Load(folder["in.png"]), 2)] }
            };
            var drawing = PuzzlePainter.Draw(puzzle, sheet, withSolution: true);
            File.WriteAllBytes(folder["page.svg"], drawing.ToSvg());
            File.WriteAllBytes(folder["page.pdf"], drawing.ToPdf());
            Run(program, arguments);
            return Blocks(ImageResult.FromMemory(File.ReadAllBytes(folder["shown.png"]), ColorComponents.Grey));
        }

        static int Difference(byte[] one, byte[] other) => one.Zip(other, (a, b) => Math.Abs(a - b)).Max();
        const string Rsvg = "-w 768 -h 960 page.svg -o shown.png";
        byte[] librsvg = Show("Title", "rsvg-convert", Rsvg);
        Assert.InRange(Difference(librsvg, Show("Title", "pdftoppm", "-r 192 -png -singlefile page.pdf shown")), 0, 45);
        Assert.InRange(Difference(librsvg, Show("Title", "chromium", Chromium)), 0, 45);
        Assert.InRange(Difference(librsvg, Show("Tilte", "rsvg-convert", Rsvg)), 90, 255);
    }

    [Theory]
    [InlineData(1, "dark light dark light")]
    [InlineData(3, "light dark light dark")]
    [InlineData(6, "dark dark light light")]
    [InlineData(8, "light light dark dark")]
    public void A_photo_is_turned_upright_and_cropped_to_its_box(byte orientation, string corners)
    {
        byte[] exif =
            [0xFF, 0xE1, 0, 34, .. "Exif\0\0MM\0*\0\0\0\b\0"u8, 1, 1, 0x12, 0, 3, 0, 0, 0, 1, 0, orientation, 0, 0, 0, 0, 0, 0];
        File.WriteAllBytes(folder["photo"], [0xFF, 0xD8, .. exif, .. Halves(isJpeg: true)[2..], 0xFF, 0xDA]);
        var shown = ImageResult.FromMemory(Picture.Load(folder["photo"]).CroppedTo(100, 100), ColorComponents.Grey);
        Assert.Equal((32, 32), (shown.Width, shown.Height));
        Assert.Equal(
            corners, string.Join(' ', new[] { 0, 31, 31 * 32, 32 * 32 - 1 }.Select(i => shown.Data[i] < 128 ? "dark" : "light")));
    }

    [Fact]
    public void A_damaged_or_huge_picture_and_a_file_that_is_no_font_get_a_clear_error()
    {
        string Error(byte[] bytes)
        {
            File.WriteAllBytes(folder["bad"], bytes);
            return Assert.Throws<InputException>(() => Picture.Load(folder["bad"])).Message;
        }

        byte[] png = Halves(isJpeg: false);
        Assert.Contains("cut short", Error(Halves(isJpeg: true)[..^10]));
        Assert.Contains("damaged", Error([.. png[..45], .. new byte[20], .. png[65..]]));
        Assert.Contains("limit of 50 million", Error([.. png[..16], 0, 1, 0, 0, 0, 1, 0, 0, .. png[24..]]));
        Assert.Contains("not a PNG or a JPEG", Error([.. "GIF89a"u8]));
        Assert.Contains("not a single TrueType", Assert.Throws<InputException>(() => Typeface.Load(folder["bad"])).Message);
    }

    private string Chromium =>
        "--headless --no-sandbox --disable-gpu --disable-background-networking --disable-component-update --hide-scrollbars "
        + $"--host-resolver-rules=\"MAP * ~NOTFOUND\" --user-data-dir=\"{folder["profile"]}\" "
        + "--force-device-scale-factor=2 --window-size=600,800 --screenshot=shown.png page.svg";

    /// <summary>64 by 32 pixels, dark on the left and light on the right.</summary>
    private static byte[] Halves(bool isJpeg)
    {
        byte[] pixels = [.. Enumerable.Range(0, 3 * 64 * 32).Select(i => (byte)(i / 3 % 64 < 32 ? 40 : 220))];
        using var file = new MemoryStream();
        if (isJpeg)
            new Writing.ImageWriter().WriteJpg(pixels, 64, 32, Writing.ColorComponents.RedGreenBlue, file, 90);
        else
            new Writing.ImageWriter().WritePng(pixels, 64, 32, Writing.ColorComponents.RedGreenBlue, file);
        return file.ToArray();
    }

    /// <summary>The mean of each square of 8 pixels, which evens out how programs smooth edges.</summary>
    private static byte[] Blocks(ImageResult image) =>
        [.. new Area(0, 0, 960 / 8, 768 / 8).Positions().Select(block =>
            (byte)new Area(8 * block.Row, 8 * block.Column, 8, 8).Positions()
                .Average(at => image.Data[at.Row * image.Width + at.Column]))];

    private void Run(string program, string arguments)
    {
        using var process = Process.Start(
            new ProcessStartInfo(program, arguments) { WorkingDirectory = folder.Root, RedirectStandardError = true });
        var log = process.StandardError.ReadToEndAsync();
        if (!process.WaitForExit(TimeSpan.FromSeconds(90)))
            process.Kill(entireProcessTree: true);
        Assert.True(process.HasExited && process.ExitCode == 0, $"{program} failed: {(log.IsCompleted ? log.Result : "")}");
    }
}
