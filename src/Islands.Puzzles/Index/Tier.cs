namespace Islands.Puzzles.Index;

/// <summary>How welcome a word is. A lexicon has its words in this order.</summary>
internal enum Tier
{
    Sound,

    /// <summary>It has no clue, or none that fits.</summary>
    Unclued,
    Obscure,

    /// <summary>An earlier puzzle has it, or it shares its stem with a reserved word.</summary>
    Recurring,

    /// <summary>A theme word or a pinned one. The solver neither places it nor takes it back.</summary>
    Reserved,
}
