namespace Islands.Cluster;

/// <summary>
/// One bare mask to be made. It is a short form of <see cref="PageRequest"/>, which can describe any job and is run
/// with <see cref="CoordinatorHost.GenerateAsync"/>.
/// </summary>
public sealed record Job(Grid Layout, Rules Rules, StopConditions Stop, ulong Seed)
{
    /// <summary>A mask to start from, which must complete the layout.</summary>
    public Grid? Draft { get; init; }

    public Algorithm Algorithm { get; init; }

    /// <summary>Parameters of a thesis algorithm, each as <c>name=value</c>.</summary>
    public IReadOnlyList<string> Settings { get; init; } = [];

    /// <summary>The clock starts once this many nodes are there, the coordinator's own included.</summary>
    public int MinNodes { get; init; } = 1;

    internal PageRequest ToRequest() => new(Layout)
    {
        Rules = Rules,
        Draft = Draft,
        Seed = Seed,
        Time = Stop.Time,
        Moves = Stop.Moves,
        Target = Stop.Target,
        Stall = Stop.Stall,
        Algorithm = Algorithm,
        Settings = Settings,
    };
}
