namespace Islands.Search.Planning;

/// <summary>What a plan can count on, at one moment.</summary>
/// <param name="Islands">The islands that are there and can be kept busy.</param>
/// <param name="Speed">The moves per second of one, once that is measured.</param>
/// <param name="Spent">The moves made or handed out.</param>
/// <param name="MovesLeft">Those that may still be handed out.</param>
/// <param name="Elapsed">The search time used.</param>
internal readonly record struct Capacity(int Islands, double? Speed, long Spent, long MovesLeft, TimeSpan Elapsed);
