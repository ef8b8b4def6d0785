using System.Text;
using PdfSharp.Drawing;
using PdfSharp.Fonts;

namespace Islands.Rendering;

/// <summary>The one font of all pages. It is built in, so a page looks the same on a machine with no fonts.</summary>
internal static class Typeface
{
    public const string Family = "Roboto Condensed";

    /// <summary>In font sizes.</summary>
    public const double CapitalHeight = 0.711;

    private const double MeasuringSize = 100;

    private static readonly XFont Measuring;
    private static readonly XGraphics Ruler = XGraphics.CreateMeasureContext(
        new XSize(1, 1),
        XGraphicsUnit.Point,
        XPageDirection.Downwards);

    static Typeface()
    {
        GlobalFontSettings.FontResolver = new Resolver();
        Measuring = Sized(MeasuringSize);
    }

    public static byte[] File { get; } = Load();

    public static XFont Sized(double size) =>
        new(Family, size, XFontStyleEx.Regular, new XPdfFontOptions(PdfSharp.Pdf.PdfFontEncoding.Unicode));

    /// <summary>In font sizes.</summary>
    public static double Width(string text)
    {
        lock (Ruler)
            return Ruler.MeasureString(text, Measuring).Width / MeasuringSize;
    }

    public static bool Has(Rune character) => GlyphHelper.GlyphIndexFromCodePoint(character.Value, Measuring) != 0;

    private static byte[] Load()
    {
        using var resource = new BinaryReader(typeof(Typeface).Assembly.GetManifestResourceStream("font.ttf")!);
        return resource.ReadBytes((int)resource.BaseStream.Length);
    }

    private sealed class Resolver : IFontResolver
    {
        public FontResolverInfo ResolveTypeface(string familyName, bool bold, bool italic) => new(Family);

        public byte[] GetFont(string faceName) => File;
    }
}
