namespace Islands.Puzzles;

/// <summary>A puzzle, or else the reason why there is none and, a line each, the slots or word lengths at fault.</summary>
public sealed record FillResult(Puzzle? Puzzle, string Reason, IReadOnlyList<string> Faults);
