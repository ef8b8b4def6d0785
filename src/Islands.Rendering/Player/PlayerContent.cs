using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using Islands.Puzzles.Languages;

namespace Islands.Rendering.Player;

/// <summary>
/// A puzzle as the player's puzzle.js reads it. Its parts are packed, which keeps the file small and the answers out of
/// sight of someone who views its source.
/// </summary>
internal static class PlayerContent
{
    /// <summary>In cells. A page of the usual sizes is one tile, so it holds each picture and glyph once.</summary>
    private const int TileSide = 32;

    /// <summary>The end of the Cyrillic block. No alphabet has special spellings for later characters.</summary>
    private const char LastSpelledCharacter = '\u04FF';

    public static string Json(Puzzle puzzle, Drawing drawing)
    {
        var tiles = PageTiles.Covering(drawing.Extent, TileSide).Select(area => new JsonObject
        {
            ["area"] = Json(area),
            ["svg"] = Packed(drawing.ToSvg(area)),
        });
        byte[] content = Encoding.UTF8.GetBytes(Content(puzzle, drawing).ToJsonString());
        return new JsonObject { ["content"] = Packed(content), ["tiles"] = new JsonArray([.. tiles]) }.ToJsonString();
    }

    private static JsonObject Content(Puzzle puzzle, Drawing drawing)
    {
        var mask = puzzle.Mask;
        string letters = string.Concat(puzzle.Rows()).ToUpperInvariant();
        var alphabet = Language.Named(puzzle.Language ?? "")?.Code is { } code ? Alphabet.Of(code) : Alphabet.Any;
        var solution = (puzzle.Solution?.Cells ?? []).Zip(drawing.SolutionBoxes, (cell, box) => new JsonObject
        {
            ["cell"] = Json(cell),
            ["box"] = Json(box),
        });
        string KeyOf(Word word) => $"{mask.IndexOf(word.Start)}{(word.Arrow.IsAcross ? 'a' : 'd')}";
        return new JsonObject
        {
            ["key"] = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes($"{mask.Width} {letters}"))),
            ["width"] = mask.Width,
            ["height"] = mask.Height,
            ["extent"] = Json(drawing.Extent),
            ["codes"] = Convert.ToBase64String(mask.Codes),
            ["letters"] = letters,
            ["clues"] = Json(puzzle.Entries.Select(entry => (KeyOf(entry.Word), entry.Clue))),
            ["given"] = new JsonArray([.. puzzle.Given.Select(Json)]),
            ["solution"] = new JsonArray([.. solution]),
            ["spellings"] = Json(Spellings(alphabet, [.. letters])),
            ["digraphs"] = Json(Digraphs(letters + alphabet.Language?.Letters)),
        };
    }

    /// <summary>The characters that do not simply become their capitals, each with its cells.</summary>
    private static IEnumerable<(string, string)> Spellings(Alphabet alphabet, HashSet<char> onPage)
    {
        for (char typed = 'A'; typed <= LastSpelledCharacter; typed++)
        {
            // A page from another program may have a cell for a letter that its language respells, such as Ä.
            char capital = char.ToUpperInvariant(typed);
            bool hasOwnCell = !char.IsAscii(typed) && onPage.Contains(capital);
            string? cells = hasOwnCell ? $"{capital}" : alphabet.Spell([typed]);
            if (cells is not null && (hasOwnCell || cells != $"{capital}"))
                yield return ($"{typed}", cells);
        }
    }

    private static IEnumerable<(string, string)> Digraphs(string letters) =>
        letters.Distinct()
            .Select(letter => (Cell: $"{letter}", Printed: Scripts.Printed($"{letter}")))
            .Where(one => one.Printed != one.Cell);

    private static JsonObject Json(IEnumerable<(string Key, string Value)> pairs) =>
        new(pairs.Select(pair => KeyValuePair.Create(pair.Key, (JsonNode?)pair.Value)));

    private static JsonObject Json(Position at) => new() { ["row"] = at.Row, ["column"] = at.Column };

    private static JsonObject Json(Area area) =>
        new() { ["top"] = area.Top, ["left"] = area.Left, ["height"] = area.Height, ["width"] = area.Width };

    private static string Packed(byte[] bytes)
    {
        using var packed = new MemoryStream();
        using (var zip = new GZipStream(packed, CompressionLevel.Optimal))
            zip.Write(bytes);
        return Convert.ToBase64String(packed.ToArray());
    }
}
