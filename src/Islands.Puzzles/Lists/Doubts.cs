namespace Islands.Puzzles.Lists;

/// <summary>What an editor may hold against an answer.</summary>
[Flags]
internal enum Doubts : short
{
    None = 0,
    Name = 1,
    Abbreviation = 2,
    Rare = 4,

    /// <summary>Its clues are decent, but it has a sense that is not.</summary>
    Coarse = 8,
    Obscure = Name | Abbreviation | Rare | Coarse,

    /// <summary>Every clue that it has gives it away or belongs to another puzzle.</summary>
    UnfairClue = 16,
    LongClue = 32,
    NoClue = 64,

    /// <summary>An earlier puzzle of the series has it.</summary>
    Recurs = 128,
}
