using Islands.Puzzles.Languages;

namespace Islands.Puzzles.Lists;

/// <summary>A list, opened.</summary>
/// <param name="Kind">Its form, for the user.</param>
/// <param name="Words">Its entries, read as they are asked for.</param>
internal sealed record ListSource(string Kind, IEnumerable<ListedWord> Words)
{
    /// <summary>Null for a workbook.</summary>
    public string? Encoding { get; init; }

    /// <summary>Null if the form has no columns.</summary>
    public Role[]? Columns { get; init; }

    /// <summary>Whether its ordinary words are, so that capitals mark names and abbreviations.</summary>
    public bool IsInSmallLetters { get; init; }

    /// <summary>The code of its language, if its form tells that.</summary>
    public string? Language { get; init; }

    /// <summary>The titles and the header that stand above the entries.</summary>
    public IReadOnlyList<string> Heading { get; init; } = [];
}
