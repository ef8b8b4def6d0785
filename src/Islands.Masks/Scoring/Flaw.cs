namespace Islands.Masks;

/// <summary>
/// Why a mask is not acceptable: first the four violations, then what makes it unclean, then the breaches of a limit.
/// </summary>
public enum FlawKind
{
    UncoveredLetter,
    OverlappedLetter,
    WordUnderTwoLetters,
    OpenStart,
    UncluedLetter,
    CutOffLetters,
    ForbiddenClueCell,
    WordTooShort,
    WordTooLong,
    ClusterTooLarge,
    TooManyDoubleCells,
    ChainTooLong,
    TooManyClueCells,
    TooManyUncrossedLetters,
}

/// <summary>One thing wrong with a mask, and where. A word's flaw lies at its clue cell.</summary>
public readonly record struct Flaw(FlawKind Kind, Position At)
{
    public bool IsViolation => Kind <= FlawKind.OpenStart;

    public bool IsBreach => Kind >= FlawKind.ForbiddenClueCell;

    public string Description => Kind switch
    {
        FlawKind.UncoveredLetter => "the letter is in no word",
        FlawKind.OverlappedLetter => "the letter is in two words of one direction",
        FlawKind.WordUnderTwoLetters => "an arrow points at fewer than two letters",
        FlawKind.OpenStart => "the clue's word starts right after another letter",
        FlawKind.UncluedLetter => "the letter is in a run that has no clue",
        FlawKind.CutOffLetters => "the letters here are cut off from the rest",
        FlawKind.ForbiddenClueCell => "the rules do not allow this kind of clue cell",
        FlawKind.WordTooShort => "the clue's word is shorter than the rules allow",
        FlawKind.WordTooLong => "the clue's word is longer than the rules allow",
        FlawKind.ClusterTooLarge => "the cluster is larger than the rules allow",
        FlawKind.ChainTooLong => "the chain of knight's steps that starts here is longer than the rules allow",
        FlawKind.TooManyClueCells => "from here on, there are more clue cells than the rules allow",
        FlawKind.TooManyUncrossedLetters => "more uncrossed letters stand in a row from here than the rules allow",
        _ => "from here on, there are more double clue cells than the rules allow",
    };

    public override string ToString() => $"{At}: {Description}";
}
