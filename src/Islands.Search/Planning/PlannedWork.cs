using Islands.Search.Work;

namespace Islands.Search.Planning;

/// <summary>Work that is handed out, with what its plan does when it comes back or is lost.</summary>
/// <param name="Item">What the island gets.</param>
/// <param name="Area">Where on the page it works.</param>
/// <param name="TakeIn">Takes what is good in a checked result, and says whether there was any.</param>
internal sealed record PlannedWork(WorkItem Item, Area Area, Func<WorkResult, bool> TakeIn)
{
    public Action? WhenLost { get; init; }

    /// <summary>Whether its result brings the job on even if the best page stands still, as while a page cools.</summary>
    public bool IsGroundwork { get; init; }
}
