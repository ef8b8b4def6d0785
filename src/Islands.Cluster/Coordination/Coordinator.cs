using Islands.Cluster.Checkpoints;
using Islands.Search.Planning;
using Islands.Search.Work;
using Serilog;

namespace Islands.Cluster.Coordination;

/// <summary>
/// Leases one job's work to the islands that are there, and takes it back from those that are lost. What the work is, the
/// <see cref="Planner"/> decides. It knows nothing of actors, so it outlives an actor system that shuts down. The actor and the
/// host call it from different threads.
/// </summary>
internal sealed class Coordinator
{
    public const int MostIslandsOnNode = 1024;

    /// <summary>
    /// A request can cross an assignment on its way. Only after this long does it mean that a message was lost.
    /// </summary>
    private static readonly TimeSpan Crossing = TimeSpan.FromSeconds(5);

    /// <summary>How long results that are under way are awaited at the end.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(0.35);

    private readonly Lock gate = new();
    private readonly Job job;
    private readonly ILogger log;
    private readonly Roster roster;
    private readonly JobClock clock;
    private readonly Planner planner;
    private readonly TaskCompletionSource<string> ending = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly Queue<IslandState> waiting = [];
    private readonly Lazy<CheckpointText> checkpoints;
    private (string Reason, TimeSpan Since)? stopping;
    private (Attachment Bytes, TimeSpan At)? checkpoint;
    private long migrations, accepted;
    private int leases;

    public Coordinator(Job job, Progress? resumed, TimeProvider time, ILogger log)
    {
        (this.job, this.log, roster) = (job, log, new Roster(log));
        planner = new Planner(job.ToRequest(), resumed?.ToState(), time);
        (clock, checkpoints) = (planner.Clock, new(() => new CheckpointText(job)));
        if (planner.ReasonNotToStart is { } reason)
            ending.SetResult(reason);
    }

    /// <summary>Completes with the reason why the job ended.</summary>
    public Task<string> Ended => ending.Task;

    /// <summary>The island whose result last improved the page.</summary>
    public string? LastImprover { get; private set; }

    public Attachment? Attachment => planner.Attachment;

    public string? Warning => planner.Warning;

    /// <summary>A node without islands cannot announce itself by asking for work.</summary>
    public void AddIdleNode(string node)
    {
        using var _ = gate.EnterScope();
        roster.Join(node, 0);
        StartIfReady();
    }

    /// <summary>The island gets its work through <paramref name="send"/>, at once or as soon as there is some.</summary>
    public void Request(string node, WorkRequest request, Action<Assignment> send)
    {
        using var _ = gate.EnterScope();
        if (Find(node, request) is not { } island)
            return;
        if (island.Lease is { } lease && lease.Life == request.Life && clock.Elapsed - lease.IssuedAt < Crossing)
            return;
        Revoke(island);
        Await(island, request.Life, send);
    }

    /// <summary>Takes a result in, and goes on like <see cref="Request"/>.</summary>
    public void Report(string node, WorkReport report, Action<Assignment> send)
    {
        using var _ = gate.EnterScope();
        if (Find(node, report.From) is not { } island)
            return;
        if (island.Lease is not { } lease || lease.Id != report.Assignment)
        {
            log.Debug("Dropped a stale result from {Island}", island.ToString());
        }
        else if (lease.Work.Item.FaultOf(report.Result) is { } fault)
        {
            // No new work in reply: an island that keeps failing must not keep the coordinator busy.
            log.Warning("Dropped a result from {Island}: {Fault}", island.ToString(), fault);
            Revoke(island);
            return;
        }
        else
        {
            Release(island);
            Credit(island, lease, report.Result);
        }

        if (island.Lease is null)
            Await(island, report.From.Life, send);
    }

    public void NodeLeft(string node, string how)
    {
        using var _ = gate.EnterScope();
        foreach (var island in roster.Leave(node, how))
        {
            Revoke(island);
            island.Waiting = null;
        }
    }

    /// <summary>Checks the stop conditions that depend on time alone.</summary>
    public void Tick()
    {
        using var _ = gate.EnterScope();
        Review();
    }

    public void Interrupt()
    {
        using var _ = gate.EnterScope();
        stopping ??= ("it was interrupted", clock.Elapsed);
        Review();
    }

    public Progress Progress()
    {
        using var _ = gate.EnterScope();
        return Islands.Cluster.Progress.Of(planner.State(), job.Seed);
    }

    /// <summary>The checkpoint for workers' copies, once there is something to keep. They share one for a second.</summary>
    public Attachment? Checkpoint()
    {
        if (clock.Moves > 0 && (checkpoint is not var (_, at) || clock.Elapsed - at > TimeSpan.FromSeconds(1)))
            checkpoint = (new Attachment(checkpoints.Value.Encode(Progress())), clock.Elapsed);
        return checkpoint?.Bytes;
    }

