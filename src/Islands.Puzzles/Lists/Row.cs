namespace Islands.Puzzles.Lists;

/// <summary>A line of text, a row of a sheet or a JSON entry, split into trimmed fields.</summary>
internal readonly record struct Row(int Line, string[] Fields)
{
    /// <summary>Separates the values of a JSON list within one field. It is ASCII's unit separator.</summary>
    public const char ListSeparator = '\u001F';

    /// <summary>
    /// The fields as a spreadsheet shows them, such as "50%" for 0.5, or null if that changes none. An item is null
    /// where it cannot be told.
    /// </summary>
    public string?[]? Shown { get; init; }

    /// <summary>The fields that are not empty.</summary>
    public IEnumerable<string> FilledFields => Fields.Where(value => value.Length > 0);

    /// <summary>The field in this column, or "" if the row has no such column.</summary>
    public string this[int column] => column >= 0 && column < Fields.Length ? Fields[column] : "";
}
