using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using PdfSharp.Pdf;
using PdfSharp.Pdf.IO;
using StbImageSharp;

namespace Islands.Rendering.Tests;

/// <summary>What a print shop checks in a PDF.</summary>
public sealed class PrintShopTests : IDisposable
{
    private const string Ghostscript = "-q -dNOPAUSE -dBATCH -dPDFSTOPONWARNING";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [NeedsFact("qpdf", "gs")]
    public void Qpdf_and_Ghostscript_find_nothing_to_remark()
    {
        byte[][] pictures =
        [
            SamplePictures.DarkAndLight(isJpeg: true),
            SamplePictures.DarkAndLight(isJpeg: false),
            SamplePictures.DarkAndLight(isJpeg: false, isGrey: true),
            SamplePictures.Cmyk,
        ];
        File.WriteAllBytes(folder["page.pdf"], StyledPdf(new Sheet { Style = StyleWith(pictures) }));
        File.WriteAllBytes(folder["poster.pdf"], StyledPdf(new Sheet("a6", "25") { IsPoster = true }));

        foreach (string file in new[] { "page.pdf", "poster.pdf" })
        {
            string report = Programs.Run(folder, "qpdf", $"--check {file}");
            Assert.Contains("No syntax or stream encoding errors found", report);
            Assert.DoesNotContain("WARNING", report);
            Assert.Empty(Programs.Run(folder, "gs", $"{Ghostscript} -sDEVICE=nullpage {file}"));
        }
    }

    [NeedsFact("gs")]
    public void Text_and_lines_take_only_black_ink()
    {
        var sheet = new Sheet { Style = new Style { ClueShade = 0xdddddd } };
        var solved = PuzzlePainter.Draw(SamplePuzzles.Read("hyphen"), sheet, withSolution: true);
        File.WriteAllBytes(folder["page.pdf"], solved.ToPdf());

        string coverage = Programs.Run(folder, "gs", $"{Ghostscript} -sDEVICE=inkcov -o - page.pdf");

        Assert.Matches(@"^ *0\.00000 +0\.00000 +0\.00000 +0\.\d*[1-9]", coverage);
    }

    [NeedsFact("pdftoppm")]
    public void A_CMYK_picture_is_shown_in_its_inks_upright_and_cropped()
    {
        (byte, string)[] expectedCyanCorners = [(1, "1010"), (2, "0101"), (6, "1100"), (8, "0011")];
        foreach (var (orientation, expected) in expectedCyanCorners)
        {
            var style = StyleWith(SamplePictures.WithOrientation(SamplePictures.Cmyk, orientation));
            var drawing = MaskPainter.Draw(GridText.Parse("# 0"), new Sheet(cellSize: "40") { Style = style });
            File.WriteAllBytes(folder["page.pdf"], drawing.ToPdf());

            // One pixel is a millimetre, so the cut-out reaches from 8 to 48.
            Programs.Run(folder, "pdftoppm", "-r 25.4 -png -singlefile page.pdf shown");

            var image = ImageResult.FromMemory(File.ReadAllBytes(folder["shown.png"]), ColorComponents.RedGreenBlue);
            int IsCyan(int x, int y) =>
                image.Data.AsSpan(3 * (y * image.Width + x)) is [< 60, > 140, > 200, ..] ? 1 : 0;
            Assert.Equal(expected, $"{IsCyan(12, 12)}{IsCyan(44, 12)}{IsCyan(12, 44)}{IsCyan(44, 44)}");
            Assert.Equal(0, IsCyan(4, 12) + IsCyan(52, 12) + IsCyan(12, 4) + IsCyan(12, 52));
        }
    }

    [Fact]
    public void Every_compressed_stream_ends_in_its_checksum()
    {
        using var document = Open(StyledPdf(new Sheet { Style = StyleWith(SamplePictures.DarkAndLight(false)) }));

        var streams = Objects(document).Where(one => one.Elements.GetName("/Filter") == "/FlateDecode").ToList();

        // Two pages, the picture and the font.
        Assert.Equal(4, streams.Count);
        Assert.All(streams, stream => Assert.Equal(Adler32(Expanded(stream)), stream.Stream.Value[^4..]));
    }

