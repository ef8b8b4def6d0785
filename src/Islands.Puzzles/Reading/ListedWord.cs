namespace Islands.Puzzles.Reading;

/// <summary>
/// A word as a file spells it. The line is 0 where it would not help. A word from a dictionary of clues is of no use without one.
/// </summary>
internal readonly record struct ListedWord(int Line, string Text, double? Score, string[] Clues, bool NeedsClue = false)
{
    /// <summary>Why the file itself says not to use it.</summary>
    public string? Fault { get; init; }
}
