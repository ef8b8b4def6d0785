namespace Islands.Cluster.Coordination;

/// <summary>What the coordinator knows of one node. Its totals outlast its leaving and joining again.</summary>
internal sealed class NodeState(string name)
{
    public string Name { get; } = name;

    public List<IslandState> Islands { get; } = [];

    public bool IsPresent { get; set; }

    public long Moves { get; set; }

    /// <summary>Its results that changed the best page.</summary>
    public int Improvements { get; set; }

    /// <summary>The points that it took off a page that was already finished.</summary>
    public double Gain { get; set; }

    public NodeStatus Status()
    {
        double speed = IsPresent ? Islands.Sum(island => island.Speedometer.Speed ?? 0) : 0;
        Area[] areas = [.. Islands.Select(island => island.Lease).OfType<Lease>().Select(lease => lease.Work.Area)];
        return new NodeStatus(Name, Islands.Count, IsPresent, Moves, speed, Improvements, Math.Round(Gain, 2), areas);
    }
}
