namespace Islands.Puzzles.Lists;

/// <summary>A list that is split into rows and fields, before it is known what each column holds.</summary>
/// <param name="Kind">Its form, in words for the user.</param>
/// <param name="Rows">Its rows, which can be enumerated more than once.</param>
internal sealed record Table(string Kind, IEnumerable<Row> Rows)
{
    /// <summary>The sign between the fields of a text file, if there is one.</summary>
    public string? Separator { get; init; }

    /// <summary>The separator of the fields, if it may also be punctuation at which a clue was split.</summary>
    public string? Punctuation { get; init; }

    /// <summary>Whether the first row is known to hold the columns' names.</summary>
    public bool HasHeader { get; init; }

    /// <summary>Whether it comes from a spreadsheet, where a header is usual even over a single column.</summary>
    public bool IsSheet { get; init; }
}
