using System.Xml.Linq;

namespace Islands.Rendering.Tests;

/// <summary>Looks into the SVG of a drawing.</summary>
internal static class Svg
{
    /// <summary>The searchable texts, in the order in which they are drawn.</summary>
    public static string[] Texts(Drawing drawing) =>
        [.. Elements(drawing).Where(element => element.Name.LocalName == "text").Select(element => element.Value)];

    /// <summary>The values of all attributes, which include the colours.</summary>
    public static HashSet<string> AttributeValues(Drawing drawing) =>
        [.. Elements(drawing).Attributes().Select(attribute => attribute.Value)];

    private static IEnumerable<XElement> Elements(Drawing drawing) =>
        XDocument.Load(new MemoryStream(drawing.ToSvg())).Descendants();
}
