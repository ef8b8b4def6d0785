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
        IslandPace[] paces = [.. Enumerable.Range(0, islands).Select(_ => planner.AddIsland())];
        Task StartThread(IslandPace pace) => Task.Factory.StartNew(
            () => Serve(pace, token), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        return Task.WhenAll(paces.Select(StartThread));
    }

    public SearchProgress Progress()
    {
        lock (gate)
            return planner.Progress;
    }

    public SearchState State()
    {
        lock (gate)
            return planner.State();
    }

    /// <summary>The source is left to the collector, since an island may still be about to cancel it.</summary>
    public void Dispose() => stop.Cancel();

    private void Serve(IslandPace pace, CancellationToken token)
    {
        var island = new Island { Attachment = planner.Attachment };
        try
        {
            bool isRunning = true;
            while (isRunning)
                isRunning = DoNextWork(island, pace, token);
        }
        finally
        {
            // Whether the job is over or this island has failed, the others end too.
            stop.Cancel();
        }
    }

    /// <summary>False once the job is over.</summary>
    private bool DoNextWork(Island island, IslandPace pace, CancellationToken token)
    {
        using var stopWork = CancellationTokenSource.CreateLinkedTokenSource(token);
        if (AwaitWork(pace, whenStopped: stopWork.Cancel, token) is not { } copy)
            return false;

        var result = island.Do(copy.Item, stopWork.Token);
        lock (gate)
        {
            planner.Accept(copy, result);
            Monitor.PulseAll(gate);
        }

        return true;
    }

    /// <summary>Null once the job is over.</summary>
    private WorkCopy? AwaitWork(IslandPace pace, Action whenStopped, CancellationToken token)
    {
        lock (gate)
        {
            while (!token.IsCancellationRequested && planner.End is null)
            {
                if (planner.Next(pace) is { } copy)
                {
                    copy.WhenStopped = whenStopped;
                    return copy;
                }

                Monitor.Wait(gate, IdleInterval);
            }

            return null;
        }
    }
}
