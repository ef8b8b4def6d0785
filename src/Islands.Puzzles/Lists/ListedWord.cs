namespace Islands.Puzzles.Lists;

/// <summary>One entry as a reader finds it in a file, before it is spelled as an answer.</summary>
/// <param name="Line">Its line or row, counted from 1, or 0 where that would not help the user.</param>
/// <param name="Text">The word as the file spells it.</param>
/// <param name="Score">Its score or count, on any scale.</param>
/// <param name="Clues">Its clues as the file gives them.</param>
internal readonly record struct ListedWord(int Line, string Text, double? Score, string[] Clues)
{
    /// <summary>Why the file itself rules it out, in words that complete "the entry …".</summary>
    public string? Fault { get; init; }

    public Doubts Doubts { get; init; }

    /// <summary>Whether its reader has already chosen and ordered its clues. It is then useless without one.</summary>
    public bool IsFromDictionary { get; init; }

    /// <summary>An entry that the file itself rules out.</summary>
    public static ListedWord Rejected(int line, string text, string fault) =>
        new(line, text, Score: null, Clues: []) { Fault = fault };
}
