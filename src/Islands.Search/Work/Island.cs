using Islands.Puzzles.Index;

namespace Islands.Search.Work;

/// <summary>Does one piece of work after another on one thread, and keeps its population in between.</summary>
internal sealed class Island
{
    private KeptSearch? kept;

    /// <summary>The carrier sets this to the attachment of the job that the work belongs to.</summary>
    public Attachment? Attachment { get; set; }

    /// <summary>Times its work. A simulation gives each island a clock of its own.</summary>
    public TimeProvider Clock { get; init; } = TimeProvider.System;

    public Lexicon Lexicon =>
        Attachment?.Lexicon ?? throw new InvalidOperationException("the word list has not arrived");

    public WorkResult Do(WorkItem work, CancellationToken cancellation) =>
        work.Do(this, new Budget(work.Moves, work.Time ?? TimeSpan.MaxValue, Clock, cancellation));

    /// <summary>The search that was begun under this id, or else a new one in place of the last.</summary>
    public KeptSearch KeptSearchFor(Guid id, Func<ISearch> begin)
    {
        if (kept?.Id != id)
            kept = new KeptSearch(id, begin());
        return kept;
    }
}
