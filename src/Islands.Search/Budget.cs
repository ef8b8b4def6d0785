namespace Islands.Search;

/// <summary>
/// The moves and the time that one piece of work may use. The clock starts when the budget is created, and
/// cancellation counts as running out of time.
/// </summary>
internal sealed class Budget(long moves, TimeSpan time, TimeProvider clock, CancellationToken cancellation = default)
{
    private readonly long startTimestamp = clock.GetTimestamp();

    public long MovesMade { get; private set; }

    public TimeSpan Elapsed => clock.GetElapsedTime(startTimestamp);

    internal long MovesLeft => moves - MovesMade;

    internal bool IsSpent => MovesLeft <= 0 || TimeShare >= 1;

    /// <summary>The share of the time that is used up.</summary>
    internal double TimeShare
    {
        get
        {
            if (cancellation.IsCancellationRequested || time <= TimeSpan.Zero)
                return 1;
            return Elapsed / time;
        }
    }

    /// <summary>The share of the time or of the moves that is used up, whichever is larger.</summary>
    internal double ShareSpent => Math.Max(TimeShare, MovesMade / (double)moves);

    /// <summary>A budget with no time limit.</summary>
    public static Budget OfMoves(long moves) => new(moves, TimeSpan.MaxValue, TimeProvider.System);

    internal void Spend(long count) => MovesMade += count;
}
