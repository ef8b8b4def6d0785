using Islands.Search.Planning;

namespace Islands.Cluster.Coordination;

internal sealed class IslandState(NodeState node, int number)
{
    public NodeState Node { get; } = node;

    public Lease? Lease { get; set; }

    public Speedometer Speedometer { get; } = new();

    public bool HasEnded { get; set; }

    public override string ToString() => $"island {number + 1} on {Node.Name}";
}
