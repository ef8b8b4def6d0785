namespace Islands.Puzzles.Lists;

/// <summary>
/// How often WordNet's tagged texts have each word in each sense. A line of cntlist.rev is <c>sense-key sense-number
/// count</c>. Hundreds of its sense numbers disagree with the index, so only the key identifies a sense:
/// <c>word%type:file:id:head-word:head-id</c>.
/// </summary>
internal sealed class WordNetTagCounts
{
    private readonly Dictionary<SenseKey, int> counts = [];

    public WordNetTagCounts(string text)
    {
        foreach (string line in text.Split('\n'))
        {
            if (line.TrimEnd().Split(' ') is [var keyField, _, var countField]
                && ParseKey(keyField) is { } key
                && int.TryParse(countField, out int count))
            {
                counts[key] = count;
            }
        }
    }

    /// <summary>The count of a word in one sense, or null if the file has none.</summary>
    /// <param name="word">The word in small letters.</param>
    /// <param name="sense">One of its senses.</param>
    /// <param name="senses">All senses of that part of speech, by their offset.</param>
    public int? CountOf(string word, WordNetSense sense, Dictionary<int, WordNetSense> senses)
    {
        var head = sense.HeadOffset is { } offset ? senses.GetValueOrDefault(offset) : null;
        string headWord = head?.Words[0].ToLowerInvariant() ?? "";
        int headId = head?.WordIds[0] ?? 0;

        // A sense may have the word twice, as in "Earth" and "earth".
        for (int i = 0; i < sense.Words.Length; i++)
        {
            if (!sense.Words[i].Equals(word, StringComparison.OrdinalIgnoreCase))
                continue;
            var key = new SenseKey(word, sense.KeyType, sense.SourceFile, sense.WordIds[i], headWord, headId);
            if (counts.TryGetValue(key, out int count))
                return count;
        }

        return null;
    }

    private static SenseKey? ParseKey(string text)
    {
        if (text.Split('%', ':') is not [var word, var type, var file, var id, var headWord, var headId])
            return null;
        string bareHeadWord = WordNetDataFile.WithSpaces(WordNetDataFile.WithoutMarker(headWord));
        return new SenseKey(
            WordNetDataFile.WithSpaces(word), Number(type), Number(file), Number(id), bareHeadWord, Number(headId));
    }

    /// <summary>A sense without a head has an empty field for its id.</summary>
    private static int Number(string field) => int.TryParse(field, out int number) ? number : 0;

    private readonly record struct SenseKey(string Word, int Type, int File, int Id, string HeadWord, int HeadId);
}
