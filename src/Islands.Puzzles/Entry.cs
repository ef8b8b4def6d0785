namespace Islands.Puzzles;

/// <summary>
/// A word of a mask with its answer, one character for each cell, and its clue, which is empty if there is none.
/// </summary>
public sealed record Entry(Word Word, string Answer, string Clue)
{
    /// <summary>
    /// The lengths of a phrase's parts, such as 3,5 for ICE CREAM or 2-2 for YO-YO. If they add up to the answer's
    /// length, the page marks where they meet.
    /// </summary>
    public string? Enumeration { get; init; }

    /// <summary>Whether edits must leave the answer in its place, with its clue.</summary>
    public bool IsLocked { get; init; }

    /// <summary>A typed text as a clue: on one line, trimmed, and with its accents joined to their letters.</summary>
    public static string TidyClue(string text) => Lists.Clues.Tidy(text);
}
