using System.Diagnostics;

namespace Islands.Search;

/// <summary>The moves and the time that one piece of work may use.</summary>
internal sealed class Budget(long moves, TimeSpan time, CancellationToken cancellation = default)
{
    private readonly long started = Stopwatch.GetTimestamp();

    public long MovesMade { get; private set; }

    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(started);

    internal long MovesLeft => moves - MovesMade;

    internal bool IsSpent => MovesLeft <= 0 || TimeShare >= 1;

    /// <summary>The share of the time that is used up.</summary>
    internal double TimeShare => cancellation.IsCancellationRequested || time <= TimeSpan.Zero ? 1 : Elapsed / time;

    internal double ShareSpent => Math.Max(TimeShare, MovesMade / (double)moves);

    public static Budget OfMoves(long moves) => new(moves, TimeSpan.MaxValue);

    internal void Spend(long count) => MovesMade += count;
}
