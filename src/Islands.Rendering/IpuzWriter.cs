using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Islands.Puzzles.Languages;
using Islands.Puzzles.Lists;

namespace Islands.Rendering;

/// <summary>Writes a puzzle as ipuz, with one row or clue on each line so that an editor can change it by hand.</summary>
public static class IpuzWriter
{
    /// <summary>ipuz has no field for the language. It lets programs add fields under a name of their own.</summary>
    internal const string LanguageKey = "islands:language";

    private static readonly JsonSerializerOptions Readable = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static byte[] Write(Puzzle puzzle)
    {
        var (mask, rows) = (puzzle.Mask, puzzle.Rows());

        // Other programs find a word by its number, and some pair words and clues by their order. So every run is listed.
        var entries = puzzle.Entries.ToDictionary(entry => (entry.Word.Start, entry.Word.Arrow.Direction));
        bool Starts(Position at, Position step) => !mask[at - step].IsLetter && mask[at].IsLetter && mask[at + step].IsLetter;
        var starts = mask.Positions().Where(at => Starts(at, Position.Across) || Starts(at, Position.Down)).ToList();
        var numbers = starts.Index().ToDictionary(start => start.Item, start => start.Index + 1);
        HashSet<Position> given = [.. puzzle.Given];
        JsonNode Letter(Position at) => Scripts.Printed($"{rows[at.Row][at.Column]}");
        var marks = (puzzle.Solution?.Cells ?? []).Index().ToDictionary(cell => cell.Item, cell => $"{cell.Index + 1}");
        JsonNode Labelled(Position at) =>
            !given.Contains(at) && !marks.ContainsKey(at) ? numbers.GetValueOrDefault(at) : Present(new()
            {
                ["cell"] = numbers.GetValueOrDefault(at),
                ["value"] = given.Contains(at) ? Letter(at) : null,
                ["style"] = marks.TryGetValue(at, out string? mark)
                    ? new JsonObject { ["shapebg"] = "circle", ["mark"] = new JsonObject { ["BR"] = mark } }
                    : null,
            });
        var extras = Present(new()
        {
            ["title"] = puzzle.Title is [_, ..] title ? Html(title) : null,
            [LanguageKey] = puzzle.Language,
            ["answer"] = puzzle.Solution is { } solution ? Scripts.Printed(solution.Text) : null,
        }).Select(extra => $"\n  \"{extra.Key}\": {extra.Value!.ToJsonString(Readable)},");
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
        JsonObject Clue(Position start, Position step) =>
            entries.TryGetValue((start, step), out var entry)
                ? new JsonObject
                {
                    ["number"] = numbers[start],
                    ["answer"] = Scripts.Printed(entry.Answer),
                    ["clue"] = Html(entry.Clue),
                    ["location"] = Coordinates(entry.Word.Clue),
                }
                : new JsonObject { ["number"] = numbers[start], ["clue"] = "" };
        string Clues(Position step) => Lines(starts.Where(at => Starts(at, step)).Select(at => Clue(at, step)), "      ");

        return Encoding.UTF8.GetBytes($$"""
            {
              "version": "http://ipuz.org/v2",
              "kind": ["http://ipuz.org/crossword#1", "http://ipuz.org/crossword/arrowword#1"],
              "origin": "Islands",{{string.Concat(extras)}}
              "clueplacement": "blocks",
              "dimensions": { "width": {{mask.Width}}, "height": {{mask.Height}} },
              "clues": {
                "Across": [
            {{Clues(Position.Across)}}
                ],
                "Down": [
            {{Clues(Position.Down)}}
                ]
              },
              "puzzle": [
            {{Cells(Labelled)}}
              ],
              "solution": [
            {{Cells(Letter)}}
              ]
            }

            """);
    }

    private static JsonObject Present(Dictionary<string, JsonNode?> members) =>
        new(members.Where(member => member.Value is not null));

    private static JsonArray Coordinates(Position at) => [at.Column, at.Row];

    /// <summary>A clue is HTML in ipuz.</summary>
    private static string Html(string text) =>
        new StringBuilder(text).Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;").ToString();

    private static string Lines(IEnumerable<JsonNode> items, string indent) =>
        string.Join(",\n", items.Select(item => indent + item.ToJsonString(Readable)));
}
