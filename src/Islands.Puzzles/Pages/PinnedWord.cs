namespace Islands.Puzzles.Pages;

/// <summary>A whole word that a layout's <see cref="PinnedLetters"/> spell.</summary>
internal sealed record PinnedWord(Position Start, bool IsAcross, string Answer);
