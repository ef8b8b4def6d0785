using Islands.Puzzles.Index;

namespace Islands.Search.Work;

/// <summary>Does one piece of work after another on one thread, and keeps its population in between.</summary>
internal sealed class Island
{
    private (Guid Id, ISearch Search)? kept;
    private long movesSinceMigrant;

    /// <summary>
    /// The carrier sets this to the <see cref="Planning.Planner.Attachment"/> of the job that the work belongs to.
    /// </summary>
    public Attachment? Attachment { get; set; }

    public Lexicon Lexicon => Attachment?.Lexicon ?? throw new InvalidOperationException("the word list has not arrived");

    public WorkResult Do(WorkItem work, CancellationToken cancellation) =>
        work.Do(this, new Budget(work.Moves, work.Time ?? TimeSpan.MaxValue, cancellation));

    /// <summary>
    /// Goes on with the search that was begun under this id, which gets the migrant if it has made so many moves since the last.
    /// Or else begins a new one in its place, from the draft.
    /// </summary>
    public (Grid Mask, bool HasEnded) Continue(
        Guid id, Func<ISearch> begin, Grid? draft, (Grid? Mask, long Period) migrant, Budget budget, double? target)
    {
        bool isNew = kept?.Id != id, isDue = !isNew && movesSinceMigrant >= migrant.Period;
        var search = (isNew ? kept = (id, begin()) : kept)!.Value.Search;
        var mask = search.Work(isNew ? draft : isDue ? migrant.Mask : null, budget, target);
        movesSinceMigrant = (isNew || isDue ? 0 : movesSinceMigrant) + budget.MovesMade;
        return (mask, search.HasEnded);
    }
}
