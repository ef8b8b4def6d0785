using Islands.Rendering.Png;

namespace Islands.Rendering.Tests;

public class PngTests
{
    [Fact]
    public void A_PNG_has_300_pixels_to_the_inch_and_says_so()
    {
        byte[] png = MaskPainter.Draw(GridText.Parse("1 0 0"), new Sheet("101.6x50.8")).ToPng();

        // Each chunk's content is followed by its CRC-32, which was computed with zlib.
        string hex = Convert.ToHexStringLower(png);
        Assert.Contains("49484452" + "000004b0" + "00000258" + "0802000000" + "fd84884d", hex);
        Assert.Contains("70485973" + "00002e23" + "00002e23" + "01" + "78a53f76", hex);
    }

    [Fact]
    public void A_large_sheet_gets_a_lower_resolution_and_a_huge_one_is_refused_before_the_search()
    {
        var huge = new Grid(200, 200, Cell.Free);

        var error = Assert.Throws<InputException>(() => Preflight.CheckPng(new Sheet(), huge, words: null, new()));

        Assert.Contains("too large for a .png", error.Message);
        Assert.Equal(200, PngWriter.PixelsPerInchFor(width: 40 * 72, height: 40 * 72));
    }
}
