namespace Islands.Puzzles;

/// <summary>
/// A word of a mask with its answer, one character for each cell, and its clue, which is empty if there is none.
/// </summary>
public sealed record Entry(Word Word, string Answer, string Clue);
