namespace Islands.Search.Planning;

/// <summary>What a planner knows of one island. The carrier keeps it, and shows it with each call for work.</summary>
internal sealed class IslandPace
{
    /// <summary>Whether it is much slower than the rest, or silent. The plan then does not count on it.</summary>
    public bool IsSlow { get; set; }
}
