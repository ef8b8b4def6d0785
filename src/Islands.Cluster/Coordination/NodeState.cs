namespace Islands.Cluster.Coordination;

internal sealed class NodeState(string name)
{
    public string Name { get; } = name;

    public List<IslandState> Islands { get; } = [];

    public bool IsPresent { get; set; }

    public long Moves { get; set; }

    public int Improvements { get; set; }

    public double Gain { get; set; }

    public NodeStatus Status() =>
        new(
            Name,
            Islands.Count,
            IsPresent,
            Moves,
            IsPresent ? Islands.Sum(island => island.Speedometer.Speed ?? 0) : 0,
            Improvements,
            Math.Round(Gain, 2),
            [.. Islands.Select(island => island.Lease).OfType<Lease>().Select(lease => lease.Work.Area)]);
}
