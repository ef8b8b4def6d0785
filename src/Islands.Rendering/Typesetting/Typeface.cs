using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Text;
using PdfSharp.Drawing;
using PdfSharp.Fonts;

namespace Islands.Rendering.Typesetting;

/// <summary>
/// The font of a page. It is set without kerning, so a line is as wide in every format. Sizes are in font sizes.
/// </summary>
internal sealed class Typeface
{
    private const int MostMegabytes = 64;
    private const double MeasuringSize = 1000;

    private static readonly ConcurrentDictionary<string, byte[]> Files = [];
    private static readonly Lazy<Typeface> Roboto = new(() =>
    {
        using var resource = new BinaryReader(typeof(Typeface).Assembly.GetManifestResourceStream("font.ttf")!);
        return new Typeface(resource.ReadBytes((int)resource.BaseStream.Length));
    });

    private readonly string key;
    private readonly Lazy<XFont> measuring;
    private readonly Lazy<GlyphOutlines> outlines;
    private readonly ConcurrentDictionary<Rune, double> widths = [];

    static Typeface() => GlobalFontSettings.FontResolver = new Resolver();

    private Typeface(byte[] file)
    {
        Files[key = Convert.ToHexString(SHA256.HashData(file))] = file;
        (measuring, outlines) = (new(() => Sized(MeasuringSize)), new(() => new GlyphOutlines(file)));
    }

    /// <summary>It is built in, so a page looks the same on a machine with no fonts.</summary>
    public static Typeface BuiltIn => Roboto.Value;

    /// <summary>Older fonts do not state it, and the library then gives their whole ascent.</summary>
    public double CapitalHeight =>
        measuring.Value.Metrics is var font && font.CapHeight / (double)font.UnitsPerEm is > 0.4 and < 0.8 and var own
            ? own
            : 0.72;

    /// <summary>PDFsharp declares every font as TrueType, which most viewers forgive.</summary>
    public IEnumerable<string> Warnings => Files[key].AsSpan().StartsWith("OTTO"u8)
        ? ["the font has PostScript outlines, which a strict PDF viewer or printer may refuse; its .ttf version is safer"]
        : [];

    public static Typeface Load(string path)
    {
        var face = new Typeface(TextFile.ReadBytes(path, MostMegabytes));
        try
        {
            // Both formats are tried now, so that no search ends in a page that cannot be written.
            var trial = new Canvas(10, 10) { Labels = { new Label("Hxé1", default, 1, 0) } };
            _ = (PdfWriter.Write([trial], face), SvgWriter.Write(trial, face));
            return face;
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // A damaged font makes the libraries throw whatever they run into.
            throw new InputException(
                $"--font {path}: this is not a single TrueType or OpenType font (.ttf or .otf), or it is damaged");
        }
    }

    public XFont Sized(double size) =>
        new(key, size, XFontStyleEx.Regular, new XPdfFontOptions(PdfSharp.Pdf.PdfFontEncoding.Unicode));

    public double Width(ReadOnlySpan<char> text)
    {
        double width = 0;
        foreach (var character in text.EnumerateRunes())
            width += Width(character);
        return width;
    }

    public double Width(Rune character) => widths.GetOrAdd(character, static (one, face) => face.Measure(one), this);

    public bool Has(Rune character) => GlyphHelper.GlyphIndexFromCodePoint(character.Value, measuring.Value) != 0;

    /// <inheritdoc cref="GlyphOutlines.Of"/>
    public string Outline(Rune character) => outlines.Value.Of(character);

    private double Measure(Rune character)
    {
        lock (Files)
        {
            using var ruler = XGraphics.CreateMeasureContext(new XSize(1, 1), XGraphicsUnit.Point, XPageDirection.Downwards);
            return ruler.MeasureString(character.ToString(), measuring.Value).Width / MeasuringSize;
        }
    }

    private sealed class Resolver : IFontResolver
    {
        public FontResolverInfo? ResolveTypeface(string familyName, bool bold, bool italic) => new(familyName.ToUpperInvariant());

        public byte[]? GetFont(string faceName) => Files.GetValueOrDefault(faceName);
    }
}
