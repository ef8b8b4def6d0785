using Islands.Cluster.Coordination;
using Islands.Search.Planning;

namespace Islands.Cluster;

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

    /// <inheritdoc cref="SearchProgress.Cooled"/>
    public double? Cooled { get; init; }

    /// <inheritdoc cref="SearchProgress.Filled"/>
    internal double? Filled { get; init; }

    internal Stage Stage { get; init; }

    /// <summary>Why the clock stands still, if it does before the end.</summary>
    internal WaitReason? Waiting { get; init; }

    /// <summary>Null until the job has ended.</summary>
    internal JobEnd? End { get; init; }

    /// <summary>In a job with words, the page that is being shaped or filled, if one is.</summary>
    internal AttemptProgress? Attempt { get; init; }

    internal static IEnumerable<string> StageNames => Enum.GetNames<Stage>();

    internal string StageName => Stage.ToString();

    /// <summary>How far the shaping, filling or cooling is, from 0 to 1. Other stages have no set end.</summary>
    internal double? StageDone => Attempt?.Done ?? Cooled;

    /// <summary>The cause of the end, as scripts get it.</summary>
    internal string? EndName => End?.Cause.ToString().ToLowerInvariant();

    internal bool IsSuperseded => End?.Cause == EndedBy.Takeover;

    /// <summary>The migrations of which the page kept something.</summary>
    internal long Accepted { get; init; }

    /// <summary>More islands than this would gain next to nothing.</summary>
    internal int UsefulIslands { get; init; }

    internal int BusyIslands => Nodes.Sum(node => node.Areas.Count);

    internal bool HasPenalty => Moves > 0 && Filled is not 0;

    internal bool IsFinished => Flaws == 0 && Filled is (null or 1);

    public int Islands => Nodes.Where(node => node.IsPresent).Sum(node => node.Islands);

    public double MovesPerSecond => Nodes.Sum(node => node.MovesPerSecond);
}
