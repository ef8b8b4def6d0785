namespace Islands.Puzzles.Lists;

/// <summary>How one path was read.</summary>
internal sealed class ListReading(string path, IReadOnlyList<ListSource> sources)
{
    private const int ExamplesOfEachReason = 5;

    public string Path { get; } = path;

    public IReadOnlyList<ListSource> Sources { get; } = sources;

    public int Words { get; private set; }

    /// <summary>Entries from the start of the list, and ever more rarely from further on.</summary>
    public List<(int Line, string Answer, double? Score, string[] Clues)> Examples { get; } = [];

    /// <summary>By reason: how many entries were skipped, and the first few.</summary>
    public OrderedDictionary<string, (int Count, List<ListedWord> First)> Skipped { get; } = [];

    public WordListReport Report =>
        new(Words, Skipped.Values.Sum(reason => reason.Count), Skipped.Count == 0
            ? null
            : Place(Skipped.GetAt(0).Value.First[0]));

    /// <summary>Its form, encoding and columns in a few words.</summary>
    public string Gist =>
        string.Join(" and ", Sources.Select(source => string.Join(", ", new[]
        {
            source.Kind,
            source.Encoding,
            source.Columns is [_, _, ..] columns ? $"columns {ListFormat.Spelled(columns)}" : null,
            source.Heading.Count > 0 ? $"under {InputException.Quote(source.Heading[^1])}" : null,
        }.OfType<string>())));

    public static string Place(ListedWord word) =>
        (word.Line > 0 ? $"line {word.Line}, " : "") + InputException.Quote(word.Text.Trim());

    public void Count(ListedWord word, string answer, string[] clues)
    {
        if (++Words <= 3 || (int.IsPow2(Words) && int.Log2(Words) % 3 == 0))
            Examples.Add((word.Line, answer, word.Score, clues));
    }

    public void Skip(ListedWord word, string reason)
    {
        var (count, first) = Skipped.GetValueOrDefault(reason, (0, []));
        if (count < ExamplesOfEachReason)
            first.Add(word);
        Skipped[reason] = (count + 1, first);
    }
}
