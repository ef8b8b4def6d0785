namespace Islands.Search.Annealing;

/// <summary>A change in cost for each of the three <see cref="Moves"/> at a cell, in hundredths of a point.</summary>
internal readonly record struct MoveCosts(long Flip, long SwapRight, long SwapDown);
