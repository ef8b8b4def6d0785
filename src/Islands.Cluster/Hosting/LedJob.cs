using Islands.Cluster.Checkpoints;
using Islands.Cluster.Coordination;

namespace Islands.Cluster.Hosting;

/// <summary>The job that a host's actors serve.</summary>
/// <param name="Coordinator">Hands out its work.</param>
/// <param name="Succession">Null without a cluster.</param>
/// <param name="Checkpoints">Null without a cluster.</param>
internal sealed record LedJob(
    Coordinator Coordinator, Succession? Succession = null, CheckpointPacker? Checkpoints = null)
{
    /// <summary>Whether it has ended here and is to be finished later or elsewhere.</summary>
    public bool IsLeftUnfinished { get; set; }
}
