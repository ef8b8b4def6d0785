namespace Islands.Puzzles;

/// <summary>What a column of a word list holds.</summary>
public enum ColumnRole
{
    /// <summary>Something that is not read, such as an id or a date.</summary>
    Other,

    /// <summary>The word or phrase that goes into the cells.</summary>
    Answer,

    /// <summary>A clue for the answer. A list may have several such columns.</summary>
    Clue,

    /// <summary>A score or a count, on any scale. Higher is better.</summary>
    Score,
}