    [Fact]
    public void Each_page_has_a_trim_box_and_no_transparency_and_the_solution_comes_second()
    {
        byte[] pdf = StyledPdf(new Sheet("a5"));

        using var document = Open(pdf);
        Assert.Equal(2, document.PageCount);
        Assert.All(document.Pages.Cast<PdfPage>(), page => Assert.Equal(page.MediaBox, page.TrimBox));
        Assert.DoesNotMatch("/Group|/Transparency|/SMask|/ca|/CA", Regex.Replace(
            Encoding.Latin1.GetString(pdf), "(?s)\nstream.*?endstream", ""));

        string[] contents = [.. document.Pages.Cast<PdfPage>().Select(ContentOf)];
        Assert.Equal(5, Regex.Count(contents[1], " Tj") - Regex.Count(contents[0], " Tj"));
        Assert.Contains("\n0 g\n", contents[0]);
        Assert.DoesNotContain("0 0 0 rg", contents[0], StringComparison.OrdinalIgnoreCase);
    }

    [Fact]
    public void A_picture_is_embedded_once_in_its_own_colour_space_with_its_profile()
    {
        byte[] rgb = SamplePictures.Profile("RGB "u8);
        byte[] inks = SamplePictures.Profile("CMYK"u8);
        byte[] cmykFile = SamplePictures.WithProfile(SamplePictures.Cmyk, inks);
        var style = StyleWith(
            SamplePictures.WithProfile(SamplePictures.DarkAndLight(isJpeg: true), rgb),
            SamplePictures.WithProfile(SamplePictures.DarkAndLight(isJpeg: false), rgb),
            cmykFile,
            SamplePictures.DarkAndLight(isJpeg: false, isGrey: true));

        using var document = Open(StyledPdf(new Sheet { Style = style }));

        var images = Objects(document).Where(one => one.Elements.GetName("/Subtype") == "/Image").ToList();
        Assert.Equal(4, images.Count);
        var profiles = images[..3].Select(image => image.Elements.GetArray("/ColorSpace").Elements.GetDictionary(1));
        Assert.Equal([rgb, rgb, inks], profiles.Select(Expanded));
        Assert.Equal(cmykFile, images[2].Stream.Value);
        Assert.Equal("/DeviceGray", images[3].Elements.GetName("/ColorSpace"));
    }

    private static Style StyleWith(params byte[][] pictures) =>
        new() { Pictures = Array.ConvertAll(pictures, SamplePictures.Load) };

    /// <summary>A puzzle with four cut-outs, followed by its solution.</summary>
    private static byte[] StyledPdf(Sheet sheet)
    {
        var puzzle = SamplePuzzles.Read("styled");
        var solved = PuzzlePainter.Draw(puzzle, sheet, withSolution: true);
        return PuzzlePainter.Draw(puzzle, sheet, withSolution: false).ToPdfFollowedBy(solved);
    }

    private static PdfDocument Open(byte[] pdf) => PdfReader.Open(new MemoryStream(pdf), PdfDocumentOpenMode.Import);

    private static IEnumerable<PdfDictionary> Objects(PdfDocument document) =>
        document.Internals.GetAllObjects().OfType<PdfDictionary>().OrderBy(one => one.Reference.ObjectNumber);

    private static string ContentOf(PdfPage page) =>
        Encoding.Latin1.GetString(page.Contents.Elements.GetDictionary(0).Stream.UnfilteredValue);

    private static byte[] Expanded(PdfDictionary compressed)
    {
        using var zlib = new ZLibStream(new MemoryStream(compressed.Stream.Value), CompressionMode.Decompress);
        using var bytes = new MemoryStream();
        zlib.CopyTo(bytes);
        return bytes.ToArray();
    }

    private static byte[] Adler32(byte[] bytes)
    {
        const int Modulus = 65521;
        int sum = 1;
        int sumOfSums = 0;
        foreach (byte value in bytes)
        {
            sum = (sum + value) % Modulus;
            sumOfSums = (sumOfSums + sum) % Modulus;
        }

        return [(byte)(sumOfSums >> 8), (byte)sumOfSums, (byte)(sum >> 8), (byte)sum];
    }
}
