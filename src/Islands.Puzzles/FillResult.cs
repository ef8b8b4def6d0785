namespace Islands.Puzzles;

/// <summary>A puzzle, or else why there is none, with a line for each slot or word length at fault.</summary>
public sealed record FillResult(Puzzle? Puzzle, string Reason, IReadOnlyList<string> Faults);
