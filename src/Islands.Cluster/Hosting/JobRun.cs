using Islands.Cluster.Checkpoints;
using Islands.Cluster.Coordination;
using Islands.Cluster.Reporting;
using Islands.Search.Planning;
using Serilog;

namespace Islands.Cluster.Hosting;

/// <summary>One job on a <see cref="CoordinatorHost"/>, from start to end: its clock, log and saving.</summary>
internal sealed class JobRun(PageRequest request, JobSetup setup, CoordinatorNode node, Network? network, ILogger log)
{
    /// <summary>How often the clock is looked at, which is how exactly a job ends on time.</summary>
    private static readonly TimeSpan TickInterval = TimeSpan.FromMilliseconds(25);

    private readonly RunningTime time = new(TimeProvider.System);

    /// <param name="islands">Those of the host itself.</param>
    /// <param name="cancellation">Ends the job early, and stops the host's islands for good.</param>
    public async Task<Coordinator> ToEndAsync(int islands, CancellationToken cancellation)
    {
        // The loop below can wait for the coordinator's lock, and that must not look like a pause of the process.
        await using var pulse = new Timer(_ => time.GetTimestamp(), null, TickInterval, TickInterval);

        var job = Prepare();
        var coordinator = job.Coordinator;
        node.Serve(job);
        var reporter = new JobReporter(request, coordinator.Progress, log, setup.Quorum);
        reporter.Start(islands, coordinator.Status().UsefulIslands, setup.Resumed);
        if (coordinator.Warning is { } warning)
            log.Warning("{Warning}", warning);

        using var interruption = cancellation.Register(() =>
        {
            coordinator.Interrupt();
            node.StopIslands();
        });
        if (!coordinator.Ended.IsCompleted)
            await node.KeepRunningAsync(coordinator);
        if (islands == 0)
            coordinator.AddIdleNode(Roster.LocalNode);

        using var stopAnnouncing = new CancellationTokenSource();
        var announcing = BeginTermAsync(job, stopAnnouncing.Token);
        var saving = setup.Checkpoint?.KeepSavingAsync(() => ProgressToSave(job), coordinator.Ended, log);
        await WatchAsync(coordinator, reporter);
        await stopAnnouncing.CancelAsync();
        await announcing;
        await (saving ?? Task.CompletedTask);

        var end = await coordinator.Ended;
        bool isSuspended = end.Cause == EndedBy.Interrupt && setup.SuspendsWhenStopped;
        job.IsLeftUnfinished = isSuspended || end.Cause == EndedBy.Takeover;
        reporter.End(coordinator.Status(), end, isCluster: network is not null);
        if (isSuspended)
            log.Information("Suspended; the same command goes on from {File}", setup.Checkpoint?.Path);
        return coordinator;
    }

    /// <summary>Null unless the job is surely this coordinator's, since a successor may use the same file.</summary>
    private static Progress? ProgressToSave(LedJob job) =>
        job.Succession is { IsInDoubt: true } or { SupersededBecause: not null } ? null : job.Coordinator.Progress();

    private LedJob Prepare()
    {
        if (network is null)
            return new LedJob(new Coordinator(request, setup.Resumed, time, log, setup.Quorum));

        var text = new CheckpointText(request);
        var succession = new Succession(text.Job, time, log);
        if (setup.Takeover is { } takeover)
            succession.NoteTakeover(takeover.From);
        else if (setup.Resumed is not null)
            succession.NoteRestart();

        var quorum = setup.Takeover is null ? setup.Quorum : Quorum.One;
        var coordinator = new Coordinator(request, setup.Resumed, time, log, quorum, succession);
        return new LedJob(coordinator, succession, new CheckpointPacker(text, coordinator.Progress));
    }

    private Task BeginTermAsync(LedJob job, CancellationToken cancellation)
    {
        if (job.Succession is not { } succession || node.Address is not { } address)
            return Task.CompletedTask;

        succession.Begin(address);
        var announcer = new TakeoverAnnouncer(succession, network!, log);
        return Task.Run(() => announcer.RunAsync(cancellation), CancellationToken.None);
    }

    private async Task WatchAsync(Coordinator coordinator, JobReporter reporter)
    {
        var ended = coordinator.Ended;
        while (await Task.WhenAny(ended, Task.Delay(TickInterval)) != ended)
        {
            coordinator.Tick();
            reporter.Observe(coordinator.Status(), coordinator.LastImprover);
            await node.KeepRunningAsync(coordinator);
        }
    }
}
