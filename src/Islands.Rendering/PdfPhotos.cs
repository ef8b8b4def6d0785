using System.Text;
using Islands.Rendering.Images;
using PdfSharp.Pdf;
using StbImageSharp;

namespace Islands.Rendering;

/// <summary>
/// Puts photos into a PDF in their own colour spaces. PDFsharp's images would drop the profile, and make greys RGB.
/// </summary>
internal sealed class PdfPhotos(PdfDocument document)
{
    private const int BitsPerChannel = 8;

    /// <summary>Keyed by the array's identity, so a picture that is on several sheets is embedded once.</summary>
    private readonly Dictionary<byte[], PdfDictionary> imagesByFile = [];

    /// <summary>Gives a page a canvas's photos, and returns the operators that paint them.</summary>
    public string Add(PdfPage page, Canvas canvas, double pointsPerUnit)
    {
        if (canvas.Photos.Count == 0)
            return "";

        var images = new PdfDictionary(document);
        page.Resources.Elements["/XObject"] = images;

        // PDF counts upwards from the bottom of the page. This makes it count as the canvas does.
        double scale = 1 / pointsPerUnit;
        var operators = new StringBuilder($"q {Numbers(scale, 0, 0, -scale, 0, canvas.Height * scale)} cm\n");
        foreach (var (index, photo) in canvas.Photos.Index())
        {
            var file = photo.CmykOriginal ?? photo.File;
            string name = $"/Photo{index + 1}";
            images.Elements.SetReference(name, ImageOf(file));

            operators.Append("q\n");
            foreach (var box in photo.Visible)
                operators.Append($"{Numbers(box.Left, box.Top, box.Width, box.Height)} re\n");
            operators.Append($"W n\n{Placement(file, photo.Box)} cm {name} Do\nQ\n");
        }

        return operators.Append("Q\n").ToString();
    }

    private static string Numbers(params double[] numbers) =>
        string.Join(' ', numbers.Select(number => $"{number:0.########}"));

    /// <summary>The matrix that turns an image upright, and makes it just cover a box.</summary>
    private static string Placement(PictureFile file, Box box)
    {
        var orientation = file.Orientation;
        var size = orientation.SwapsSides ? new Point(file.Height, file.Width) : new Point(file.Width, file.Height);
        size *= Math.Max(box.Width / size.X, box.Height / size.Y);
        Point OnSheet(Point stored)
        {
            var shown = orientation.Shown(stored);
            return box.Centre + size * -0.5 + new Point(shown.X * size.X, shown.Y * size.Y);
        }

        // An image's own coordinates start at its bottom left corner.
        var origin = OnSheet(new Point(0, 1));
        var across = OnSheet(new Point(1, 1)) + origin * -1;
        var up = OnSheet(new Point(0, 0)) + origin * -1;
        return Numbers(across.X, across.Y, up.X, up.Y, origin.X, origin.Y);
    }

    private static byte[] PixelsOf(PictureFile png)
    {
        var channels = png.Channels == PictureFile.GreyChannels ? ColorComponents.Grey : ColorComponents.RedGreenBlue;
        return Zlib.Compressed(ImageResult.FromMemory(png.Bytes, channels).Data);
    }

    private PdfDictionary ImageOf(PictureFile file)
    {
        if (imagesByFile.TryGetValue(file.Bytes, out var known))
            return known;

        var image = file is JpegFile ? NewStream(file.Bytes, "/DCTDecode") : NewStream(PixelsOf(file), "/FlateDecode");
        image.Elements.SetName("/Type", "/XObject");
        image.Elements.SetName("/Subtype", "/Image");
        image.Elements.SetInteger("/Width", file.Width);
        image.Elements.SetInteger("/Height", file.Height);
        image.Elements.SetInteger("/BitsPerComponent", BitsPerChannel);
        image.Elements["/ColorSpace"] = ColourSpaceOf(file);
        if (file is JpegFile { Channels: PictureFile.CmykChannels, HasInvertedInks: true })
            image.Elements["/Decode"] = new PdfLiteral("[1 0 1 0 1 0 1 0]");
        imagesByFile[file.Bytes] = image;
        return image;
    }

    private PdfItem ColourSpaceOf(PictureFile file)
    {
        var deviceSpace = new PdfName(file.Channels switch
        {
            PictureFile.GreyChannels => "/DeviceGray",
            PictureFile.CmykChannels => "/DeviceCMYK",
            _ => "/DeviceRGB",
        });
        if (file.Profile is null)
            return deviceSpace;

        var profile = NewStream(Zlib.Compressed(file.Profile.Bytes), "/FlateDecode");
        profile.Elements.SetInteger("/N", file.Channels);
        profile.Elements["/Alternate"] = deviceSpace;
        return new PdfArray(document, new PdfName("/ICCBased"), profile.Reference!);
    }

    private PdfDictionary NewStream(byte[] bytes, string filter)
    {
        var stream = new PdfDictionary(document);
        stream.CreateStream(bytes);
        stream.Elements.SetName("/Filter", filter);
        document.Internals.AddObject(stream);
        return stream;
    }
}
