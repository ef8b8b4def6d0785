namespace Islands.Search.Planning;

/// <summary>How far a search has come: all that is needed to resume it.</summary>
internal sealed record SearchState(Grid Mask, long Moves, TimeSpan Elapsed, TimeSpan LastImprovement);
