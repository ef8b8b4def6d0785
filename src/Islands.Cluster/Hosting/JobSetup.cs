using Islands.Cluster.Coordination;

namespace Islands.Cluster.Hosting;

/// <summary>How a host is to run a job, beyond what its request says about the page.</summary>
internal sealed record JobSetup
{
    /// <summary>Where progress is saved, and resumed from.</summary>
    public CheckpointFile? Checkpoint { get; init; }

    public Quorum Quorum { get; init; } = Quorum.One;

    /// <summary>Whether an interrupted job is to be resumed, so that a standby must not take it for finished.</summary>
    public bool SuspendsWhenStopped { get; init; }

    /// <summary>Set where a standby continues the job of a coordinator that it has lost.</summary>
    public Takeover? Takeover { get; init; }

    public Progress? Resumed => Takeover?.Progress ?? Checkpoint?.Resumed;
}

/// <summary>What a standby knows of the job when it takes over.</summary>
/// <param name="From">The address of the coordinator that it has lost.</param>
/// <param name="Seed">The job's seed.</param>
/// <param name="Progress">Its latest copy of the checkpoint, if it has had one.</param>
internal sealed record Takeover(string From, ulong Seed, Progress? Progress);
