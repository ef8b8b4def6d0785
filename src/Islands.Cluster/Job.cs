using Islands.Puzzles;

namespace Islands.Cluster;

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

    internal WordList? Words { get; init; }

    /// <inheritdoc cref="PageRequest.MigrateEvery"/>
    internal TimeSpan? MigrateEvery { get; init; }

    internal int? RepeatDistance { get; init; }

    /// <summary>Whether the time to stop holds only once a page with words is finished.</summary>
    internal bool RunsUntilFinished { get; init; }

    /// <summary>The part of the job that the search knows.</summary>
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
        MigrateEvery = MigrateEvery,
        Words = Words,
        RepeatDistance = RepeatDistance,
        RunsUntilFinished = RunsUntilFinished,
    };
}
