using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Islands.Rendering;

/// <summary>Writes a puzzle as ipuz, with one row or clue on each line so that an editor can change it by hand.</summary>
public static class IpuzWriter
{
    private static readonly JsonSerializerOptions Readable = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static byte[] Write(Puzzle puzzle)
    {
        var (mask, rows) = (puzzle.Mask, puzzle.Rows());

        // Readers that know no arrowwords can still show the puzzle by its numbers.
        var numbers = puzzle.Entries
            .Select(entry => entry.Word.Start)
            .Distinct()
            .OrderBy(mask.IndexOf)
            .Index()
            .ToDictionary(start => start.Item, start => start.Index + 1);
        string Cells(Func<Position, JsonNode> letter) =>
            Lines(
                mask.Positions()
                    .Chunk(mask.Width)
                    .Select(row => new JsonArray([
                        .. row.Select(at =>
                            mask[at].IsLetter ? letter(at)
                            : mask[at].IsClue ? "#"
                            : null),
                    ])),
                "    ");
        string Clues(bool across) =>
            Lines(
                puzzle.Entries
                    .Where(entry => entry.Word.Arrow.IsAcross == across)
                    .OrderBy(entry => numbers[entry.Word.Start])
                    .Select(entry => new JsonObject
                    {
                        ["number"] = numbers[entry.Word.Start],
                        ["answer"] = entry.Answer,
                        ["clue"] = Html(entry.Clue),
                        ["location"] = Coordinates(entry.Word.Clue),
                        ["cells"] = new JsonArray([
                            .. Enumerable.Range(0, entry.Word.Length).Select(i => Coordinates(entry.Word[i])),
                        ]),
                    }),
                "      ");

        return Encoding.UTF8.GetBytes($$"""
            {
              "version": "http://ipuz.org/v2",
              "kind": ["http://ipuz.org/crossword#1", "http://ipuz.org/crossword/arrowword#1"],
              "origin": "Islands",
              "clueplacement": "blocks",
              "dimensions": { "width": {{mask.Width}}, "height": {{mask.Height}} },
              "clues": {
                "Across": [
            {{Clues(across: true)}}
                ],
                "Down": [
            {{Clues(across: false)}}
                ]
              },
              "puzzle": [
            {{Cells(at => numbers.GetValueOrDefault(at))}}
              ],
              "solution": [
            {{Cells(at => $"{rows[at.Row][at.Column]}")}}
              ]
            }

            """);
    }

    private static JsonArray Coordinates(Position at) => [at.Column, at.Row];

    /// <summary>A clue is HTML in ipuz.</summary>
    private static string Html(string text) =>
        new StringBuilder(text).Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;").ToString();

    private static string Lines(IEnumerable<JsonNode> items, string indent) =>
        string.Join(",\n", items.Select(item => indent + item.ToJsonString(Readable)));
}
