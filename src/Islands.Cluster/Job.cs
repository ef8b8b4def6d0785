namespace Islands.Cluster;

/// <summary>When a job ends: at the first of these that is met.</summary>
/// <param name="Time">Search time, counted from when enough nodes are there.</param>
/// <param name="Moves">Proposed moves, over all islands.</param>
/// <param name="Target">A penalty that is good enough.</param>
/// <param name="Stall">Time without an improvement.</param>
public sealed record StopConditions(TimeSpan? Time = null, long? Moves = null, double? Target = null, TimeSpan? Stall = null)
{
    /// <summary>
    /// Enough to get close to the best on a small page, and to get a clean mask on the largest: 5 s at 20×20, 250 s at 1000×1000.
    /// </summary>
    public static TimeSpan DefaultTime(Grid layout) =>
        TimeSpan.FromSeconds(Math.Max(1, Math.Round(Math.Sqrt(layout.Count(Cell.Free)) / 4)));
}

/// <summary>One mask to be made.</summary>
public sealed record Job(Grid Layout, Rules Rules, StopConditions Stop, ulong Seed)
{
    /// <summary>A mask to start from, which must complete the layout.</summary>
    public Grid? Draft { get; init; }

    public Algorithm Algorithm { get; init; }

    /// <summary>Parameters of a thesis algorithm, each as <c>name=value</c>.</summary>
    public IReadOnlyList<string> Settings { get; init; } = [];

    /// <summary>The clock starts once this many nodes are there, the coordinator's own included.</summary>
    public int MinNodes { get; init; } = 1;
}

/// <summary>How far a job has come: what a checkpoint keeps, and what a job ends with.</summary>
/// <param name="Mask">The best mask so far.</param>
/// <param name="Seed">The job's seed.</param>
/// <param name="Moves">Moves made and reported.</param>
/// <param name="Elapsed">Search time used.</param>
/// <param name="LastImprovement">The search time at which the mask last improved.</param>
public sealed record Progress(Grid Mask, ulong Seed, long Moves, TimeSpan Elapsed, TimeSpan LastImprovement);
