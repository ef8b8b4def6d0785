using Islands.Search.Work;

namespace Islands.Cluster.Actors;

/// <summary>
/// Lets a node stop one island's work from another thread. The island cannot hear a message while it works, and the
/// order to stop may even overtake the work that it is meant for.
/// </summary>
internal sealed class WorkStopper
{
    private readonly Lock gate = new();
    private Guid lastStopped;
    private Guid running;
    private CancellationTokenSource? source;

    /// <summary>Runs an assignment with a token that its <see cref="Stop"/>, or the node's own, cancels.</summary>
    public WorkResult Run(Guid assignment, Func<CancellationToken, WorkResult> work, CancellationToken nodeCancellation)
    {
        using var own = CancellationTokenSource.CreateLinkedTokenSource(nodeCancellation);
        lock (gate)
        {
            running = assignment;
            source = own;
            if (lastStopped == assignment)
                own.Cancel();
        }

        try
        {
            return work(own.Token);
        }
        finally
        {
            lock (gate)
                source = null;
        }
    }

    public void Stop(Guid assignment)
    {
        lock (gate)
        {
            lastStopped = assignment;
            if (running == assignment)
                source?.Cancel();
        }
    }
}
