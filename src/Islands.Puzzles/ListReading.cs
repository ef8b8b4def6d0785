using Islands.Puzzles.Lists;

namespace Islands.Puzzles;

/// <summary>How one file or folder was read: its form, some of its entries, and what was skipped.</summary>
public sealed class ListReading
{
    /// <summary>How many entries at the start of the list all become examples.</summary>
    private const int LeadingExamples = 3;

    /// <summary>Later examples are the entries whose number is a power of this: the 8th, 64th, 512th, …</summary>
    private const int ExampleSpacingFactor = 8;

    private readonly List<ListEntry> examples = [];
    private readonly OrderedDictionary<string, SkippedEntries> skippedByReason = [];
    private long nextSpacedExample = ExampleSpacingFactor;

    internal ListReading(string path, IReadOnlyList<ListSource> sources)
    {
        Path = path;
        Sources = sources;
    }

    /// <summary>The file or folder, as it was named.</summary>
    public string Path { get; }

    /// <summary>The lists in it: one, or one for each visible sheet or packed file.</summary>
    public IReadOnlyList<ListSource> Sources { get; }

    /// <summary>The number of entries that gave an answer. An answer that is listed twice counts twice.</summary>
    public int Words { get; private set; }

    /// <summary>A few of those entries: the first ones, and then others at growing distances.</summary>
    public IReadOnlyList<ListEntry> Examples => examples;

    /// <summary>The entries that gave no answer, grouped by reason in the order of first occurrence.</summary>
    public IReadOnlyList<SkippedEntries> Skipped => skippedByReason.Values;

    /// <summary>The form, encoding and columns in a few words, for a message.</summary>
    public string Summary => string.Join(" and ", Sources.Select(SummaryOf));

    internal WordListReport Report
    {
        get
        {
            string? firstSkipped = Skipped.Count == 0 ? null : Skipped[0].First[0].ToString();
            return new WordListReport(Words, Skipped.Sum(group => group.Count), firstSkipped);
        }
    }

    /// <summary>Records an entry that gave an answer.</summary>
    internal void Count(ListedWord word, string answer, string[] clues)
    {
        Words++;
        bool isSpacedExample = Words == nextSpacedExample;
        if (isSpacedExample)
            nextSpacedExample *= ExampleSpacingFactor;
        if (Words <= LeadingExamples || isSpacedExample)
            examples.Add(new ListEntry(word.Line, answer, word.Score, [.. clues]));
    }

    /// <summary>Records an entry that gave no answer.</summary>
    internal void Skip(ListedWord word, string reason)
    {
        if (!skippedByReason.TryGetValue(reason, out var group))
        {
            group = new SkippedEntries(reason);
            skippedByReason.Add(reason, group);
        }

        group.Add(word);
    }

    private static string SummaryOf(ListSource source)
    {
        List<string> parts = [source.Kind];
        if (source.Encoding is not null)
            parts.Add(source.Encoding);
        if (source.Columns is { Count: > 1 })
            parts.Add($"columns {ListFormat.FormatColumns(source.Columns)}");
        if (source.Heading.Count > 0)
            parts.Add($"under {InputException.Quote(source.Heading[^1])}");
        return string.Join(", ", parts);
    }
}
