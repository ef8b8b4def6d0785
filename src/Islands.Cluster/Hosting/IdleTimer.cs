namespace Islands.Cluster.Hosting;

/// <summary>Cancels a worker once it has had no job for some time, or when the user does.</summary>
internal sealed class IdleTimer : IDisposable
{
    /// <summary>A timer cannot be set for much longer.</summary>
    private static readonly TimeSpan LongestLimit = TimeSpan.FromDays(45);

    private readonly Lock gate = new();
    private readonly CancellationTokenSource source;
    private readonly TimeSpan limit;
    private bool hasJob;
    private bool isDisposed;

    /// <param name="limit">May be <see cref="Timeout.InfiniteTimeSpan"/>.</param>
    /// <param name="cancellation">The user's.</param>
    public IdleTimer(TimeSpan limit, CancellationToken cancellation)
    {
        this.limit = limit < LongestLimit ? limit : LongestLimit;
        source = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        Token = source.Token;
        source.CancelAfter(this.limit);
    }

    public CancellationToken Token { get; }

    public void NoteJobBegan()
    {
        using var _ = gate.EnterScope();
        hasJob = true;
        if (!isDisposed)
            source.CancelAfter(Timeout.InfiniteTimeSpan);
    }

    /// <summary>A session in which the node was never taken on counts as idle time.</summary>
    public void NoteSessionEnded()
    {
        using var _ = gate.EnterScope();
        if (hasJob)
            source.CancelAfter(limit);
        hasJob = false;
    }

    public void Dispose()
    {
        using var _ = gate.EnterScope();
        isDisposed = true;
        source.Dispose();
    }
}
