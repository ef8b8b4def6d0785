using Islands.Cluster.Coordination;
using Islands.Cluster.Hosting;
using Serilog;

namespace Islands.Cluster;

/// <summary>
/// The node that runs jobs: the coordinator with its own islands, alone in this process or at the head of a cluster.
/// It runs one job at a time.
/// </summary>
/// <param name="islands">The islands that it hosts itself.</param>
/// <param name="network">
/// Where workers can join it, or null to work alone. It must pass <see cref="Network.Check"/> before the host listens.
/// </param>
/// <param name="log">Hears the story of each job.</param>
public sealed class CoordinatorHost(int islands, Network? network, ILogger log) : IAsyncDisposable
{
    private readonly CoordinatorNode node = new(islands, network, log);

    /// <summary>Guards <see cref="isRunningJob"/>.</summary>
    private readonly Lock gate = new();
    private bool isRunningJob;
    private bool hasCheckedNetwork;

    /// <summary>Set by cancelling a job and by disposal. Both stop the host's islands for good.</summary>
    private volatile bool hasEnded;

    public static int MostIslands => Coordinator.MostIslandsOnNode;

    /// <summary>The running job, or the last one.</summary>
    public JobStatus? Status() => node.Current?.Status();

    public Progress? Progress() => node.Current?.Progress();

    /// <summary>Whether the last job was suspended or superseded, so that nothing of it is to be delivered.</summary>
    internal bool HasLeftJobUnfinished => node.HasLeftJobUnfinished;

    /// <summary>Whether a job runs here that workers can join, or that needs none.</summary>
    internal bool IsServing =>
        node.Current is { Ended.IsCompleted: false } && (network is null || node.Address is not null);

    /// <summary>Runs a job to its end. Cancelling ends it early with the best mask, and this host with it.</summary>
    /// <exception cref="InputException">The host cannot run the job, or the checkpoint is another job's.</exception>
    public async Task<Progress> RunAsync(Job job, CheckpointFile? checkpoint, CancellationToken cancellation)
    {
        var setup = new JobSetup { Checkpoint = checkpoint, Quorum = new Quorum(job.MinNodes) };
        var coordinator = await RunExclusivelyAsync(job.ToRequest(), setup, cancellation);
        return coordinator.Progress();
    }

    /// <summary>Makes a page as <see cref="Generator"/> does, with the islands of every worker that joins.</summary>
    /// <param name="request">The page to make. Workers get its words from here.</param>
    /// <param name="checkpoint">Where progress is saved, and resumed from.</param>
    /// <param name="minNodes">The clock starts once this many nodes are there, this one included.</param>
    /// <param name="cancellation">Ends the job early with the best page so far, and this host with it.</param>
    /// <exception cref="InputException">
    /// The request fails its <see cref="PageRequest.Check"/>, the host cannot run it, or the checkpoint is another
    /// job's.
    /// </exception>
    public Task<GeneratedPage> GenerateAsync(
        PageRequest request,
        CheckpointFile? checkpoint = null,
        int minNodes = 1,
        CancellationToken cancellation = default) =>
        MakePageAsync(request, new JobSetup { Checkpoint = checkpoint, Quorum = new Quorum(minNodes) }, cancellation);

    public ValueTask DisposeAsync()
    {
        hasEnded = true;
        return node.DisposeAsync();
    }

    /// <summary>Like <see cref="GenerateAsync"/>, with all that the tool can set.</summary>
    internal async Task<GeneratedPage> MakePageAsync(
        PageRequest request, JobSetup setup, CancellationToken cancellation)
    {
        request.Check();
        var coordinator = await RunExclusivelyAsync(request, setup, cancellation);
        return coordinator.Result();
    }

    /// <summary>Refuses a job that cannot or must not start, and keeps other jobs out while this one runs.</summary>
    private async Task<Coordinator> RunExclusivelyAsync(
        PageRequest request, JobSetup setup, CancellationToken cancellation)
    {
        CheckIslandsAndNodes(setup.Quorum.Nodes);
        setup.Checkpoint?.CheckIsFor(request);
        BeginJob();
        try
        {
            CheckNetworkOnce();
            using var interruption = cancellation.Register(() => hasEnded = true);
            var run = new JobRun(request.WithoutEndlessTime(), setup, node, network, log);
            return await run.ToEndAsync(islands, cancellation);
        }
        finally
        {
            EndJob();
        }
    }

    /// <summary>With any of these faults, a job would wait for ever.</summary>
    private void CheckIslandsAndNodes(int minNodes)
    {
        if (islands < 0 || islands > MostIslands)
            throw new InputException($"a host has from 0 to {MostIslands} islands, not {islands}");
        if (network is null && islands == 0)
            throw new InputException("a host with 0 islands needs a network, so that workers can do the search");
        if (network is null && minNodes > 1)
            throw new InputException($"waiting for {minNodes} nodes needs a network, so that workers can join");
    }

    private void BeginJob()
    {
        using var _ = gate.EnterScope();
        if (hasEnded)
            throw new InputException("the host has ended, as a job was cancelled or it was disposed; make a new one");
        if (isRunningJob)
            throw new InputException("the host is already running a job; await that one first, or use another host");
        isRunningJob = true;
    }

    private void EndJob()
    {
        using var _ = gate.EnterScope();
        isRunningJob = false;
    }

    /// <summary>The check tries out the port, so it would fail once this host is listening there.</summary>
    private void CheckNetworkOnce()
    {
        if (network is null || hasCheckedNetwork)
            return;
        if (network.Listen is null)
            throw new InputException("a host's network needs a Listen address; to work alone, pass no network");

        network.Check();
        hasCheckedNetwork = true;
    }
}
