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

    private readonly Lock gate = new();
    private readonly PageRequest request;
    private readonly TimeProvider time;
    private readonly ILogger log;
    private readonly Roster roster;
    private readonly JobClock clock;
    private readonly ClockKeeper clockKeeper;
    private readonly Succession? succession;
    private readonly Planner planner;
    private readonly TaskCompletionSource<JobEnd> ending = new(TaskCreationOptions.RunContinuationsAsynchronously);

    /// <summary>Where there is not work for all, islands take turns.</summary>
    private readonly Queue<IslandState> waiting = [];

    /// <summary>Set once a stop condition is met. The job ends when the last results are in.</summary>
    private JobEnd? stopReason;
    private long stoppingSince;
    private long acceptedMigrations;

    /// <param name="request">The job.</param>
    /// <param name="resumed">Where it was, if it is resumed.</param>
    /// <param name="time">The clock.</param>
    /// <param name="log">Hears of nodes and of bad results.</param>
    /// <param name="quorum">The nodes that a new job waits for. By default it starts with the first.</param>
    /// <param name="succession">In a cluster, says whether the job is still this coordinator's.</param>
    public Coordinator(
        PageRequest request,
        Progress? resumed,
        TimeProvider time,
        ILogger log,
        Quorum? quorum = null,
        Succession? succession = null)
    {
        this.request = request;
        this.time = time;
        this.succession = succession;
        this.log = log;
        planner = new Planner(request, resumed?.ToState(), time);
        roster = new Roster(planner, log);
        clock = planner.Clock;
        clockKeeper = new ClockKeeper(clock, roster, quorum ?? Quorum.One, time, log);
        if (planner.ReasonNotToStart is { } reason)
            ending.SetResult(reason);
    }

    /// <summary>Completes with the reason why the job ended.</summary>
    public Task<JobEnd> Ended => ending.Task;

    /// <summary>The island whose result last improved the page.</summary>
    public string? LastImprover { get; private set; }

    public Attachment? Attachment => planner.Attachment;

    public string? Warning => planner.Warning;

    public Stage Stage => planner.Stage;

    /// <summary>The results that were taken in.</summary>
    public long Migrations { get; private set; }

    /// <summary>A node without islands cannot announce itself by asking for work.</summary>
    public void AddIdleNode(string node)
    {
        using var _ = gate.EnterScope();
        if (!roster.Knows(node, islands: 0))
            roster.Join(node, islands: 0);
    }

    public void NoteHeartbeat(string node, Heartbeat heartbeat)
    {
        using var _ = gate.EnterScope();
        if (heartbeat.Islands == 0 && !Ended.IsCompleted)
            AddIdleNode(node);
        if (roster.Find(node) is { } known)
            known.CopyAge = heartbeat.CopyAge;
    }

    /// <summary>The island gets its work through <paramref name="send"/>, at once or when there is some.</summary>
    public void Request(string node, WorkRequest from, Action<IWireMessage> send)
    {
        using var _ = gate.EnterScope();
        if (FindOrEnrol(node, from) is not { } island)
            return;
        if (island.Lease is { } lease && lease.Life == from.Life && IsFresh(lease))
            return;

        Revoke(island);
        PutInLine(island, new IslandAddress(from.Life, send));
    }

    /// <summary>Takes a result in, and goes on like <see cref="Request"/>.</summary>
    public void Report(string node, WorkReport report, Action<IWireMessage> send)
    {
        using var _ = gate.EnterScope();
        if (FindOrEnrol(node, report.From) is not { } island)
            return;

        if (island.Lease is not { } lease || lease.Id != report.Assignment)
        {
            log.Debug("Dropped a stale result from {Island}", island.ToString());
        }
        else if (lease.Copy.IsStopped)
        {
            TakeInStopped(island, lease.Copy, report.Result);
        }
        else if (lease.Copy.Item.FaultOf(report.Result) is { } fault)
        {
            // No new work in reply: an island that keeps failing must not keep the coordinator busy.
            log.Warning("Dropped a result from {Island}: {Fault}", island.ToString(), fault);
            Revoke(island);
            return;
        }
        else
        {
            TakeIn(island, lease.Copy, report.Result);
        }

        if (island.Lease is null)
            PutInLine(island, new IslandAddress(report.From.Life, send));
    }

    /// <summary>Takes back a node's work. <paramref name="how"/> follows its name in the log.</summary>
    public void NodeLeft(string node, string how)
    {
        using var _ = gate.EnterScope();

        // Every worker hangs up once the job has ended, which is no news.
        if (Ended.IsCompleted)
            return;

        foreach (var island in roster.Leave(node, how))
        {
            Revoke(island);
            island.Waiting = null;
        }

        KeepClock();
    }

    /// <summary>Acts on what depends on time alone: stop conditions, and work that has become overdue.</summary>
    public void Tick()
    {
        using var _ = gate.EnterScope();
        EndIfDue();
        HandOutWork();
    }

    public void Interrupt()
    {
        using var _ = gate.EnterScope();
        BeginStopping(new JobEnd(EndedBy.Interrupt, "it was interrupted"));
        EndIfDue();
    }

    public Progress Progress()
    {
        using var _ = gate.EnterScope();
        return Islands.Cluster.Progress.Of(planner.State(), request.Seed);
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
        NodeStatus[] nodes = [.. roster.Nodes.Select(node => node.Status(clock.Elapsed))];
        double movesPerSecond = nodes.Sum(node => node.MovesPerSecond);
        return new JobStatus(phase, progress.Penalty, progress.Flaws, clock.Moves, Migrations, clock.Elapsed, nodes)
        {
            Cooled = progress.Cooled,
            Filled = progress.Filled,
            Stage = planner.Stage,
            Waiting = phase == JobPhase.WaitingForNodes ? clockKeeper.Waiting : null,
            End = Ended.IsCompleted ? Ended.Result : null,
            Attempt = planner.Attempt,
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
            KeepClock();
        }

        return roster[node, from.Island];
    }

    private void KeepClock()
    {
        if (!Ended.IsCompleted)
            clockKeeper.Update(isInDoubt: succession is { IsInDoubt: true });
    }

    private void PutInLine(IslandState island, IslandAddress address)
    {
        if (island.Waiting is null && !island.HasEnded)
            waiting.Enqueue(island);
        island.Waiting = address;
        EndIfDue();
        HandOutWork();
    }

    private void HandOutWork()
    {
        while (clock.IsRunning && stopReason is null && waiting.TryPeek(out var island))
        {
            // An island that has left is still in the line, with no address.
            if (island.Waiting is { } address)
            {
                if (planner.Next(island.Pace) is not { } copy)
                    return;
                Assign(island, address, copy);
            }

            waiting.Dequeue();
        }
    }

    private void Assign(IslandState island, IslandAddress address, WorkCopy copy)
    {
        var lease = new Lease(Guid.NewGuid(), copy, address.Life);
        island.Waiting = null;
        island.Lease = lease;
        copy.WhenStopped = () => address.Send(new StopWork(island.Number, lease.Id));
        address.Send(new Assignment(lease.Id, copy.Item, Attachment?.Hash));
    }

    private bool IsFresh(Lease lease) => clock.Elapsed - lease.Copy.IssuedAt < CrossingTime;

    /// <summary>Nothing of a stopped copy reaches the page, so it only tells how fast its island is.</summary>
    private void TakeInStopped(IslandState island, WorkCopy copy, WorkResult result)
    {
        island.Lease = null;
        if (!copy.Item.HasPossibleEffort(result))
            return;

        planner.Accept(copy, result);
        island.NoteResult(result, clock.Elapsed - copy.IssuedAt);
    }

    private void TakeIn(IslandState island, WorkCopy copy, WorkResult result)
    {
        island.Lease = null;
        var before = planner.Progress;
        Migrations++;
        if (planner.Accept(copy, result))
            acceptedMigrations++;

        var now = planner.Progress;
        if (now.ShowsOtherPageThan(before))
            LastImprover = island.ToString();
        island.Node.Credit(copy.Work, result, before, now);
        island.NoteResult(result, clock.Elapsed - copy.IssuedAt);
        island.HasEnded = result.HasEnded;
        if (result.HasEnded && roster.Islands.All(other => other.HasEnded))
            BeginStopping(JobEnd.Done("the algorithm has ended"));
    }

    /// <summary>Takes back whatever the island holds, to be handed out again.</summary>
    private void Revoke(IslandState island)
    {
        if (island.Lease is not { } lease)
            return;

        planner.Abandon(lease.Copy);
        island.Lease = null;
    }

    private void BeginStopping(JobEnd reason)
    {
        if (stopReason is not null)
            return;

        stopReason = reason;
        stoppingSince = time.GetTimestamp();
    }

    private void EndIfDue()
    {
        KeepClock();
        if (succession?.SupersededBecause is { } takenOver)
            stopReason = new JobEnd(EndedBy.Takeover, takenOver);
        if (clock.IsRunning && planner.End is { } met)
            BeginStopping(met);

        bool hasWaitedEnough = !planner.HasWorkUnderWay || time.GetElapsedTime(stoppingSince) >= Grace;
        if (stopReason is not null && hasWaitedEnough && !Ended.IsCompleted)
        {
            clock.Stop();
            ending.SetResult(stopReason);
        }
    }
}
