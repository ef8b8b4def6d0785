namespace Islands.Cluster.Hosting;

/// <summary>
/// A clock that leaves out the time in which this process stood still, as after SIGSTOP or on a frozen machine. It
/// notices that from a gap between two readings, so it must be read many times a second.
/// </summary>
internal sealed class RunningTime(TimeProvider real) : TimeProvider
{
    /// <summary>A shorter gap may be a garbage collection or a busy machine.</summary>
    private static readonly TimeSpan ShortestPause = TimeSpan.FromSeconds(2);

    private readonly Lock gate = new();
    private long lastReading = real.GetTimestamp();
    private long pausedTicks;

    public override long TimestampFrequency => real.TimestampFrequency;

    /// <summary>The sum of all pauses so far.</summary>
    public TimeSpan Paused
    {
        get
        {
            using var _ = gate.EnterScope();
            TakeReading();
            return real.GetElapsedTime(0, pausedTicks);
        }
    }

    public override long GetTimestamp()
    {
        using var _ = gate.EnterScope();
        TakeReading();
        return lastReading - pausedTicks;
    }

    private void TakeReading()
    {
        long now = real.GetTimestamp();
        if (real.GetElapsedTime(lastReading, now) >= ShortestPause)
            pausedTicks += now - lastReading;
        lastReading = now;
    }
}
