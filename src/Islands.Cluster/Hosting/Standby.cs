using Islands.Cluster.Checkpoints;
using Serilog;

namespace Islands.Cluster.Hosting;

/// <summary>
/// Follows another coordinator's job, to take it over if that one is lost. Meanwhile it is a worker like any other
/// that keeps a copy of the checkpoint.
/// </summary>
/// <param name="first">The coordinator to follow.</param>
/// <param name="network">How this node will lead the cluster.</param>
/// <param name="islands">The islands that it lends meanwhile.</param>
/// <param name="log">Hears what it does.</param>
internal sealed class Standby(Endpoint first, Network network, int islands, ILogger log)
{
    /// <summary>The coordinator counts as lost after this many ticks without an answer (10 s).</summary>
    private const int SilentTicksToTakeOver = 40;

    /// <summary>Each standby ahead of this one gets this many more ticks to take over and be found (15 s).</summary>
    private const int SilentTicksPerEarlierStandby = 60;

    /// <summary>Silence is counted in ticks, so that a pause of this process does not look like the other's.</summary>
    private static readonly TimeSpan TickInterval = TimeSpan.FromSeconds(0.25);

    public string Name { get; init; } = Worker.DefaultName;

    /// <summary>Returns null if the job has ended there, or if this is cancelled.</summary>
    /// <param name="request">The job, which must be the same as the first coordinator's.</param>
    /// <param name="isSeedChosen">Whether its seed must be the same too.</param>
    /// <param name="checkpoint">This node's own checkpoint file, which receives the copies.</param>
    /// <param name="cancellation">Ends the following.</param>
    public async Task<Takeover?> FollowAsync(
        PageRequest request, bool isSeedChosen, CheckpointFile? checkpoint, CancellationToken cancellation)
    {
        var text = new CheckpointText(request);
        var copy = new CheckpointCopy(checkpoint?.Path, log);
        string ownAddress = network.Addresses().Advertised.ToString();
        var memory = new WorkerMemory(Name, islands) { Copy = copy, StandbyAt = ownAddress };
        log.Information("Standing by for {Coordinator}, to take over at {Address}", first.ToString(), ownAddress);

        // With a checkpoint of its own, this node has followed or led the job before, and need not meet the first.
        bool hasFollowed = checkpoint?.Resumed is not null;
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var working = new Worker(first, islands, network, log).RunAsync(memory, stop.Token);
        bool isLost;
        try
        {
            void Check(JobId theirs) => CheckIsSame(theirs, text.Job, isSeedChosen);
            isLost = await AwaitLossAsync(memory, working, hasFollowed, Check);
        }
        finally
        {
            await stop.CancelAsync();
            await working;
        }

        if (memory.HasSeenJobFinish)
            log.Information("The job has ended at {Coordinator}, so there is nothing to take over", first.ToString());
        if (!isLost || cancellation.IsCancellationRequested)
            return null;

        var progress = copy.Latest is { } state ? text.Decode(state, "the copy of the checkpoint", isSeedChosen) : null;
        string from = memory.Term?.Address ?? AddressOfFirst();
        log.Warning("The coordinator at {Coordinator} does not answer; taking over the job", from);
        return new Takeover(from, memory.Term?.Job.Seed ?? progress?.Seed ?? request.Seed, progress);
    }

    /// <summary>False if the job finishes or the worker ends first.</summary>
    private static async Task<bool> AwaitLossAsync(
        WorkerMemory memory, Task working, bool hasFollowed, Action<JobId> check)
    {
        HeartbeatAnswer? lastSeen = null;
        int silentTicks = 0;
        while (!working.IsCompleted && !memory.HasSeenJobFinish)
        {
            var answer = memory.LatestAnswer;
            if (!ReferenceEquals(answer, lastSeen))
                silentTicks = 0;
            else if (answer is not null || hasFollowed)
                silentTicks++;
            lastSeen = answer;
            if (answer?.Term is { } term)
                check(term.Job);

            int earlierStandbys = Math.Max(0, Array.IndexOf(answer?.Standbys ?? [], memory.StandbyAt));
            if (silentTicks > SilentTicksToTakeOver + earlierStandbys * SilentTicksPerEarlierStandby)
                return true;
            await Task.Delay(TickInterval, CancellationToken.None);
        }

        return false;
    }

    private void CheckIsSame(JobId theirs, JobId ours, bool isSeedChosen)
    {
        if (theirs.Hash != ours.Hash)
        {
            throw new InputException(
                $"--standby-for {first}: it runs another job, with a different layout, draft, algorithm, rules, "
                    + "words or repeat distance; give both machines the same command and files");
        }

        if (isSeedChosen && theirs.Seed != ours.Seed)
            throw new InputException($"--standby-for {first}: it runs the job with another seed ({theirs.Seed})");
    }

    /// <summary>As that coordinator would give it, unless its name is not known just now.</summary>
    private string AddressOfFirst()
    {
        try
        {
            return first.Resolve().ToString();
        }
        catch (InputException)
        {
            return first.ToString();
        }
    }
}
