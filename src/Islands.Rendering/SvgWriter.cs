using System.Text;
using System.Xml;

namespace Islands.Rendering;

/// <summary>Writes each layer as a few long paths, which keeps the largest page within what viewers open.</summary>
internal static class SvgWriter
{
    private const string Namespace = "http://www.w3.org/2000/svg";
    private const int FiguresPerPath = 1000;

    public static byte[] Write(Drawing drawing)
    {
        using var bytes = new MemoryStream();
        var settings = new XmlWriterSettings { Encoding = new UTF8Encoding(false), Indent = true, NewLineChars = "\n" };
        using (var xml = XmlWriter.Create(bytes, settings))
        {
            Start(
                xml,
                "svg",
                ("width", $"{drawing.Width:0.##}pt"),
                ("height", $"{drawing.Height:0.##}pt"),
                ("viewBox", $"0 0 {drawing.Width:0.##} {drawing.Height:0.##}"));
            Start(xml, "rect", ("width", "100%"), ("height", "100%"), ("fill", "#ffffff"));
            xml.WriteEndElement();
            foreach (var layer in drawing.Layers)
                WriteLayer(xml, layer);
            if (drawing.Labels.Count > 0)
                WriteLabels(xml, drawing.Labels);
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
            var path = new StringBuilder();
            foreach (var figure in figures)
            {
                for (int i = 0; i < figure.Length; i++)
                    path.Append(i == 0 ? 'M' : ' ').Append($"{Math.Round(figure[i].X, 2)} {Math.Round(figure[i].Y, 2)}");
            }

            Start(xml, "path", [.. paint, ("d", path.ToString())]);
            xml.WriteEndElement();
        }
    }

    /// <summary>Browsers use the embedded font. For other viewers, each line also states its width.</summary>
    private static void WriteLabels(XmlWriter xml, List<Label> labels)
    {
        xml.WriteElementString(
            "style",
            Namespace,
            $"@font-face{{font-family:'{Typeface.Family}';src:url(data:font/ttf;base64,{Convert.ToBase64String(Typeface.File)})}}");
        Start(xml, "g", ("font-family", $"'{Typeface.Family}', 'Arial Narrow', sans-serif"), ("text-anchor", "middle"));
        foreach (var (text, foot, size, colour) in labels)
        {
            Start(
                xml,
                "text",
                ("x", $"{foot.X:0.##}"),
                ("y", $"{foot.Y:0.##}"),
                ("font-size", $"{size:0.##}"),
                ("fill", $"#{colour:x6}"),
                ("textLength", $"{Typeface.Width(text) * size:0.##}"),
                ("lengthAdjust", "spacingAndGlyphs"));
            xml.WriteString(text);
            xml.WriteEndElement();
        }

        xml.WriteEndElement();
    }

    private static void Start(XmlWriter xml, string element, params (string Name, string Value)[] attributes)
    {
        xml.WriteStartElement(element, Namespace);
        foreach (var (name, value) in attributes)
            xml.WriteAttributeString(name, value);
    }
}
