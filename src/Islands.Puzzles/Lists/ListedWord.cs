namespace Islands.Puzzles.Lists;

/// <summary>A word as a file spells it. The line is 0 where it would not help.</summary>
internal readonly record struct ListedWord(int Line, string Text, double? Score, string[] Clues)
{
    /// <summary>Why the file itself says not to use it.</summary>
    public string? Fault { get; init; }

    public Doubts Doubts { get; init; }

    /// <summary>Its reader has chosen its clues, and it is of no use without one.</summary>
    public bool IsFromDictionary { get; init; }
}
