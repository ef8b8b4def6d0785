using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Text;
using Islands.Rendering.Typesetting;
using PdfSharp.Drawing;
using PdfSharp.Fonts;
using PdfSharp.Pdf;

namespace Islands.Rendering;

/// <summary>
/// A font for the text on a page; see <see cref="Style.Font"/>. It is set without kerning, so a line has the same width
/// in every format.
/// </summary>
public sealed class Typeface
{
    /// <summary>A larger file is refused before it is read into memory.</summary>
    private const int MaxFileMegabytes = 64;

    /// <summary>Characters are measured at this font size, in points, and their widths are divided by it.</summary>
    private const double MeasuringSize = 1000;

    /// <summary>A stated height of capitals is believed only above this, in font sizes.</summary>
    private const double MinPlausibleCapitalHeight = 0.4;

    /// <summary>A stated height of capitals is believed only below this, in font sizes.</summary>
    private const double MaxPlausibleCapitalHeight = 0.8;

    /// <summary>The height of capitals, in font sizes, for a font that states no plausible one.</summary>
    private const double TypicalCapitalHeight = 0.72;

    /// <summary>Every font file that was loaded, by its hash. PDFsharp asks for a font by this name.</summary>
    private static readonly ConcurrentDictionary<string, byte[]> FilesByHash = [];

    private static readonly Lock MeasuringLock = new();
    private static readonly Lazy<Typeface> Roboto = new(LoadEmbeddedFont);

    private readonly string hash;
    private readonly Lazy<XFont> measuringFont;
    private readonly Lazy<GlyphOutlines> outlines;
    private readonly ConcurrentDictionary<Rune, double> knownWidths = [];

    static Typeface() => GlobalFontSettings.FontResolver = new HashFontResolver();

    private Typeface(byte[] file)
    {
        hash = Convert.ToHexString(SHA256.HashData(file));
        FilesByHash[hash] = file;
        measuringFont = new Lazy<XFont>(() => PdfFont(MeasuringSize));
        outlines = new Lazy<GlyphOutlines>(() => new GlyphOutlines(file));
    }

    /// <summary>Roboto Condensed. It is built in, so a page looks the same on a machine with no fonts.</summary>
    internal static Typeface BuiltIn => Roboto.Value;

    /// <summary>In font sizes.</summary>
    internal double CapitalHeight
    {
        get
        {
            // Older fonts do not state it, and PDFsharp then gives their whole ascent.
            var metrics = measuringFont.Value.Metrics;
            double stated = metrics.CapHeight / (double)metrics.UnitsPerEm;
            bool isPlausible = stated is > MinPlausibleCapitalHeight and < MaxPlausibleCapitalHeight;
            return isPlausible ? stated : TypicalCapitalHeight;
        }
    }

    internal GlyphOutlines Outlines => outlines.Value;

    internal IEnumerable<string> Warnings
    {
        get
        {
            // PDFsharp declares every font as TrueType, which most viewers forgive.
            bool hasPostScriptOutlines = FilesByHash[hash].AsSpan().StartsWith("OTTO"u8);
            if (hasPostScriptOutlines)
            {
                yield return "the font has PostScript outlines, which a strict PDF viewer or printer may refuse; "
                    + "its .ttf version is safer";
            }
        }
    }

    /// <summary>Reads a font. Its file stays in memory until the process ends.</summary>
    /// <param name="path">A single TrueType or OpenType font (.ttf or .otf) of up to 64 MB.</param>
    /// <exception cref="InputException">The file is unreadable, damaged, too large or not such a font.</exception>
    public static Typeface Load(string path)
    {
        var face = new Typeface(TextFile.ReadBytes(path, MaxFileMegabytes));
        try
        {
            face.WriteTrialPage();
            return face;
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // A damaged font makes the libraries throw exceptions of any type.
            throw new InputException(
                $"--font {path}: this is not a single TrueType or OpenType font (.ttf or .otf), or it is damaged");
        }
    }

    /// <summary>The font as PDFsharp draws with it, at a size in points.</summary>
    internal XFont PdfFont(double size) =>
        new(hash, size, XFontStyleEx.Regular, new XPdfFontOptions(PdfFontEncoding.Unicode));

    /// <summary>In font sizes.</summary>
    internal double Width(ReadOnlySpan<char> text)
    {
        double width = 0;
        foreach (var character in text.EnumerateRunes())
            width += Width(character);
        return width;
    }

    /// <summary>In font sizes.</summary>
    internal double Width(Rune character) =>
        knownWidths.GetOrAdd(character, static (unmeasured, face) => face.Measure(unmeasured), this);

    /// <summary>Whether the font has a glyph for the character. Glyph 0 stands for all that it lacks.</summary>
    internal bool Has(Rune character) => GlyphHelper.GlyphIndexFromCodePoint(character.Value, measuringFont.Value) != 0;

    /// <summary>What is printed for a superscript or subscript that the font lacks, and otherwise null.</summary>
    internal StandIn? StandInFor(Rune character) =>
        !character.IsAscii && StandIn.For(character) is { } standIn && !Has(character) && Has(standIn.Character)
            ? standIn
            : null;

    private static Typeface LoadEmbeddedFont()
    {
        using var resource = new BinaryReader(typeof(Typeface).Assembly.GetManifestResourceStream("font.ttf")!);
        return new Typeface(resource.ReadBytes((int)resource.BaseStream.Length));
    }

    /// <summary>Tries both formats at once, so that no search ends in a page that cannot be written.</summary>
    private void WriteTrialPage()
    {
        var trial = new Canvas(Width: 10, Height: 10);
        trial.Labels.Add(new Label("Hxé1", Anchor: default, FontSize: 1, Colour: 0));
        _ = PdfWriter.Write([(trial, this)]);
        _ = SvgWriter.Write(trial, this);
    }

    private double Measure(Rune character)
    {
        if (StandInFor(character) is { } standIn)
            return StandIn.Scale * Width(standIn.Character);

        lock (MeasuringLock)
        {
            using var graphics =
                XGraphics.CreateMeasureContext(new XSize(1, 1), XGraphicsUnit.Point, XPageDirection.Downwards);
            return graphics.MeasureString(character.ToString(), measuringFont.Value).Width / MeasuringSize;
        }
    }

    /// <summary>Gives PDFsharp the font whose hash it names as the font family.</summary>
    private sealed class HashFontResolver : IFontResolver
    {
        public FontResolverInfo? ResolveTypeface(string familyName, bool bold, bool italic) =>
            new(familyName.ToUpperInvariant());

        public byte[]? GetFont(string faceName) => FilesByHash.GetValueOrDefault(faceName);
    }
}
