namespace Islands.Search.Planning;

/// <summary>Keeps a job's time and moves, and says when a stop condition is met.</summary>
internal sealed class JobClock(PageRequest stop, SearchState? resumed, TimeProvider time)
{
    /// <summary>A mask that is not clean when time is up gets this much more, so that a very short run still delivers.</summary>
    private static readonly TimeSpan Overtime = TimeSpan.FromSeconds(0.6);

    private readonly TimeSpan before = resumed?.Elapsed ?? TimeSpan.Zero;
    private long? startedAt;
    private TimeSpan? stoppedAt;

    public bool IsRunning => startedAt is not null;

    public TimeSpan Elapsed => stoppedAt ?? before + (startedAt is { } start ? time.GetElapsedTime(start) : TimeSpan.Zero);

    public TimeSpan LastImprovement { get; private set; } = resumed?.LastImprovement ?? TimeSpan.Zero;

    public long Moves { get; set; } = resumed?.Moves ?? 0;

    /// <summary>Moves that are handed out and not yet reported.</summary>
    public long Promised { get; set; }

    public long MovesToHandOut => stop.Moves - Moves - Promised ?? long.MaxValue;

    public void Start() => startedAt = time.GetTimestamp();

    public void Stop() => stoppedAt = Elapsed;

    public void NoteImprovement() => LastImprovement = Elapsed;

    /// <summary>The time that work handed out now may take, if time counts.</summary>
    public TimeSpan? TimeForWork(bool isSettled) =>
        stop.Time - Elapsed is not { } left ? null
        : isSettled ? left
        : stop.RunsUntilFinished ? null
        : TimeSpan.FromTicks(Math.Min((left + Overtime).Ticks, Math.Max(left.Ticks, Overtime.Ticks / 4)));

    /// <summary>Why the job is over, or null if it is not. A settled mask needs no overtime.</summary>
    public string? StopReason(double penalty, bool isSettled, bool isDeliverable) =>
        isDeliverable && penalty <= stop.Target ? "the target is reached"
        : Moves >= stop.Moves ? "the moves are used up"
        : TimeForWork(isSettled) <= TimeSpan.Zero ? "time is up"
        : Moves > 0 && Elapsed - LastImprovement >= stop.Stall ? "the search has stalled"
        : null;

    public TimeSpan? TimeLeft(double movesPerSecond)
    {
        double? byTime = (stop.Time - Elapsed)?.TotalSeconds,
            byMoves = movesPerSecond > 0 ? (stop.Moves - Moves) / movesPerSecond : null;
        return new[] { byTime, byMoves }.Min() is { } seconds ? TimeSpan.FromSeconds(Math.Clamp(seconds, 0, int.MaxValue)) : null;
    }
}
