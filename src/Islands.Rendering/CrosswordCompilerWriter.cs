using System.IO.Compression;
using System.Text;
using System.Xml;
using System.Xml.Linq;
using Islands.Rendering.Compiler;

namespace Islands.Rendering;

/// <summary>Writes a puzzle in Crossword Compiler's format, which many online players read.</summary>
public static class CrosswordCompilerWriter
{
    /// <summary>The yellow of the cell that a solver types in.</summary>
    private const int CursorShade = 0xffd84d;

    /// <summary>The pale yellow of the rest of that word.</summary>
    private const int SelectedWordShade = 0xfff4c2;

    private static readonly XNamespace Applet = "http://crossword.info/xml/crossword-compiler";

    /// <summary>The earliest date that a zip file can hold. A fixed one makes the same puzzle the same file.</summary>
    private static readonly DateTimeOffset ZipDate = new(1980, 1, 1, 0, 0, 0, TimeSpan.Zero);

    /// <summary>The puzzle as an .xml file, with clues in their cells, arrows and the solution word.</summary>
    /// <param name="puzzle">The puzzle.</param>
    /// <param name="style">Its title, pictures and colour. Its font and hyphenation decide where lines break.</param>
    /// <exception cref="InputException">The page has fewer cut-outs than the style has pictures.</exception>
    public static byte[] WriteXml(Puzzle puzzle, Style style)
    {
        var content = new PuzzleXml(puzzle, style).ToElement();
        var root = new XElement(Applet + "crossword-compiler-applet", PlayerSettings(), content);
        var settings = new XmlWriterSettings
        {
            Encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
            Indent = true,
            NewLineChars = "\n",
        };
        using var bytes = new MemoryStream();
        using (var xml = XmlWriter.Create(bytes, settings))
            root.Save(xml);
        return bytes.ToArray();
    }

    /// <summary>The same as a .jpz file, which is that XML in a zip file.</summary>
    /// <inheritdoc cref="WriteXml"/>
    public static byte[] WriteJpz(Puzzle puzzle, Style style)
    {
        byte[] xml = WriteXml(puzzle, style);
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            var entry = zip.CreateEntry("puzzle.xml");
            entry.LastWriteTime = ZipDate;
            using var content = entry.Open();
            content.Write(xml);
        }

        return bytes.ToArray();
    }

    /// <summary>Cells have numbers for programs that list the clues. Elsewhere they would cover arrows.</summary>
    private static XElement PlayerSettings() => new(
        Applet + "applet-settings",
        new XAttribute("hide-numbers", true),
        Compiler.Xml.Colour("cursor-color", CursorShade),
        Compiler.Xml.Colour("selected-cells-color", SelectedWordShade));
}
