using Islands.Search.Planning;

namespace Islands.Cluster.Coordination;

/// <summary>What the coordinator knows of one island.</summary>
internal sealed class IslandState(NodeState node, int number)
{
    public NodeState Node { get; } = node;

    /// <summary>The work that it holds, if any.</summary>
    public Lease? Lease { get; set; }

    /// <summary>How to reach it, while it waits for work.</summary>
    public IslandAddress? Waiting { get; set; }

    public Speedometer Speedometer { get; } = new();

    /// <inheritdoc cref="Search.Work.WorkResult.HasEnded"/>
    public bool HasEnded { get; set; }

    public override string ToString() => $"island {number + 1} on {Node.Name}";
}

/// <param name="Life">Differs after every restart of the island.</param>
/// <param name="Send">Delivers work to it.</param>
internal sealed record IslandAddress(Guid Life, Action<Assignment> Send);
