using Islands.Search.Planning;

namespace Islands.Cluster.Coordination;

internal sealed class IslandState(NodeState node, int number)
{
    public NodeState Node { get; } = node;

    public Lease? Lease { get; set; }

    /// <summary>While it waits for work: its life, and how to send it some.</summary>
    public (Guid Life, Action<Assignment> Send)? Waiting { get; set; }

    public Speedometer Speedometer { get; } = new();

    public bool HasEnded { get; set; }

    public override string ToString() => $"island {number + 1} on {Node.Name}";
}
