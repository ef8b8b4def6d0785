using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Islands.Rendering.Ipuz;

namespace Islands.Rendering;

/// <summary>Writes a puzzle as ipuz, with one row or clue on each line so that it can be edited by hand.</summary>
public static class IpuzWriter
{
    private const string RowIndent = "    ";
    private const string ClueIndent = "      ";

    /// <summary>Leaves letters outside ASCII unescaped.</summary>
    private static readonly JsonSerializerOptions Readable =
        new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    /// <summary>
    /// The puzzle as an .ipuz file, in UTF-8. If it stems from such a file, what Islands has no use for is written
    /// again as it was: for the puzzle, for each cell, and for each clue whose answer is still on the page.
    /// </summary>
    public static byte[] Write(Puzzle puzzle)
    {
        var source = new SourceCells(puzzle);
        var numbers = new RunNumbers(puzzle.Mask);
        var labels = new CellLabels(numbers, source);
        var grids = new GridContent(puzzle, source, labels);
        var clues = new ClueContent(puzzle, numbers, labels, grids.HasLettersOfSource);
        return Encoding.UTF8.GetBytes($$"""
            {
              "version": "http://ipuz.org/v2",
              "kind": [{{string.Join(", ", PuzzleDetails.Kinds(puzzle).Select(kind => Json(kind)))}}],
              {{Members(PuzzleDetails.Fields(puzzle, grids.HasLettersOfSource), separator: ",\n  ")}},
              "clueplacement": "blocks",
              "dimensions": { {{Members(PuzzleDetails.Dimensions(puzzle), separator: ", ")}} },
              "clues": {
                {{Json(clues.ListKey(Position.Across))}}: [
            {{ItemLines(clues.Clues(Position.Across), ClueIndent)}}
                ],
                {{Json(clues.ListKey(Position.Down))}}: [
            {{ItemLines(clues.Clues(Position.Down), ClueIndent)}}
                ]
              },
              "puzzle": [
            {{ItemLines(grids.PuzzleRows(), RowIndent)}}
              ],
              "solution": [
            {{ItemLines(grids.SolutionRows(), RowIndent)}}
              ]
            }

            """);
    }

    private static string Json(JsonNode? value) => value?.ToJsonString(Readable) ?? "null";

    private static string Members(JsonObject members, string separator) =>
        string.Join(separator, members.Select(member => $"{Json(member.Key)}: {Json(member.Value)}"));

    private static string ItemLines(IEnumerable<JsonNode> items, string indent) =>
        string.Join(",\n", items.Select(item => indent + Json(item)));
}
