using Islands.Search.Work;

namespace Islands.Cluster.Coordination;

/// <summary>What the coordinator knows of one node. Its totals outlast its leaving and joining again.</summary>
internal sealed class NodeState(string name)
{
    private long shapedRegions;
    private long filledTiles;

    public string Name { get; } = name;

    public List<IslandState> Islands { get; } = [];

    public bool IsPresent { get; set; }

    public long Moves { get; set; }

    /// <summary>Its results that changed the best page.</summary>
    public int Improvements { get; set; }

    /// <summary>The points that it took off a page that was already finished.</summary>
    public double Gain { get; set; }

    /// <summary>Credits it with a result that later work builds on, whether or not the best page has changed.</summary>
    public void CreditGroundwork(WorkItem work)
    {
        if (work is FillRegion)
            filledTiles++;
        else if (work is not WordWork)
            shapedRegions++;
    }

    public NodeStatus Status()
    {
        double speed = IsPresent ? Islands.Sum(island => island.Speedometer.Speed ?? 0) : 0;
        var leases = Islands.Select(island => island.Lease).OfType<Lease>();
        Area[] areas = [.. leases.Select(lease => lease.Copy.Work.Area)];
        return new NodeStatus(Name, Islands.Count, IsPresent, Moves, speed, Improvements, Math.Round(Gain, 2), areas)
        {
            ShapedRegions = shapedRegions,
            FilledTiles = filledTiles,
            IsSlow = IsPresent && Islands.Count > 0 && Islands.TrueForAll(island => island.Pace.IsSlow),
        };
    }
}
