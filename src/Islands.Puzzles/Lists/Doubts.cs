namespace Islands.Puzzles.Lists;

/// <summary>The reasons why an editor may not want an answer on the page.</summary>
[Flags]
internal enum Doubts : short
{
    None = 0,

    /// <summary>It is a proper name or a brand.</summary>
    Name = 1,

    Abbreviation = 2,

    /// <summary>Few solvers know it.</summary>
    Rare = 4,

    /// <summary>Its clues are decent, but it has a sense that is not.</summary>
    Coarse = 8,

    /// <summary>The doubts that are about the word itself, and not about its clues or its use.</summary>
    Obscure = Name | Abbreviation | Rare | Coarse,

    /// <summary>Every clue that it has gives it away or belongs to another puzzle.</summary>
    UnfairClue = 16,

    /// <summary>None of its clues fits a clue cell.</summary>
    LongClue = 32,

    /// <summary>It has no clue, although other answers do.</summary>
    NoClue = 64,

    /// <summary>An earlier puzzle of the series has it.</summary>
    Recurs = 128,
}
