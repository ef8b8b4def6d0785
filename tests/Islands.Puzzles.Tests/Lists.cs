using Islands.Puzzles.Lists;

namespace Islands.Puzzles.Tests;

internal static class Lists
{
    /// <summary>Each answer with its score and its clues, in order.</summary>
    public static string[] Described(this WordList list) =>
        [.. list.Listings.Select(entry => $"{entry.Key}|{entry.Value.Score}|{string.Join('/', entry.Value.Clues)}")
            .Order(StringComparer.Ordinal)];

    public static WordList Read(byte[] bytes, string name = "list.txt", string language = null, ListFormat format = null)
    {
        using var folder = new TempFolder();
        File.WriteAllBytes(folder[name], bytes);
        var list = new WordList(language is null ? Alphabet.Any : Alphabet.Of(language));
        list.Add(folder[name], format ?? new());
        return list;
    }
}
