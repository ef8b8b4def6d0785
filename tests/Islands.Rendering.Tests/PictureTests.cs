using System.Text;
using CsCheck;
using Islands.Rendering.Images;
using StbImageSharp;

namespace Islands.Rendering.Tests;

public class PictureTests
{
    [Theory]
    [InlineData(1, "dark light dark light")]
    [InlineData(3, "light dark light dark")]
    [InlineData(6, "dark dark light light")]
    [InlineData(8, "light light dark dark")]
    public void A_photo_is_turned_upright_and_cropped_to_its_box(byte orientation, string expectedCorners)
    {
        byte[] jpeg = SamplePictures.DarkAndLight(isJpeg: true);
        byte[] png = SamplePictures.DarkAndLight(isJpeg: false);
        byte[] trailingScanMarker = [0xFF, 0xDA];
        byte[][] photos =
        [
            [.. SamplePictures.WithOrientation(jpeg, orientation), .. trailingScanMarker],
            SamplePictures.WithOrientation(jpeg, orientation, isBigEndian: false),
            SamplePictures.WithOrientation(png, orientation),
            SamplePictures.WithOrientation(png, orientation, isBigEndian: false),
        ];

        Assert.All(photos, photo =>
        {
            byte[] cropped = SamplePictures.Load(photo).FileFor(100, 100).Bytes;

            var shown = ImageResult.FromMemory(cropped, ColorComponents.Grey);
            Assert.Equal((32, 32), (shown.Width, shown.Height));
            int[] cornerIndices = [0, 31, 31 * 32, 32 * 32 - 1];
            var corners = cornerIndices.Select(i => shown.Data[i] < 128 ? "dark" : "light");
            Assert.Equal(expectedCorners, string.Join(' ', corners));
        });
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_cropped_picture_keeps_its_profile_unless_that_is_for_other_pixels(bool isJpeg)
    {
        byte[] file = SamplePictures.DarkAndLight(isJpeg);
        byte[] profile = SamplePictures.Profile("RGB "u8);

        var wide = SamplePictures.Load(SamplePictures.WithProfile(file, profile));
        var mislabelled = SamplePictures.Load(SamplePictures.WithProfile(file, SamplePictures.Profile("CMYK"u8)));

        Assert.Equal(profile, wide.FileFor(10, 10).Profile.Bytes);
        Assert.True(wide.HasOwnRgb);
        Assert.Null(mislabelled.FileFor(10, 10).Profile);
        Assert.False(mislabelled.HasOwnRgb);
    }

    [Fact]
    public void Stray_bytes_between_the_segments_of_a_JPEG_hide_nothing()
    {
        byte[] jpeg = SamplePictures.DarkAndLight(isJpeg: true);
        int afterFirstSegment = 4 + jpeg[5];

        var file = PictureFile.Of([.. jpeg[..afterFirstSegment], 0, 0, .. jpeg[afterFirstSegment..]]);

        Assert.Equal((64, 32, true), (file.Width, file.Height, file.IsWhole));
    }

    [Fact]
    public void An_sRGB_profile_is_nothing_to_warn_of()
    {
        byte[] profile = SamplePictures.Profile("RGB "u8);
        Encoding.BigEndianUnicode.GetBytes("sRGB IEC61966-2.1").CopyTo(profile, 200);

        byte[] file = SamplePictures.WithProfile(SamplePictures.DarkAndLight(isJpeg: true), profile);

        Assert.False(SamplePictures.Load(file).HasOwnRgb);
    }

    [Fact]
    public void A_damaged_or_huge_picture_gets_a_clear_error()
    {
        byte[] png = SamplePictures.DarkAndLight(isJpeg: false);
        byte[] truncatedJpeg = SamplePictures.DarkAndLight(isJpeg: true)[..^10];
        byte[] pngWithZeroedData = [.. png[..45], .. new byte[20], .. png[65..]];
        byte[] pngOf65536Squared = [.. png[..16], 0, 1, 0, 0, 0, 1, 0, 0, .. png[24..]];

        Assert.Contains("cut short", PictureError(truncatedJpeg));
        Assert.Contains("cut short", PictureError(png[..^20]));
        Assert.Contains("damaged", PictureError(pngWithZeroedData));
        Assert.Contains("limit of 50 million", PictureError(pngOf65536Squared));
        Assert.Contains("not a PNG or a JPEG", PictureError([.. "GIF89a"u8]));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_header_with_any_damage_is_read_without_an_exception(bool isJpeg)
    {
        byte[] sound = SamplePictures.WithOrientation(SamplePictures.DarkAndLight(isJpeg), orientation: 6);
        var changes = Gen.Select(Gen.Int[4, 100], Gen.OneOf<byte>(0, 1, 0x7F, 0xE2, 0xFF)).Array[1, 3];
        Gen.Select(changes, Gen.Int[4, sound.Length]).ForAll(2000, damage =>
        {
            byte[] file = [.. sound];
            foreach (var (place, value) in damage.Item1)
                file[place] = value;

            Assert.InRange(PictureFile.Of(file[..damage.Item2]).Orientation.Number, 1, 8);
        });
    }

    private static string PictureError(byte[] file) =>
        Assert.Throws<InputException>(() => SamplePictures.Load(file)).Message;
}
