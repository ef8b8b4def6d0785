namespace Islands.Puzzles.Index;

/// <summary>A word's class of quality. A lexicon sorts the words of each length in this order.</summary>
internal enum Tier
{
    /// <summary>A word of the theme pool. The solver prefers it, and may take it back like any other.</summary>
    Pool,

    /// <summary>Nothing speaks against the word.</summary>
    Sound,

    /// <summary>The word has no clue, or none that fits.</summary>
    Unclued,

    /// <summary>The word is a name or an abbreviation, is rare or coarse, or has no fair clue.</summary>
    Obscure,

    /// <summary>The word appears in an earlier puzzle, or shares its stem with a reserved word.</summary>
    Recurring,

    /// <summary>A theme word or a pinned word. The solver neither places nor removes it.</summary>
    Reserved,
}
