using Islands.Cluster.Checkpoints;
using Islands.Search.Planning;
using Islands.Search.Work;
using Serilog;

namespace Islands.Cluster.Coordination;

/// <summary>
/// Leases one job's work to the islands that are there, and takes it back from those that are lost. What the work is,
/// the <see cref="Planner"/> decides. It knows nothing of actors, so it outlives an actor system that shuts down. The
/// actor and the host call it from different threads, under one lock.
/// </summary>
internal sealed class Coordinator
{
    /// <summary>Bounds what one request can make the coordinator allocate.</summary>
    public const int MostIslandsOnNode = 1024;

    /// <summary>
    /// A request can cross an assignment in transit. Only after this long does it mean a lost message.
    /// </summary>
    private static readonly TimeSpan CrossingTime = TimeSpan.FromSeconds(5);

    /// <summary>How long results that are under way are awaited at the end.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(0.35);

    /// <summary>Workers that ask for the checkpoint within this time get the same one.</summary>
    private static readonly TimeSpan CheckpointLifetime = TimeSpan.FromSeconds(1);

    private readonly Lock gate = new();
    private readonly PageRequest request;
    private readonly int minNodes;
    private readonly ILogger log;
    private readonly Roster roster;
    private readonly JobClock clock;
    private readonly Planner planner;
    private readonly TaskCompletionSource<string> ending = new(TaskCreationOptions.RunContinuationsAsynchronously);

    /// <summary>Where there is not work for all, islands take turns.</summary>
    private readonly Queue<IslandState> waiting = [];
    private readonly Lazy<CheckpointText> checkpointText;

    /// <summary>Set once a stop condition is met. The job ends when the last results are in.</summary>
    private string? stopReason;
    private TimeSpan stoppingSince;
    private Attachment? checkpoint;
    private TimeSpan checkpointTakenAt;
    private long migrations;
    private long acceptedMigrations;
    private int leases;

    /// <param name="request">The job.</param>
    /// <param name="resumed">Where it was, if it is resumed.</param>
    /// <param name="time">The clock.</param>
    /// <param name="log">Hears of nodes and of bad results.</param>
    /// <param name="minNodes">The job's clock starts once this many nodes are there.</param>
    public Coordinator(PageRequest request, Progress? resumed, TimeProvider time, ILogger log, int minNodes = 1)
    {
        this.request = request;
        this.minNodes = minNodes;
        this.log = log;
        roster = new Roster(log);
        planner = new Planner(request, resumed?.ToState(), time);
        clock = planner.Clock;
        checkpointText = new(() => new CheckpointText(request));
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
        roster.Join(node, islands: 0);
        StartIfReady();
    }

    /// <summary>The island gets its work through <paramref name="send"/>, at once or when there is some.</summary>
    public void Request(string node, WorkRequest from, Action<Assignment> send)
    {
        using var _ = gate.EnterScope();
        if (FindOrEnrol(node, from) is not { } island)
            return;
        if (island.Lease is { } lease && lease.Life == from.Life && clock.Elapsed - lease.IssuedAt < CrossingTime)
            return;

        Revoke(island);
        PutInLine(island, new IslandAddress(from.Life, send));
    }

    /// <summary>Takes a result in, and goes on like <see cref="Request"/>.</summary>
    public void Report(string node, WorkReport report, Action<Assignment> send)
    {
        using var _ = gate.EnterScope();
        if (FindOrEnrol(node, report.From) is not { } island)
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
            EndLease(island);
            TakeIn(island, lease, report.Result);
        }

