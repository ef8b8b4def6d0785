namespace Islands.Cluster;

public enum JobPhase
{
    WaitingForNodes,
    Searching,
    Ended,
}

/// <summary>One node's part in a job.</summary>
/// <param name="Name">Its address, or "local".</param>
/// <param name="Islands">The islands it hosts.</param>
/// <param name="IsPresent">False once it has left or is out of reach.</param>
/// <param name="Moves">The moves of all its results.</param>
/// <param name="MovesPerSecond">Its islands' recent speeds, added up.</param>
/// <param name="Improvements">Its results that made the page better.</param>
/// <param name="Gain">The points it took off a mask that was already clean.</param>
/// <param name="Areas">Where its islands work now.</param>
public sealed record NodeStatus(
    string Name,
    int Islands,
    bool IsPresent,
    long Moves,
    double MovesPerSecond,
    int Improvements,
    double Gain,
    IReadOnlyList<Area> Areas);

/// <summary>A job at one moment, for the log, the progress bar and the status page.</summary>
public sealed record JobStatus(
    JobPhase Phase,
    double Penalty,
    int Flaws,
    long Moves,
    long Migrations,
    TimeSpan Elapsed,
    IReadOnlyList<NodeStatus> Nodes)
{
    /// <summary>Unknown if only a target or a stall ends the job.</summary>
    public TimeSpan? TimeLeft { get; init; }

    /// <summary>While a large page cools, how far it is, from 0 to 1. The best mask does not change meanwhile.</summary>
    public double? Cooled { get; init; }

    public int Islands => Nodes.Where(node => node.IsPresent).Sum(node => node.Islands);

    public double MovesPerSecond => Nodes.Sum(node => node.MovesPerSecond);
}
