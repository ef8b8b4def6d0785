using Islands.Search.Planning;
using Islands.Search.Work;

namespace Islands.Cluster.Coordination;

/// <summary>What the coordinator knows of one node. Its totals outlast its leaving and joining again.</summary>
internal sealed class NodeState(string name)
{
    private long moves;
    private long shapedRegions;
    private long filledTiles;

    /// <summary>Its results that changed the best page.</summary>
    private int improvements;

    /// <summary>The points that it took off a page that was already finished.</summary>
    private double gain;

    /// <summary>The search time of its earlier stays, times its islands.</summary>
    private double earlierIslandSeconds;

    /// <summary>The search time at which it came, while it is there.</summary>
    private TimeSpan? arrivedAt;

    public string Name { get; } = name;

    public List<IslandState> Islands { get; } = [];

    public bool IsPresent => arrivedAt is not null;

    /// <summary>The time that its islands have spent on work, without the waits for it.</summary>
    public double BusySeconds { get; set; }

    /// <inheritdoc cref="NodeStatus.CopyAge"/>
    public double? CopyAge { get; set; }

    /// <summary>Begins a stay, with no islands yet.</summary>
    public void Arrive(TimeSpan now)
    {
        arrivedAt = now;
        Islands.Clear();
    }

    public void Depart(TimeSpan now)
    {
        earlierIslandSeconds = IslandSecondsAt(now);
        arrivedAt = null;
        CopyAge = null;
    }

    /// <summary>Credits it with a result, from the job's progress before and after that was taken in.</summary>
    public void Credit(PlannedWork work, WorkResult result, SearchProgress before, SearchProgress after)
    {
        moves += result.Moves;
        if (after.ShowsOtherPageThan(before))
        {
            improvements += work.Item is FillRegion ? 0 : 1;
            gain += before.IsFinished ? before.Penalty - after.Penalty : 0;
        }

        // Later work builds on these, whether or not the best page has changed.
        if (work is { IsGroundwork: true, Item: FillRegion })
            filledTiles++;
        else if (work is { IsGroundwork: true, Item: not WordWork })
            shapedRegions++;
    }

    public NodeStatus Status(TimeSpan now)
    {
        double speed = IsPresent ? Islands.Sum(island => island.Speedometer.Speed ?? 0) : 0;
        var leases = Islands.Select(island => island.Lease).OfType<Lease>();
        Area[] areas = [.. leases.Select(lease => lease.Copy.Work.Area)];
        double islandSeconds = IslandSecondsAt(now);
        return new NodeStatus(Name, Islands.Count, IsPresent, moves, speed, improvements, Math.Round(gain, 2), areas)
        {
            ShapedRegions = shapedRegions,
            FilledTiles = filledTiles,
            IsSlow = IsPresent && Islands.Count > 0 && Islands.TrueForAll(island => island.Pace.IsSlow),
            BusySeconds = BusySeconds,
            BusyShare = islandSeconds > 0 ? Math.Min(1, BusySeconds / islandSeconds) : null,
            CopyAge = CopyAge,
        };
    }

    private double IslandSecondsAt(TimeSpan now) =>
        earlierIslandSeconds + Islands.Count * ((now - arrivedAt)?.TotalSeconds ?? 0);
}
