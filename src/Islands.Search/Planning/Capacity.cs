namespace Islands.Search.Planning;

/// <summary>What a plan can count on, at one moment.</summary>
/// <param name="Islands">The islands that are there and can be kept busy.</param>
/// <param name="Speed">The moves per second of one, once that is measured.</param>
/// <param name="Spent">The moves made or handed out.</param>
/// <param name="MovesToHandOut">Those that the job's limit on moves still allows.</param>
/// <param name="Elapsed">The search time used.</param>
internal readonly record struct Capacity(int Islands, double? Speed, long Spent, long MovesToHandOut, TimeSpan Elapsed);
