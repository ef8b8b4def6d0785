using Islands.Cluster.Coordination;
using Islands.Cluster.Hosting;
using Serilog;

namespace Islands.Cluster;

/// <summary>
/// The node that runs jobs: the coordinator with its own islands, alone in this process or at the head of a cluster.
/// </summary>
/// <param name="islands">The islands that it hosts itself.</param>
/// <param name="network">Where workers can join it, or null to work alone.</param>
/// <param name="log">Hears the story of each job.</param>
public sealed class CoordinatorHost(int islands, Network? network, ILogger log) : IAsyncDisposable
{
    /// <summary>How often the clock is looked at, which is how exactly a job ends on time.</summary>
    private static readonly TimeSpan TickInterval = TimeSpan.FromMilliseconds(25);

    private readonly CoordinatorNode node = new(islands, network, log);

    public static int MostIslands => Coordinator.MostIslandsOnNode;

    /// <summary>The running job, or the last one.</summary>
    public JobStatus? Status() => node.Current?.Status();

    public Progress? Progress() => node.Current?.Progress();

    /// <summary>Runs a job to its end. Cancelling ends it early with the best mask, and this host with it.</summary>
    public async Task<Progress> RunAsync(Job job, CheckpointFile? checkpoint, CancellationToken cancellation)
    {
        var coordinator = await RunToEndAsync(job.ToRequest(), checkpoint, job.MinNodes, cancellation);
        return coordinator.Progress();
    }

    /// <summary>Makes a page as <see cref="Generator"/> does, with the islands of every worker that joins.</summary>
    /// <param name="request">The page to make. Workers get its words from here.</param>
    /// <param name="checkpoint">Where progress is saved, and resumed from.</param>
    /// <param name="minNodes">The clock starts once this many nodes are there, this one included.</param>
    /// <param name="cancellation">Ends the job early with the best page so far, and this host with it.</param>
    /// <exception cref="InputException">The request fails its <see cref="PageRequest.Check"/>.</exception>
    public async Task<GeneratedPage> GenerateAsync(
        PageRequest request,
        CheckpointFile? checkpoint = null,
        int minNodes = 1,
        CancellationToken cancellation = default)
    {
        request.Check();
        var coordinator = await RunToEndAsync(request, checkpoint, minNodes, cancellation);
        return coordinator.Result();
    }

    public ValueTask DisposeAsync() => node.DisposeAsync();

    private async Task<Coordinator> RunToEndAsync(
        PageRequest request, CheckpointFile? checkpoint, int minNodes, CancellationToken cancellation)
    {
        var coordinator = new Coordinator(request, checkpoint?.Resumed, TimeProvider.System, log, minNodes);
        node.Serve(coordinator);
        var reporter = new JobReporter(request, coordinator.Progress, log, minNodes);
        reporter.Start(islands, checkpoint?.Resumed);
        if (coordinator.Warning is { } warning)
            log.Warning("{Warning}", warning);

        using var interruption = cancellation.Register(() =>
        {
            coordinator.Interrupt();
            node.StopIslands();
        });
        var ended = coordinator.Ended;
        if (!ended.IsCompleted)
            await node.KeepRunningAsync(coordinator);
        if (islands == 0)
            coordinator.AddIdleNode(Roster.LocalNode);

        var saving = checkpoint?.KeepSavingAsync(coordinator.Progress, ended, log) ?? Task.CompletedTask;
        while (await Task.WhenAny(ended, Task.Delay(TickInterval, CancellationToken.None)) != ended)
        {
            coordinator.Tick();
            reporter.Observe(coordinator.Status(), coordinator.LastImprover);
            await node.KeepRunningAsync(coordinator);
        }

        await saving;
        reporter.End(coordinator.Status(), await ended, isCluster: network is not null);
        return coordinator;
    }
}
