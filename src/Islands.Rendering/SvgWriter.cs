using System.Text;
using System.Xml;
using Islands.Rendering.Typesetting;

namespace Islands.Rendering;

/// <summary>Writes each layer as a few long paths, which keeps the largest page within what viewers open.</summary>
internal static class SvgWriter
{
    private const string Namespace = "http://www.w3.org/2000/svg", Links = "http://www.w3.org/1999/xlink";
    private const int FiguresPerPath = 1000;

    public static byte[] Write(Canvas canvas, Typeface face)
    {
        using var bytes = new MemoryStream();
        var settings = new XmlWriterSettings { Encoding = new UTF8Encoding(false), Indent = false, NewLineChars = "\n" };
        using (var xml = XmlWriter.Create(bytes, settings))
        {
            Start(
                xml,
                "svg",
                ("width", $"{canvas.Width:0.##}pt"),
                ("height", $"{canvas.Height:0.##}pt"),
                ("viewBox", $"0 0 {canvas.Width:0.##} {canvas.Height:0.##}"));
            xml.WriteAttributeString("xmlns", "xlink", null, Links);
            Start(xml, "rect", ("width", "100%"), ("height", "100%"), ("fill", "#ffffff"));
            xml.WriteEndElement();
            foreach (var (number, photo) in canvas.Photos.Index())
                WritePhoto(xml, photo, $"cut-out{number + 1}");
            foreach (var layer in canvas.Layers)
                WriteLayer(xml, layer);
            WriteLabels(xml, canvas.Labels, face);
            xml.WriteEndElement();
        }

        return bytes.ToArray();
    }

    private static void WriteLayer(XmlWriter xml, Layer layer)
    {
        string colour = $"#{layer.Colour:x6}";
        (string, string)[] paint = layer.LineWidth > 0
            ? [("fill", "none"), ("stroke", colour), ("stroke-width", $"{layer.LineWidth:0.##}"), ("stroke-linecap", "square")]
            : [("fill", colour)];
        foreach (var figures in layer.Figures.Chunk(FiguresPerPath))
        {
            Start(xml, "path", [.. paint, ("d", PathOf(figures))]);
            EndLine(xml);
        }
    }

    private static string PathOf(IEnumerable<Point[]> figures)
    {
        var path = new StringBuilder();
        foreach (var figure in figures)
        {
            for (int i = 0; i < figure.Length; i++)
                path.Append(i == 0 ? 'M' : ' ').Append($"{Math.Round(figure[i].X, 2)} {Math.Round(figure[i].Y, 2)}");
        }

        return path.ToString();
    }

    private static void WritePhoto(XmlWriter xml, Photo photo, string name)
    {
        var (left, top, width, height) = photo.Box;
        Start(xml, "clipPath", ("id", name));
        Start(xml, "path", ("d", PathOf(photo.Visible.Select(box => box.Corners))));
        xml.WriteEndElement();
        EndLine(xml);
        Start(
            xml, "image", ("x", $"{left:0.##}"), ("y", $"{top:0.##}"), ("width", $"{width:0.##}"), ("height", $"{height:0.##}"),
            ("preserveAspectRatio", "none"), ("clip-path", $"url(#{name})"));
        xml.WriteAttributeString(
            "href", Links, $"data:image/{(photo.File[0] == 0xFF ? "jpeg" : "png")};base64,{Convert.ToBase64String(photo.File)}");
        EndLine(xml);
    }

    /// <summary>
    /// Many programs ignore an embedded font, so characters are drawn as shapes. The text lies unseen on top, to be searched and
    /// copied.
    /// </summary>
    private static void WriteLabels(XmlWriter xml, List<Label> labels, Typeface face)
    {
        Start(xml, "defs");
        var shapes = labels.SelectMany(label => label.Text.EnumerateRunes()).Distinct()
            .Where(character => !Rune.IsWhiteSpace(character)).ToHashSet();
        foreach (var character in shapes)
        {
            Start(xml, "path", ("id", $"c{character.Value:x}"), ("d", face.Outline(character)));
            EndLine(xml);
        }

        EndLine(xml);
        foreach (var (text, foot, size, colour) in labels)
        {
            double left = foot.X - face.Width(text) * size / 2, advance = 0;
            Start(xml, "g", ("fill", $"#{colour:x6}"),
                ("transform", $"translate({left:0.##} {foot.Y:0.##})scale({size / GlyphOutlines.UnitsPerSize:0.######})"));
            foreach (var character in text.EnumerateRunes())
            {
                if (shapes.Contains(character))
                {
                    Start(xml, "use", ("x", $"{advance * GlyphOutlines.UnitsPerSize:0}"));
                    xml.WriteAttributeString("href", Links, $"#c{character.Value:x}");
                    xml.WriteEndElement();
                }

                advance += face.Width(character);
            }

            EndLine(xml);
        }

        Start(xml, "g", ("fill-opacity", "0"), ("font-family", "sans-serif"), ("text-anchor", "middle"));
        foreach (var (text, foot, size, _) in labels)
        {
            Start(xml, "text", ("x", $"{foot.X:0.##}"), ("y", $"{foot.Y:0.##}"), ("font-size", $"{size:0.##}"),
                ("textLength", $"{face.Width(text) * size:0.##}"));
            xml.WriteString(text);
            EndLine(xml);
        }

        EndLine(xml);
    }

    private static void EndLine(XmlWriter xml)
    {
        xml.WriteEndElement();
        xml.WriteWhitespace("\n");
    }

    private static void Start(XmlWriter xml, string element, params (string Name, string Value)[] attributes)
    {
        xml.WriteStartElement(element, Namespace);
        foreach (var (name, value) in attributes)
            xml.WriteAttributeString(name, value);
    }
}
