using System.Buffers.Text;
using System.Text.Json.Nodes;
using Islands.Masks.Files;
using Islands.Rendering.Images;

namespace Islands.Rendering.Ipuz;

/// <summary>
/// Reads and writes a puzzle's locks, bans and pictures, for which ipuz has no fields. Cells are [column, row] from 0,
/// like a clue's location.
/// </summary>
internal static class EditorFields
{
    private const string LockedKey = "islands:locked";
    private const string BannedKey = "islands:banned";
    private const string PicturesKey = "islands:pictures";

    /// <summary>A lock on a word that is no longer there is dropped, as another program may have changed it.</summary>
    public static Puzzle Read(Puzzle puzzle, JsonField root)
    {
        var locked = ItemsOf(root[LockedKey])
            .Select(item => (CellOf(item), Required(item, "answer").Text(), Required(item, "direction").Text()))
            .ToHashSet();
        Entry WithLock(Entry entry) => locked.Contains((entry.Word.Start, entry.Answer, DirectionOf(entry)))
            ? entry with { IsLocked = true }
            : entry;
        return puzzle with
        {
            Entries = [.. puzzle.Entries.Select(WithLock)],
            Banned = [.. ItemsOf(root[BannedKey]).Select(item => item.Text())],
            Pictures = [.. ItemsOf(root[PicturesKey]).Select(item => PictureOf(item, puzzle.Mask))],
        };
    }

    public static void Write(Puzzle puzzle, JsonObject fields)
    {
        void Set(string key, IEnumerable<JsonNode?> items)
        {
            var list = new JsonArray([.. items]);
            fields.Remove(key);
            if (list.Count > 0)
                fields[key] = list;
        }

        Set(LockedKey, puzzle.Entries.Where(entry => entry.IsLocked).Select(entry => new JsonObject
        {
            ["answer"] = entry.Answer,
            ["cell"] = Json(entry.Word.Start),
            ["direction"] = DirectionOf(entry),
        }));
        Set(BannedKey, puzzle.Banned.Select(answer => JsonValue.Create(answer)));
        Set(PicturesKey, puzzle.Pictures.Select(picture => new JsonObject
        {
            ["cell"] = Json(picture.Cell),
            ["base64"] = Convert.ToBase64String(picture.File),
        }));
    }

    private static string DirectionOf(Entry entry) => entry.Word.Arrow.IsAcross ? "across" : "down";

    private static JsonArray Json(Position at) => new(at.Column, at.Row);

    private static JsonField[] ItemsOf(JsonField? list) => list?.Items(0, int.MaxValue) ?? [];

    private static JsonField Required(JsonField item, string key) => item[key] ?? throw item.Error($"has no \"{key}\"");

    private static Position CellOf(JsonField item)
    {
        var numbers = Required(item, "cell").Items(2, 2);
        return new Position(numbers[1].Whole(0, Grid.LongestSide), numbers[0].Whole(0, Grid.LongestSide));
    }

    private static PagePicture PictureOf(JsonField item, Grid mask)
    {
        var cell = CellOf(item);
        if (!mask.Bounds.Contains(cell) || mask[cell] != Cell.CutOut)
            throw item.Error("has a \"cell\" that is not in a cut-out");

        var content = Required(item, "base64");
        string text = content.Text();
        byte[] file = Base64.IsValid(text) ? Convert.FromBase64String(text) : [];
        if (PictureFile.Of(file) is null)
            throw content.Error("is not a PNG or a JPEG");
        return new PagePicture(cell, file);
    }
}
