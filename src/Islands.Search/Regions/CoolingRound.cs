namespace Islands.Search.Regions;

/// <summary>One round of a <see cref="CoolingPage"/>.</summary>
/// <param name="To">The progress of the anneal at its end.</param>
/// <param name="MovesPerCellAndIsland">A tile gets this many moves for each cell and each island that cools.</param>
internal readonly record struct CoolingRound(double To, double MovesPerCellAndIsland);
