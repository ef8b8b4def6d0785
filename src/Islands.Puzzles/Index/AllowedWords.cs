namespace Islands.Puzzles.Index;

/// <summary>What the solver may resort to. Each step adds to those before it.</summary>
internal enum AllowedWords
{
    None,
    Unclued,

    /// <summary>Obscure words, as long as no two cross.</summary>
    Apart,
    Obscure,
    Recurring,

    /// <summary>Words close together that share a stem or their only clue.</summary>
    Related,
}
