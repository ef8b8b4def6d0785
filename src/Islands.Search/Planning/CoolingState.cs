namespace Islands.Search.Planning;

/// <summary>A large page that is not the best yet, and how far its anneal has come, from 0 to 1.</summary>
internal sealed record CoolingState(Grid Mask, double Done);