        if (island.Lease is null)
            PutInLine(island, new IslandAddress(report.From.Life, send));
    }

    /// <summary>Takes back a node's work. <paramref name="how"/> follows its name in the log.</summary>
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
        EndIfDue();
    }

    public void Interrupt()
    {
        using var _ = gate.EnterScope();
        BeginStopping("it was interrupted");
        EndIfDue();
    }

    public Progress Progress()
    {
        using var _ = gate.EnterScope();
        return Islands.Cluster.Progress.Of(planner.State(), request.Seed);
    }

    /// <summary>The checkpoint for workers' copies, once there is something to keep.</summary>
    public Attachment? Checkpoint()
    {
        bool isOutdated = checkpoint is null || clock.Elapsed - checkpointTakenAt > CheckpointLifetime;
        if (clock.Moves > 0 && isOutdated)
        {
            checkpoint = new Attachment(checkpointText.Value.Encode(Progress()));
            checkpointTakenAt = clock.Elapsed;
        }

        return checkpoint;
    }

    /// <summary>The page of a job that has ended. Nothing changes it any more, so this takes no lock.</summary>
    public GeneratedPage Result() => new(request, planner.Outcome());

    public JobStatus Status()
    {
        using var _ = gate.EnterScope();
        var phase = clock.IsRunning ? JobPhase.Searching : JobPhase.WaitingForNodes;
        if (Ended.IsCompleted)
            phase = JobPhase.Ended;

        var progress = planner.Progress;
        NodeStatus[] nodes = [.. roster.Nodes.Select(node => node.Status())];
        double movesPerSecond = nodes.Sum(node => node.MovesPerSecond);
        return new JobStatus(phase, progress.Penalty, progress.Flaws, clock.Moves, migrations, clock.Elapsed, nodes)
        {
            Cooled = progress.Cooled,
            Filled = progress.Filled,
            Stage = planner.Stage,
            Accepted = acceptedMigrations,
            UsefulIslands = planner.UsefulIslands,
            TimeLeft = phase == JobPhase.Ended ? TimeSpan.Zero : clock.TimeLeft(movesPerSecond),
        };
    }

    /// <summary>Null if the job is over or the message makes no sense.</summary>
    private IslandState? FindOrEnrol(string node, WorkRequest? from)
    {
        if (Ended.IsCompleted || from is not { IslandsOnNode: > 0 and <= MostIslandsOnNode })
            return null;
        if (from.Island < 0 || from.Island >= from.IslandsOnNode)
            return null;

        if (!roster.Knows(node, from.IslandsOnNode))
        {
            NodeLeft(node, "restarted");
            roster.Join(node, from.IslandsOnNode);
            StartIfReady();
        }

        return roster[node, from.Island];
    }

    private void StartIfReady()
    {
        if (clock.IsRunning || roster.PresentNodes < minNodes)
            return;

        clock.Start();
        if (minNodes > 1)
            log.Information("All {Nodes} are here; the clock starts", Counted.Of(roster.PresentNodes, "node"));
    }

    private void PutInLine(IslandState island, IslandAddress address)
    {
        if (island.Waiting is null && !island.HasEnded)
            waiting.Enqueue(island);
        island.Waiting = address;
        EndIfDue();
        if (clock.IsRunning && stopReason is null)
            HandOutWork();
    }

    private void HandOutWork()
    {
        while (waiting.TryPeek(out var island))
        {
            // An island that has left is still in the line, with no address.
            if (island.Waiting is { } address)
            {
                if (planner.Next(roster.PresentIslands) is not { } work)
                    return;

                island.Waiting = null;
                island.Lease = new Lease(Guid.NewGuid(), work, address.Life, clock.Elapsed);
                leases++;
                address.Send(new Assignment(island.Lease.Id, work.Item, Attachment?.Hash));
            }

            waiting.Dequeue();
        }
    }

    private void TakeIn(IslandState island, Lease lease, WorkResult result)
    {
        var before = planner.Progress;
        migrations++;
        if (planner.Accept(lease.Work, result))
            acceptedMigrations++;

        var now = planner.Progress;
        if (now.ShowsOtherPageThan(before))
        {
            LastImprover = island.ToString();
            island.Node.Improvements++;
            island.Node.Gain += before.IsFinished ? before.Penalty - now.Penalty : 0;
        }

        island.Node.Moves += result.Moves;

        // The speed that is shown includes the network and the wait for a core. The planner does not use this one,
        // because it would shrink visits until they were all waiting.
        island.Speedometer.Add(result.Moves, Math.Max(result.Seconds, (clock.Elapsed - lease.IssuedAt).TotalSeconds));
        island.HasEnded = result.HasEnded;
        if (result.HasEnded && roster.Islands.All(other => other.HasEnded))
            BeginStopping("the algorithm has ended");
    }

    /// <summary>Takes back whatever the island holds, to be handed out again.</summary>
    private void Revoke(IslandState island)
    {
        if (island.Lease is not { } lease)
            return;

        planner.Abandon(lease.Work);
        EndLease(island);
    }

    private void EndLease(IslandState island)
    {
        leases--;
        island.Lease = null;
    }

    private void BeginStopping(string reason)
    {
        if (stopReason is not null)
            return;

        stopReason = reason;
        stoppingSince = clock.Elapsed;
    }

    private void EndIfDue()
    {
        // Without islands the search has not stalled: it waits.
        if (roster.PresentIslands == 0)
            clock.NoteImprovement();
        if (clock.IsRunning && planner.StopReason is { } met)
            BeginStopping(met);

        bool hasWaitedEnough = leases == 0 || clock.Elapsed - stoppingSince >= Grace;
        if (stopReason is not null && hasWaitedEnough && !Ended.IsCompleted)
        {
            clock.Stop();
            ending.SetResult(stopReason);
        }
    }
}
