namespace Islands.Puzzles.Index;

/// <summary>
/// Which words the solver may use, from the strictest level to the most permissive. Each level also allows everything
/// that the levels before it allow.
/// </summary>
internal enum AllowedWords
{
    /// <summary>No compromise: only words of <see cref="Tier.Pool"/> and <see cref="Tier.Sound"/>.</summary>
    SoundOnly,

    /// <summary>Words without a usable clue.</summary>
    Unclued,

    /// <summary>Obscure words, as long as no two of them cross.</summary>
    ObscureApart,

    /// <summary>Obscure words anywhere.</summary>
    Obscure,

    /// <summary>Words of <see cref="Tier.Recurring"/>.</summary>
    Recurring,

    /// <summary>Words close together that share a stem or their only clue.</summary>
    Related,
}
