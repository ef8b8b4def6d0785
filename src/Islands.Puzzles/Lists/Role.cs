namespace Islands.Puzzles.Lists;

/// <summary>What a column of a list holds. A count is a score.</summary>
internal enum Role
{
    Other,
    Answer,
    Clue,
    Score,
}
