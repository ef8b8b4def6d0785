namespace Islands.Search.Work;

/// <summary>The mask that an island made of a <see cref="WorkItem"/>, and what that took.</summary>
internal record WorkResult(Grid Mask, double Penalty, long Moves, double Seconds)
{
    /// <summary>The island's algorithm has met a break condition of its own, and wants no more work.</summary>
    public bool HasEnded { get; init; }
}
