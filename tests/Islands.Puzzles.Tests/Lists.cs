namespace Islands.Puzzles.Tests;

/// <summary>Reads word lists for tests, and describes what they hold.</summary>
internal static class Lists
{
    /// <summary>Each answer as "ANSWER|score|clue/clue", in alphabetical order.</summary>
    public static string[] Described(this WordList list) =>
        [.. list.Listings.Select(entry => $"{entry.Key}|{entry.Value.Score}|{string.Join('/', entry.Value.Clues)}")
            .Order(StringComparer.Ordinal)];

    /// <summary>Reads the bytes from a temporary file with this name.</summary>
    public static WordList Read(
        byte[] bytes, string name = "list.txt", string language = null, ListFormat format = null)
    {
        using var folder = new TempFolder();
        File.WriteAllBytes(folder[name], bytes);
        var list = new WordList(language is null ? Alphabet.Any : Alphabet.Of(language));
        list.Add(folder[name], format ?? new ListFormat());
        return list;
    }
}
