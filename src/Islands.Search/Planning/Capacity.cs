namespace Islands.Search.Planning;

/// <summary>The islands at hand, their measured moves per second if known, and the moves that are not handed out yet.</summary>
internal readonly record struct Capacity(int Islands, double? Speed, long MovesLeft);
