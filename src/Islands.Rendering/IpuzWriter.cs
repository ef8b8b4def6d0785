using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Islands.Rendering;

/// <summary>Writes a puzzle as ipuz, with one row or clue on each line so that it can be edited by hand.</summary>
public static class IpuzWriter
{
    /// <summary>ipuz has no field for the language. It lets programs add fields under a name of their own.</summary>
    internal const string LanguageKey = "islands:language";

    private const string RowIndent = "    ";
    private const string ClueIndent = "      ";

    /// <summary>Leaves letters outside ASCII unescaped.</summary>
    private static readonly JsonSerializerOptions Readable =
        new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    /// <summary>The puzzle as an .ipuz file, in UTF-8.</summary>
    public static byte[] Write(Puzzle puzzle)
    {
        var content = new IpuzContent(puzzle);
        return Encoding.UTF8.GetBytes($$"""
            {
              "version": "http://ipuz.org/v2",
              "kind": ["http://ipuz.org/crossword#1", "http://ipuz.org/crossword/arrowword#1"],
              "origin": "Islands",{{FieldLines(content.OptionalFields())}}
              "clueplacement": "blocks",
              "dimensions": { "width": {{puzzle.Mask.Width}}, "height": {{puzzle.Mask.Height}} },
              "clues": {
                "Across": [
            {{ItemLines(content.Clues(Position.Across), ClueIndent)}}
                ],
                "Down": [
            {{ItemLines(content.Clues(Position.Down), ClueIndent)}}
                ]
              },
              "puzzle": [
            {{ItemLines(content.PuzzleRows(), RowIndent)}}
              ],
              "solution": [
            {{ItemLines(content.SolutionRows(), RowIndent)}}
              ]
            }

            """);
    }

    /// <summary>Each field starts a new line, so that no fields leave no blank line.</summary>
    private static string FieldLines(JsonObject fields) =>
        string.Concat(fields.Select(field => $"\n  \"{field.Key}\": {field.Value!.ToJsonString(Readable)},"));

    private static string ItemLines(IEnumerable<JsonNode> items, string indent) =>
        string.Join(",\n", items.Select(item => indent + item.ToJsonString(Readable)));
}
