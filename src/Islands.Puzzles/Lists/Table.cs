namespace Islands.Puzzles.Lists;

/// <summary>A line, a row of a sheet or a JSON entry, in trimmed fields.</summary>
internal readonly record struct Row(int Line, string[] Fields)
{
    /// <summary>Parts the values of a JSON list within one field.</summary>
    public const char ListMark = '\u001F';

    public string this[int column] => (uint)column < (uint)Fields.Length ? Fields[column] : "";
}

/// <summary>Rows whose columns are still to be understood.</summary>
/// <param name="Kind">Its form, for the user.</param>
/// <param name="Rows">Can be gone through again and again.</param>
internal sealed record Table(string Kind, IEnumerable<Row> Rows)
{
    /// <summary>What parted the fields, if that is also a mark within clues.</summary>
    public string? Punctuation { get; init; }

    /// <summary>Whether the first row is known to hold the columns' names.</summary>
    public bool HasHeader { get; init; }

    /// <summary>Whether a header is usual even over a single column.</summary>
    public bool IsSheet { get; init; }
}
