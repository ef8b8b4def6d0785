using System.Text;
using System.Xml;
using Islands.Rendering.Images;
using Islands.Rendering.Typesetting;

namespace Islands.Rendering;

/// <summary>
/// Writes a canvas as SVG. Each layer becomes a few long paths, which keeps the largest page within what viewers open.
/// Many programs ignore an embedded font, so characters are drawn as shapes. The same text lies invisibly on top, so
/// that it can be searched and copied.
/// </summary>
internal sealed class SvgWriter
{
    private const string SvgNamespace = "http://www.w3.org/2000/svg";
    private const string XlinkNamespace = "http://www.w3.org/1999/xlink";

    /// <summary>More figures in a path would make fewer elements, but longer attributes.</summary>
    private const int FiguresPerPath = 1000;

    private readonly XmlWriter xml;
    private readonly Typeface face;

    private SvgWriter(XmlWriter xml, Typeface face)
    {
        this.xml = xml;
        this.face = face;
    }

    public static byte[] Write(Canvas canvas, Typeface face)
    {
        var settings = new XmlWriterSettings
        {
            Encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
            Indent = false,
            NewLineChars = "\n",
        };
        using var bytes = new MemoryStream();
        using (var xml = XmlWriter.Create(bytes, settings))
            new SvgWriter(xml, face).WriteCanvas(canvas);
        return bytes.ToArray();
    }

    /// <summary>A length in points, with up to two decimals.</summary>
    private static string Length(double points) => $"{points:0.##}";

    private static string ColourCode(int rgb) => $"#{rgb:x6}";

    private static string GlyphId(Rune character) => $"c{character.Value:x}";

    /// <summary>Each figure starts with a move. The points after a move are implicitly joined by lines.</summary>
    private static string PathData(IEnumerable<Point[]> figures)
    {
        var path = new StringBuilder();
        foreach (var figure in figures)
        {
            for (int i = 0; i < figure.Length; i++)
            {
                path.Append(i == 0 ? 'M' : ' ');
                path.Append($"{Math.Round(figure[i].X, 2)} {Math.Round(figure[i].Y, 2)}");
            }
        }

        return path.ToString();
    }

    private void WriteCanvas(Canvas canvas)
    {
        Start("svg");
        Attribute("width", $"{Length(canvas.Width)}pt");
        Attribute("height", $"{Length(canvas.Height)}pt");
        Attribute("viewBox", $"0 0 {Length(canvas.Width)} {Length(canvas.Height)}");
        xml.WriteAttributeString("xmlns", "xlink", null, XlinkNamespace);

        WriteBackground();
        foreach (var (index, photo) in canvas.Photos.Index())
            WritePhoto(photo, clipId: $"cut-out{index + 1}");
        foreach (var layer in canvas.Layers)
            WriteLayer(layer);
        var runs = canvas.Labels.SelectMany(label => label.RunsIn(face)).ToList();
        WriteGlyphDefinitions(runs);
        foreach (var run in runs)
            WriteAsGlyphs(run);
        WriteInvisibleText(canvas.Labels);
        End();
    }

    private void WriteBackground()
    {
        Start("rect");
        Attribute("width", "100%");
        Attribute("height", "100%");
        Attribute("fill", ColourCode(Colours.White));
        End();
    }

    private void WritePhoto(Photo photo, string clipId)
    {
        Start("clipPath");
        Attribute("id", clipId);
        Start("path");
        Attribute("d", PathData(photo.Visible.Select(box => box.Corners)));
        End();
        EndWithNewline();

        string format = photo.File is JpegFile ? "jpeg" : "png";
        Start("image");
        Attribute("x", Length(photo.Box.Left));
        Attribute("y", Length(photo.Box.Top));
        Attribute("width", Length(photo.Box.Width));
        Attribute("height", Length(photo.Box.Height));
        Attribute("preserveAspectRatio", "none");
        Attribute("clip-path", $"url(#{clipId})");
        Link($"data:image/{format};base64,{Convert.ToBase64String(photo.File.Bytes)}");
        EndWithNewline();
    }

    private void WriteLayer(Layer layer)
    {
        foreach (var figures in layer.Figures.Chunk(FiguresPerPath))
        {
            Start("path");
            if (layer.IsStroked)
            {
                Attribute("fill", "none");
                Attribute("stroke", ColourCode(layer.Colour));
                Attribute("stroke-width", Length(layer.LineWidth));
                Attribute("stroke-linecap", "square");
            }
            else
            {
                Attribute("fill", ColourCode(layer.Colour));
            }

            Attribute("d", PathData(figures));
            EndWithNewline();
        }
    }

    /// <summary>Defines the shape of each visible character once, for all labels to refer to.</summary>
    private void WriteGlyphDefinitions(List<Label> labels)
    {
        var characters = labels
            .SelectMany(label => label.Text.EnumerateRunes())
            .Distinct()
            .Where(character => !Rune.IsWhiteSpace(character));

        Start("defs");
        foreach (var character in characters)
        {
            Start("path");
            Attribute("id", GlyphId(character));
            Attribute("d", face.Outlines.PathOf(character));
            EndWithNewline();
        }

        EndWithNewline();
    }

    private void WriteAsGlyphs(Label label)
    {
        double scale = label.FontSize / GlyphOutlines.UnitsPerEm;
        Start("g");
        Attribute("fill", ColourCode(label.Colour));
        Attribute("transform", $"translate({label.LeftIn(face):0.##} {label.Anchor.Y:0.##})scale({scale:0.######})");

        double advanceInEms = 0;
        foreach (var character in label.Text.EnumerateRunes())
        {
            if (!Rune.IsWhiteSpace(character))
            {
                Start("use");
                Attribute("x", $"{advanceInEms * GlyphOutlines.UnitsPerEm:0}");
                Link($"#{GlyphId(character)}");
                End();
            }

            advanceInEms += face.Width(character);
        }

        EndWithNewline();
    }

    private void WriteInvisibleText(List<Label> labels)
    {
        Start("g");
        Attribute("fill-opacity", "0");
        Attribute("font-family", "sans-serif");
        Attribute("text-anchor", "middle");
        foreach (var label in labels)
        {
            Start("text");
            Attribute("x", Length(label.Anchor.X));
            Attribute("y", Length(label.Anchor.Y));
            Attribute("font-size", Length(label.FontSize));
            Attribute("textLength", Length(label.WidthIn(face)));
            xml.WriteString(label.Text);
            EndWithNewline();
        }

        EndWithNewline();
    }

    private void Start(string element) => xml.WriteStartElement(element, SvgNamespace);

    private void Attribute(string name, string value) => xml.WriteAttributeString(name, value);

    private void Link(string target) => xml.WriteAttributeString("href", XlinkNamespace, target);

    private void End() => xml.WriteEndElement();

    private void EndWithNewline()
    {
        End();
        xml.WriteWhitespace("\n");
    }
}
