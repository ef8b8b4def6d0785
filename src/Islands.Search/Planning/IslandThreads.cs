using Islands.Search.Work;

namespace Islands.Search.Planning;

/// <summary>Carries a planner's work to islands on threads of this process.</summary>
internal sealed class IslandThreads(Planner planner, int islands, CancellationToken cancellation) : IDisposable
{
    /// <summary>An idle island looks this often whether time is up.</summary>
    private static readonly TimeSpan IdleInterval = TimeSpan.FromMilliseconds(25);

    private readonly object gate = new();
    private readonly CancellationTokenSource stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);

    public Task RunAsync()
    {
        if (planner.ReasonNotToStart is not null)
            return Task.CompletedTask;

        planner.Clock.Start();
        var token = stop.Token;
        Task StartThread() => Task.Factory.StartNew(
            () => Serve(token), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        return Task.WhenAll(Enumerable.Range(0, islands).Select(_ => StartThread()));
    }

    public SearchProgress Progress()
    {
        lock (gate)
            return planner.Progress;
    }

    /// <summary>The source is left to the collector, since an island may still be about to cancel it.</summary>
    public void Dispose() => stop.Cancel();

    private void Serve(CancellationToken token)
    {
        var island = new Island { Attachment = planner.Attachment };
        try
        {
            while (AwaitWork(token) is { } work)
            {
                var result = island.Do(work.Item, token);
                lock (gate)
                {
                    planner.Accept(work, result);
                    Monitor.PulseAll(gate);
                }
            }
        }
        finally
        {
            // Whether the job is over or this island has failed, the others end too.
            stop.Cancel();
        }
    }

    /// <summary>Null once the job is over.</summary>
    private PlannedWork? AwaitWork(CancellationToken token)
    {
        lock (gate)
        {
            while (!token.IsCancellationRequested && planner.StopReason is null)
            {
                if (planner.Next(islands) is { } work)
                    return work;
                Monitor.Wait(gate, IdleInterval);
            }

            return null;
        }
    }
}
