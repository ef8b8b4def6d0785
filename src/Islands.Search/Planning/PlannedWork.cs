using Islands.Search.Work;

namespace Islands.Search.Planning;

/// <summary>Work that is handed out, with what its plan does when it comes back or is lost.</summary>
/// <param name="Item">What the island gets.</param>
/// <param name="Area">Where on the page it works.</param>
/// <param name="TakeIn">Takes what is good in a checked result, and says whether there was any.</param>
internal sealed record PlannedWork(WorkItem Item, Area Area, Func<WorkResult, bool> TakeIn)
{
    public Action? WhenLost { get; init; }

    /// <summary>
    /// Whether later work waits for it. Its result then brings the job on even if the best page stands still, and it is
    /// not left to a slow island.
    /// </summary>
    public bool IsGroundwork { get; init; }

    /// <summary>
    /// Whether it ends as soon as it succeeds, after a time that is mostly luck. Idle islands then race to do it.
    /// </summary>
    public bool IsRace { get; init; }

    /// <summary>The same work, with something more to do once its result is taken in.</summary>
    public PlannedWork Then(Action followUp) => this with
    {
        TakeIn = result =>
        {
            bool isKept = TakeIn(result);
            followUp();
            return isKept;
        },
    };
}
