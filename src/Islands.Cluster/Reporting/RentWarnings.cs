using Islands.Cluster.Checkpoints;
using Serilog;

namespace Islands.Cluster.Reporting;

/// <summary>Tells whoever pays for the machines, once each, where the money or the time will not do.</summary>
internal sealed class RentWarnings(PageRequest job, ILogger log)
{
    /// <summary>A node is named once it has been slow for this long, since any can be slow for a moment.</summary>
    private static readonly TimeSpan SlowForLong = TimeSpan.FromSeconds(2);

    private readonly Dictionary<string, TimeSpan> slowSince = [];
    private readonly HashSet<string> namedNodes = [];
    private readonly HashSet<string> nodesWithStaleCopy = [];
    private bool hasWarnedOfIslands;
    private bool hasWarnedOfTime;

    public void CheckIslands(JobStatus status)
    {
        if (hasWarnedOfIslands || status.Islands < status.UsefulIslands)
            return;

        hasWarnedOfIslands = true;
        log.Warning(
            "More machines would not help: in its time, this page has use for about {Useful}, "
            + "and there are {Present:N0}",
            Counted.Of(status.UsefulIslands, "island"),
            status.Islands);
    }

    /// <summary>A job with no time of the user's own goes on until it has a page, and needs no warning.</summary>
    public void CheckTime(JobStatus status, TimeSpan? firstPageIn)
    {
        if (hasWarnedOfTime || job.Time - status.Elapsed is not { } left || !(firstPageIn > left))
            return;

        hasWarnedOfTime = true;
        log.Warning(
            "The time may not be enough: the first page needs about {Needed} more, and {Left} are left. "
            + "Add machines, or give it a longer --time; with --checkpoint, it goes on where it was",
            Durations.Format(firstPageIn.Value),
            Durations.Format(left));
    }

    public void CheckNodes(JobStatus status)
    {
        foreach (var node in status.Nodes)
        {
            CheckCopy(node);
            if (!node.IsSlow)
            {
                slowSince.Remove(node.Name);
                continue;
            }

            slowSince.TryAdd(node.Name, status.Elapsed);
            if (status.Elapsed - slowSince[node.Name] >= SlowForLong && !namedNodes.Contains(node.Name))
                Name(node, status);
        }
    }

    private void CheckCopy(NodeStatus node)
    {
        if (!(node.CopyAge > CheckpointCopy.StaleAge.TotalSeconds) || nodesWithStaleCopy.Contains(node.Name))
            return;

        nodesWithStaleCopy.Add(node.Name);
        log.Warning(
            "Node {Node} has fallen {Age} behind with its copy of the checkpoint; is its link slow?",
            node.Name,
            Durations.Format(TimeSpan.FromSeconds(node.CopyAge.Value)));
    }

    private void Name(NodeStatus node, JobStatus status)
    {
        namedNodes.Add(node.Name);
        if (node.MovesPerSecond == 0)
        {
            log.Warning("Node {Node} takes work and does not answer; the job does not wait for it", node.Name);
            return;
        }

        var others = status.Nodes.Where(other => other is { IsPresent: true, IsSlow: false }).ToList();
        double typical = others.Sum(other => other.MovesPerSecond) / Math.Max(1, others.Sum(other => other.Islands));
        log.Warning(
            "Node {Node} is much slower than the rest, at {Speed}/s for each island against {Typical}/s; "
            + "the job does not wait for it",
            node.Name,
            Counted.Of((long)(node.MovesPerSecond / node.Islands), "move"),
            Counted.Of((long)typical, "move"));
    }
}
