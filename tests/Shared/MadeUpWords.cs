namespace Islands.Testing;

/// <summary>Word lists of no language, so that tests need none installed.</summary>
internal static class MadeUpWords
{
    /// <summary>
    /// Up to <paramref name="perLength"/> words of each length from 2 to 10. Some letters are more common than others,
    /// as in any language.
    /// </summary>
    public static HashSet<string> Of(int perLength, int seed = 1, string letters = "EEEEAAARRSSTTNILO")
    {
        var random = new Random(seed);
        string Word(int length) => new(random.GetItems(letters.AsSpan(), length));
        return [.. Enumerable.Range(2, 9).SelectMany(length => Enumerable.Repeat(length, perLength)).Select(Word)];
    }

    public static string Text(this IEnumerable<string> words) =>
        string.Join('\n', words.Order(StringComparer.Ordinal));
}
