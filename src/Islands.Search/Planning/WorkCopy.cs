using Islands.Search.Work;

namespace Islands.Search.Planning;

/// <summary>
/// A piece of work as one island holds it. Other islands may hold copies of the same work with other seeds. The first
/// result counts, and the other copies are stopped.
/// </summary>
internal sealed class WorkCopy(PlannedWork work, WorkItem item, IslandPace island, TimeSpan issuedAt)
{
    public PlannedWork Work { get; } = work;

    /// <summary>What the island gets.</summary>
    public WorkItem Item { get; } = item;

    public IslandPace Island { get; } = island;

    /// <summary>The job's search time when it was handed out.</summary>
    public TimeSpan IssuedAt { get; } = issuedAt;

    /// <summary>Whether another copy has won. The island still reports back, and its result is dropped.</summary>
    public bool IsStopped { get; private set; }

    /// <summary>The carrier sets this, to tell the island to stop.</summary>
    public Action? WhenStopped { get; set; }

    public void Stop()
    {
        IsStopped = true;
        WhenStopped?.Invoke();
    }
}
