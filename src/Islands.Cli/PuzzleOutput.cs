using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Unicode;
using Islands.Puzzles;
using Islands.Search;

namespace Islands.Cli;

/// <summary>A puzzle as files and as JSON.</summary>
internal sealed class PuzzleOutput(Puzzle puzzle, PageRequest request, Printing printing)
{
    public static readonly JsonSerializerOptions AnyScript =
        new() { Encoder = JavaScriptEncoder.Create(UnicodeRanges.All) };

    private readonly PuzzleFiles files = new(puzzle, printing);

    /// <inheritdoc cref="PuzzleFiles.Warnings"/>
    public IReadOnlyList<string> Warnings => files.Warnings;

    public ProofReport Proof { get; } = new(puzzle, request);

    public int Clues => puzzle.Entries.Count(entry => entry.Clue.Length > 0);

    public string Letters => string.Join('\n', puzzle.Rows());

    public byte[] Encode(string path) => files.Encode(path);

    public static string DirectionOf(Entry entry) => entry.Word.Arrow.IsAcross ? "across" : "down";

    public static JsonObject Json(Entry entry) => new()
    {
        ["answer"] = entry.Answer,
        ["clue"] = entry.Clue,
        ["row"] = entry.Word.Start.Row,
        ["column"] = entry.Word.Start.Column,
        ["direction"] = DirectionOf(entry),
    };

    public JsonObject Json()
    {
        var json = new JsonObject
        {
            ["rows"] = new JsonArray([.. puzzle.Rows().Select(row => (JsonNode)row)]),
            ["words"] = new JsonArray([.. puzzle.Entries.Select(Json)]),
        };
        if (puzzle.Solution is { } solution)
            json["solutionWord"] = new JsonArray([.. solution.Cells.Select(at => new JsonArray(at.Row, at.Column))]);
        Proof.AddTo(json);
        return json;
    }
}
