using Islands.Search.Planning;
using Islands.Search.Work;

namespace Islands.Cluster.Coordination;

/// <summary>What the coordinator knows of one island.</summary>
internal sealed class IslandState(NodeState node, int number, IslandPace pace)
{
    public NodeState Node { get; } = node;

    public int Number { get; } = number;

    public IslandPace Pace { get; } = pace;

    /// <summary>The work that it holds, if any.</summary>
    public Lease? Lease { get; set; }

    /// <summary>How to reach it, while it waits for work.</summary>
    public IslandAddress? Waiting { get; set; }

    public Speedometer Speedometer { get; } = new();

    /// <inheritdoc cref="Search.Work.WorkResult.HasEnded"/>
    public bool HasEnded { get; set; }

    /// <summary>
    /// The speed that is shown includes the network and the wait for a core. The planner does not use this one, because
    /// it would shrink visits until they were all waiting.
    /// </summary>
    public void NoteResult(WorkResult result, TimeSpan roundTrip)
    {
        Speedometer.Add(result.Moves, Math.Max(result.Seconds, roundTrip.TotalSeconds));
        Node.BusySeconds += Math.Min(result.Seconds, roundTrip.TotalSeconds);
    }

    public override string ToString() => $"island {Number + 1} on {Node.Name}";
}

/// <param name="Life">Differs after every restart of the island.</param>
/// <param name="Send">Delivers work to it, or the order to stop that work.</param>
internal sealed record IslandAddress(Guid Life, Action<IWireMessage> Send);
