using Serilog;

namespace Islands.Cluster.Coordination;

/// <summary>
/// All decisions about one job: who works where, which results count, and when it is over. It knows nothing of actors,
/// so it outlives an actor system that shuts down. The actor and the host call it from different threads.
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
    private readonly Guid id = Guid.NewGuid();
    private readonly string rulesText;
    private readonly Roster roster;
    private readonly JobClock clock;
    private readonly Strategy strategy;
    private readonly Speedometer typical = new();
    private readonly TaskCompletionSource<string> ending = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private (string Reason, TimeSpan Since)? stopping;
    private ulong issued;
    private long migrations;
    private int leases;

    public Coordinator(Job job, Progress? resumed, TimeProvider time, ILogger log)
    {
        (this.job, this.log, rulesText) = (job, log, RulesText.Format(job.Rules));
        roster = new Roster(log);
        clock = new JobClock(job.Stop, resumed, time);
        strategy = new Strategy(job, resumed);

        // A resumed job must not repeat the random numbers it has used.
        issued = (ulong)clock.Moves;
        if (job.Layout.Count(Cell.Free) == 0)
            ending.SetResult("every cell is pinned");
        else if ((resumed is not null || job.Draft is not null) && StopReason(isSettled: true) is { } reason)
            ending.SetResult(reason);
    }

    /// <summary>Completes with the reason why the job ended.</summary>
    public Task<string> Ended => ending.Task;

    /// <summary>The island whose result last improved the page.</summary>
    public string? LastImprover { get; private set; }

    /// <summary>A node without islands cannot announce itself by asking for work.</summary>
    public void AddIdleNode(string node)
    {
        using var _ = gate.EnterScope();
        roster.Join(node, 0);
        StartIfReady();
    }

    public Assignment? Request(string node, WorkRequest request)
    {
        using var _ = gate.EnterScope();
        if (Find(node, request) is not { } island)
            return null;
        if (island.Lease is { } lease && lease.Life == request.Life && clock.Elapsed - lease.IssuedAt < Crossing)
            return null;
        Revoke(island);
        return Assign(island, request.Life);
    }

    public Assignment? Report(string node, WorkResult result)
    {
        using var _ = gate.EnterScope();
        if (Find(node, result.From) is not { } island)
            return null;
        if (island.Lease is not { } lease || lease.Id != result.Assignment)
        {
            log.Debug("Dropped a stale result from {Island}", island.ToString());
            return island.Lease is null ? Assign(island, result.From.Life) : null;
        }

        if (Referee.Check(lease.Order, job.Rules, result, out string? fault) is not { } mask)
        {
            // No new work in reply: an island that keeps failing must not keep the coordinator busy.
            log.Warning("Dropped a result from {Island}: {Fault}", island.ToString(), fault);
            Revoke(island);
            return null;
        }

        Release(island);
        Credit(island, lease, result, mask);
        return Assign(island, result.From.Life);
    }

    public void NodeLeft(string node, string how)
    {
        using var _ = gate.EnterScope();
        foreach (var island in roster.Leave(node, how))
            Revoke(island);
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
        return new Progress(strategy.Mask.Clone(), job.Seed, clock.Moves, clock.Elapsed, clock.LastImprovement);
    }

    public JobStatus Status()
    {
        using var _ = gate.EnterScope();
        var phase = Ended.IsCompleted ? JobPhase.Ended : clock.IsRunning ? JobPhase.Searching : JobPhase.WaitingForNodes;
        var status = new JobStatus(
            phase,
            strategy.Best.Penalty,
            strategy.Best.Flaws,
            clock.Moves,
            migrations,
            clock.Elapsed,
            [.. roster.Nodes.Select(node => node.Status())]);
        return status with
        {
            Cooled = strategy.Cooled,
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

    private Assignment? Assign(IslandState island, Guid life)
    {
        Review();
        if (!clock.IsRunning || stopping is not null || island.HasEnded || clock.MovesToHandOut <= 0)
            return null;

        var order = strategy.Next(new Capacity(roster.PresentIslands, typical.Speed, clock.MovesToHandOut));
        var (_, chore, region, moves, effort) = order;
        island.Lease = new Lease(Guid.NewGuid(), order, life, clock.Elapsed);
        clock.Promised += moves;
        leases++;
        return new Assignment
        {
            Id = island.Lease.Id,
            Search = chore.Kind == ChoreKind.WholePage ? id : island.Lease.Id,
            Seed = unchecked(job.Seed * 0x2545F4914F6CDD1D + issued++),
            Rules = rulesText,
            Algorithm = (int)job.Algorithm,
            Settings = string.Join('\n', job.Settings),
            Width = region.Layout.Width,
            Height = region.Layout.Height,
            Layout = region.Layout.Codes.ToArray(),
            Elite = job.Algorithm == Algorithm.Islands || strategy.StartedFromDraft ? region.Start.Codes.ToArray() : [],
            DoubleAllowance = region.DoubleAllowance,
            PopulationSize = effort.PopulationSize,
            FoundingMoves = effort.FoundingMoves,
            MovesPerCell = effort.MovesPerCell,
            CoolFrom = chore.From,
            CoolTo = chore.To,
            Moves = moves,
            Seconds = clock.SecondsForWork(strategy.IsSettled),
            Target = chore.Kind == ChoreKind.WholePage && region.Context == job.Layout.Bounds ? job.Stop.Target ?? -1 : -1,
        };
    }

    private void Credit(IslandState island, Lease lease, WorkResult result, Grid mask)
    {
        var before = (strategy.Best.Flaws, strategy.Best.Penalty);
        if (strategy.Accept(lease.Order, mask))
        {
            clock.NoteImprovement();
            LastImprover = island.ToString();
            island.Node.Improvements++;
            island.Node.Gain += before.Flaws == 0 ? before.Penalty - strategy.Best.Penalty : 0;
        }

        // A page that is cooling is on its way, though the best mask stands still.
        if (lease.Order.Chore.Kind is ChoreKind.Cool)
            clock.NoteImprovement();
        migrations++;
        clock.Moves += result.Moves;
        island.Node.Moves += result.Moves;
        island.HasEnded = result.HasEnded;

        // The speed that is shown includes the network and the wait for a core. Planned with, it would shrink visits until
        // they were all waiting.
        island.Speedometer.Add(result.Moves, Math.Max(result.Seconds, (clock.Elapsed - lease.IssuedAt).TotalSeconds));
        typical.Add(result.Moves, result.Seconds);
        if (result.HasEnded && roster.Islands.All(other => other.HasEnded))
            stopping ??= ("the algorithm has ended", clock.Elapsed);
    }

    /// <summary>Takes back whatever the island holds, to be handed out again.</summary>
    private void Revoke(IslandState island)
    {
        if (island.Lease?.Order is { } order)
            order.Campaign.Requeue(order.Chore);
        Release(island);
    }

    private void Release(IslandState island)
    {
        if (island.Lease is not { } lease)
            return;
        clock.Promised -= lease.Order.Moves;
        leases--;
        island.Lease = null;
    }

    private string? StopReason(bool isSettled) => clock.StopReason(strategy.Best.Penalty, isSettled, strategy.IsDeliverable);

    private void Review()
    {
        if (stopping is null && clock.IsRunning && StopReason(strategy.IsSettled) is { } met)
            stopping = (met, clock.Elapsed);
        if (stopping is var (reason, since) && (leases == 0 || clock.Elapsed - since >= Grace) && !Ended.IsCompleted)
        {
            clock.Stop();
            ending.SetResult(reason);
        }
    }
}
