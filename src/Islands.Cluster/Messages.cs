namespace Islands.Cluster;

// Everything that crosses the wire. Hyperion cannot tell a changed record from the old one, so any change here needs a new
// islands.protocol in config/akka.conf. Grids travel as their codes in a byte[], which Hyperion copies in one go.

internal interface IWireMessage;

/// <summary>An island with nothing to do. It asks again until it gets work.</summary>
/// <param name="Island">Its number on its node, from 0.</param>
/// <param name="IslandsOnNode">How many islands that node hosts.</param>
/// <param name="Life">Differs after every restart of the island.</param>
internal sealed record WorkRequest(int Island, int IslandsOnNode, Guid Life) : IWireMessage;

/// <summary>A region of the elite, with all that an island needs to work on it.</summary>
internal sealed record Assignment : IWireMessage
{
    public required Guid Id { get; init; }

    /// <summary>An island keeps its population for as long as this stays the same.</summary>
    public required Guid Search { get; init; }

    public required ulong Seed { get; init; }

    public required string Rules { get; init; }

    public required int Algorithm { get; init; }

    /// <summary>Thesis settings, one per line.</summary>
    public required string Settings { get; init; }

    public required int Width { get; init; }

    public required int Height { get; init; }

    public required byte[] Layout { get; init; }

    /// <summary>The elite's cells, or none if the island is to start from nothing.</summary>
    public required byte[] Elite { get; init; }

    public required double DoubleAllowance { get; init; }

    public required int PopulationSize { get; init; }

    public required long FoundingMoves { get; init; }

    public required double MovesPerCell { get; init; }

    /// <summary>The stretch of a page's anneal to run; empty unless the page is molten.</summary>
    public required double CoolFrom { get; init; }

    public required double CoolTo { get; init; }

    public required long Moves { get; init; }

    /// <summary>Infinite if only the moves count.</summary>
    public required double Seconds { get; init; }

    /// <summary>Negative if there is none.</summary>
    public required double Target { get; init; }
}

/// <summary>An island's best mask for an assignment. It also asks for the next one.</summary>
internal sealed record WorkResult(
    WorkRequest From,
    Guid Assignment,
    byte[] Mask,
    double Penalty,
    long Moves,
    double Seconds,
    bool HasEnded) : IWireMessage;

/// <summary>The coordinator's farewell: the node may leave the cluster and wait for the next job.</summary>
internal sealed record JobEnded : IWireMessage;