    /// <summary>What the job has ended with.</summary>
    public Progress Outcome()
    {
        using var _ = gate.EnterScope();
        return Islands.Cluster.Progress.Of(planner.Outcome(), job.Seed);
    }

    public JobStatus Status()
    {
        using var _ = gate.EnterScope();
        var phase = Ended.IsCompleted ? JobPhase.Ended : clock.IsRunning ? JobPhase.Searching : JobPhase.WaitingForNodes;
        var progress = planner.Progress;
        var status = new JobStatus(
            phase,
            progress.Penalty,
            progress.Flaws,
            clock.Moves,
            migrations,
            clock.Elapsed,
            [.. roster.Nodes.Select(node => node.Status())]);
        return status with
        {
            Cooled = progress.Cooled,
            Filled = progress.Filled,
            Stage = planner.Stage,
            Accepted = accepted,
            UsefulIslands = planner.UsefulIslands,
            TimeLeft = phase == JobPhase.Ended ? TimeSpan.Zero : clock.TimeLeft(status.MovesPerSecond),
        };
    }

    private IslandState? Find(string node, WorkRequest? request)
    {
        if (Ended.IsCompleted
            || request is not { IslandsOnNode: > 0 and <= MostIslandsOnNode }
            || (uint)request.Island >= request.IslandsOnNode)
        {
            return null;
        }

        if (!roster.Knows(node, request.IslandsOnNode))
        {
            NodeLeft(node, "restarted");
            roster.Join(node, request.IslandsOnNode);
            StartIfReady();
        }

        return roster[node, request.Island];
    }

    private void StartIfReady()
    {
        if (clock.IsRunning || roster.PresentNodes < job.MinNodes)
            return;
        clock.Start();
        if (job.MinNodes > 1)
            log.Information("All {Nodes} are here; the clock starts", Counted.Of(roster.PresentNodes, "node"));
    }

    /// <summary>Where there is not work for all, islands take turns.</summary>
    private void Await(IslandState island, Guid life, Action<Assignment> send)
    {
        if (island.Waiting is null && !island.HasEnded)
            waiting.Enqueue(island);
        island.Waiting = (life, send);
        for (Review(); clock.IsRunning && stopping is null && waiting.TryPeek(out var next); waiting.Dequeue())
        {
            if (next.Waiting is not var (itsLife, reply))
                continue;
            if (planner.Next(roster.PresentIslands) is not { } work)
                break;
            (next.Waiting, next.Lease) = (null, new Lease(Guid.NewGuid(), work, itsLife, clock.Elapsed));
            leases++;
            reply(new Assignment(next.Lease.Id, work.Item, Attachment?.Hash));
        }
    }

    private void Credit(IslandState island, Lease lease, WorkResult result)
    {
        var before = planner.Progress;
        accepted += planner.Accept(lease.Work, result) ? 1 : 0;
        if (planner.Progress is var now && (now.Flaws, now.Penalty, now.Filled) != (before.Flaws, before.Penalty, before.Filled))
        {
            LastImprover = island.ToString();
            island.Node.Improvements++;
            island.Node.Gain += before.IsFinished ? before.Penalty - now.Penalty : 0;
        }

        migrations++;
        island.Node.Moves += result.Moves;
        island.HasEnded = result.HasEnded;

        // The speed that is shown includes the network and the wait for a core. Planned with, it would shrink visits until
        // they were all waiting.
        island.Speedometer.Add(result.Moves, Math.Max(result.Seconds, (clock.Elapsed - lease.IssuedAt).TotalSeconds));
        if (result.HasEnded && roster.Islands.All(other => other.HasEnded))
            stopping ??= ("the algorithm has ended", clock.Elapsed);
    }

    /// <summary>Takes back whatever the island holds, to be handed out again.</summary>
    private void Revoke(IslandState island)
    {
        if (island.Lease is { } lease)
            planner.Abandon(lease.Work);
        Release(island);
    }

    private void Release(IslandState island)
    {
        leases -= island.Lease is null ? 0 : 1;
        island.Lease = null;
    }

    private void Review()
    {
        // Without islands the search has not stalled: it waits.
        if (roster.PresentIslands == 0)
            clock.NoteImprovement();
        if (stopping is null && clock.IsRunning && planner.StopReason is { } met)
            stopping = (met, clock.Elapsed);
        if (stopping is var (reason, since) && (leases == 0 || clock.Elapsed - since >= Grace) && !Ended.IsCompleted)
        {
            clock.Stop();
            ending.SetResult(reason);
        }
    }
}
