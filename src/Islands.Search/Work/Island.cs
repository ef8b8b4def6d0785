namespace Islands.Search.Work;

/// <summary>Does one piece of work after another on one thread, and keeps its population in between.</summary>
internal sealed class Island
{
    private (Guid Id, ISearch Search)? kept;

    public WorkResult Do(WorkItem work, CancellationToken cancellation) =>
        work.Do(this, new Budget(work.Moves, work.Time ?? TimeSpan.MaxValue, cancellation));

    /// <summary>The search that was begun under this id, or else a new one in its place.</summary>
    public ISearch Continue(Guid id, Func<ISearch> begin) => (kept?.Id == id ? kept : kept = (id, begin())).Value.Search;
}
