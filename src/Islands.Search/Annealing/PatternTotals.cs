namespace Islands.Search.Annealing;

/// <summary>The running totals of a <see cref="Pattern"/>.</summary>
/// <param name="Tally">The penalty, and the defects that do not depend on the arrows.</param>
/// <param name="Words">The number of runs of two or more letters.</param>
/// <param name="Clues">The number of clue cells.</param>
internal readonly record struct PatternTotals(Tally Tally, int Words, int Clues);
