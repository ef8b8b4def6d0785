namespace Islands.Puzzles.Pages;

/// <summary>How much a <see cref="Remark"/> matters, from least to most.</summary>
internal enum RemarkWeight
{
    LowScore,
    Obscure,
    Coarse,
    RecurringOrCrossingObscure,
    NoClue,
    SharedStemOrClue,
    ClueTooLong,
    UnfairClue,
    OwnWordWithoutClue,
    Banned,
}
