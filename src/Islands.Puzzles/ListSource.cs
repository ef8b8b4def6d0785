using Islands.Puzzles.Lists;

namespace Islands.Puzzles;

/// <summary>One list within a file: the whole file, one sheet of a workbook, or one file of an archive.</summary>
public sealed class ListSource
{
    internal ListSource(string kind, IEnumerable<ListedWord> words)
    {
        Kind = kind;
        Words = words;
    }

    /// <summary>Its form, in words for the user, such as "fields between tabs" or "WordNet".</summary>
    public string Kind { get; internal set; }

    /// <summary>The name of its encoding. Null for a workbook, WordNet or a built-in list.</summary>
    public string? Encoding { get; internal set; }

    /// <summary>What each column was taken to hold, or null if the form has no columns.</summary>
    public IReadOnlyList<ColumnRole>? Columns { get; internal init; }

    /// <summary>The lines above the entries: any titles, and then the header.</summary>
    public IReadOnlyList<string> Heading { get; internal init; } = [];

    /// <summary>Its entries. Most forms parse them lazily, during the enumeration.</summary>
    internal IEnumerable<ListedWord> Words { get; }

    /// <summary>Which of names and abbreviations can be told by their capitals in this list.</summary>
    internal Doubts MarkedByCapitals { get; init; }

    /// <summary>The code of its language, if its form tells that.</summary>
    internal string? Language { get; init; }
}
