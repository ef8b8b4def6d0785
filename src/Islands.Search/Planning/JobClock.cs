namespace Islands.Search.Planning;

/// <summary>Keeps a job's time and moves, and says when a stop condition is met.</summary>
internal sealed class JobClock(PageRequest request, SearchState? resumed, TimeProvider time)
{
    /// <summary>A mask that is not clean in time gets this much more, so a very short run still delivers.</summary>
    private static readonly TimeSpan Overtime = TimeSpan.FromSeconds(0.6);

    /// <summary>Work in overtime lasts at most this long, so that there is room for a few pieces in a row.</summary>
    private static readonly TimeSpan OvertimeWork = Overtime / 4;

    private readonly TimeSpan? timeLimit = request.TimeLimit;
    private TimeSpan elapsedBeforeStart = resumed?.Elapsed ?? TimeSpan.Zero;
    private long? startedAt;

    public bool IsRunning => startedAt is not null;

    public TimeSpan Elapsed => elapsedBeforeStart + SinceStart;

    public TimeSpan LastImprovement { get; private set; } = resumed?.LastImprovement ?? TimeSpan.Zero;

    /// <summary>Moves that are made and reported.</summary>
    public long Moves { get; set; } = resumed?.Moves ?? 0;

    /// <summary>Moves that are handed out and not yet reported.</summary>
    public long Promised { get; set; }

    public long MovesToHandOut => request.Moves - Moves - Promised ?? long.MaxValue;

    private TimeSpan SinceStart => startedAt is { } start ? time.GetElapsedTime(start) : TimeSpan.Zero;

    /// <summary>Starts the clock, or lets it go on from where it was stopped.</summary>
    public void Start() => startedAt ??= time.GetTimestamp();

    public void Stop()
    {
        elapsedBeforeStart = Elapsed;
        startedAt = null;
    }

    public void NoteImprovement() => LastImprovement = Elapsed;

    /// <summary>The share of the job's moves or of the given time that is spent, whichever is more.</summary>
    public double ShareSpent(double plannedSeconds) =>
        Math.Max(Moves / (double?)request.Moves ?? 0, Elapsed.TotalSeconds / plannedSeconds);

    /// <summary>The time that work handed out now may take, if time counts.</summary>
    public TimeSpan? TimeForWork(bool mayEndOnTime)
    {
        if (timeLimit - Elapsed is not { } left)
            return null;
        if (mayEndOnTime)
            return left;
        if (request.RunsUntilFinished)
            return null;

        long wanted = Math.Max(left.Ticks, OvertimeWork.Ticks);
        return TimeSpan.FromTicks(Math.Min(wanted, (left + Overtime).Ticks));
    }

    /// <summary>Why the job is over, or null if it is not.</summary>
    public JobEnd? End(double penalty, bool mayEndOnTime, bool isDeliverable)
    {
        if (isDeliverable && penalty <= request.Target)
            return new JobEnd(EndedBy.Target, "the target is reached");
        if (Moves >= request.Moves)
            return new JobEnd(EndedBy.Moves, "the moves are used up");
        if (TimeForWork(mayEndOnTime) <= TimeSpan.Zero)
            return new JobEnd(EndedBy.Time, "time is up");
        if (Moves > 0 && Elapsed - LastImprovement >= request.Stall)
            return new JobEnd(EndedBy.Stall, "the search has stalled");
        return null;
    }

    /// <summary>Null if only a target or a stall ends the job.</summary>
    public TimeSpan? TimeLeft(double movesPerSecond)
    {
        double? byTime = (timeLimit - Elapsed)?.TotalSeconds;
        double? byMoves = movesPerSecond > 0 ? (request.Moves - Moves) / movesPerSecond : null;
        double? seconds = new[] { byTime, byMoves }.Min();
        return seconds is null ? null : TimeSpan.FromSeconds(Math.Clamp(seconds.Value, 0, int.MaxValue));
    }
}
