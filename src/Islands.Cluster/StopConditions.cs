namespace Islands.Cluster;

/// <summary>A job ends at the first of these that is met or, with none, after <see cref="DefaultTime"/>.</summary>
/// <param name="Time">Search time, counted from when enough nodes are there.</param>
/// <param name="Moves">Proposed moves, over all islands.</param>
/// <param name="Target">A penalty that is good enough.</param>
/// <param name="Stall">Time without an improvement.</param>
public sealed record StopConditions(
    TimeSpan? Time = null, long? Moves = null, double? Target = null, TimeSpan? Stall = null)
{
    /// <summary>
    /// Enough to get close to the best on a small page, and to get a clean mask on the largest: 5 s at 20×20, and 250 s
    /// at 1000×1000.
    /// </summary>
    public static TimeSpan DefaultTime(Grid layout) => PageRequest.DefaultTime(layout);
}
