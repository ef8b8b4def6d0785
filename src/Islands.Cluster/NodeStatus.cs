namespace Islands.Cluster;

/// <summary>One node's part in a job.</summary>
/// <param name="Name">What it calls itself, by default its host's name, or "local".</param>
/// <param name="Islands">The islands it hosts.</param>
/// <param name="IsPresent">False once it has left or is out of reach.</param>
/// <param name="Moves">The moves of all its results.</param>
/// <param name="MovesPerSecond">Its islands' recent speeds, added up.</param>
/// <param name="Improvements">Its results that made the page better.</param>
/// <param name="Gain">The points it took off a mask that was already clean.</param>
/// <param name="Areas">Where its islands work now.</param>
public sealed record NodeStatus(
    string Name,
    int Islands,
    bool IsPresent,
    long Moves,
    double MovesPerSecond,
    int Improvements,
    double Gain,
    IReadOnlyList<Area> Areas)
{
    /// <summary>Its results that cooled a large page, or shaped a mask for words.</summary>
    internal long ShapedRegions { get; init; }

    /// <summary>Its results that put words on a page that was not finished.</summary>
    internal long FilledTiles { get; init; }

    /// <summary>Whether all its islands are far slower than the rest, or silent.</summary>
    internal bool IsSlow { get; init; }

    /// <summary>The time that its islands have spent on work, added up.</summary>
    internal double BusySeconds { get; init; }

    /// <summary>That time as a share of the time for which its islands were there. Null if there was none.</summary>
    internal double? BusyShare { get; init; }

    /// <summary>The age in seconds of its copy of the checkpoint, if it keeps one.</summary>
    internal double? CopyAge { get; init; }
}
