using Islands.Search.Work;

namespace Islands.Search.Planning;

/// <summary>
/// One job, as seen by whoever carries its work: it hands out work, takes results in and says when to stop. The carrier is
/// <see cref="Generator"/>'s threads or a cluster's coordinator, and calls it from one thread at a time.
/// </summary>
internal sealed class Planner
{
    private readonly PageRequest job;
    private readonly IPlan plan;
    private readonly Speedometer typical = new();
    private ulong issued;

    public Planner(PageRequest job, SearchState? resumed, TimeProvider time)
    {
        (this.job, Clock) = (job, new JobClock(job, resumed, time));
        plan = job.Algorithm == Algorithm.Islands ? new MaskPlan(job, resumed) : new ThesisPlan(job, resumed);

        // A resumed job must not repeat the random numbers it has used.
        issued = (ulong)Clock.Moves;
        ReasonNotToStart =
            job.Layout.Count(Cell.Free) == 0 ? "every cell is pinned"
            : resumed is not null || job.Draft is not null ? Clock.StopReason(plan.Penalty, isSettled: true, plan.IsDeliverable)
            : null;
    }

    public JobClock Clock { get; }

    /// <summary>Why the job is over before it has begun, or null.</summary>
    public string? ReasonNotToStart { get; }

    /// <summary>Why the job is over, or null.</summary>
    public string? StopReason => Clock.StopReason(plan.Penalty, plan.IsSettled, plan.IsDeliverable);

    public SearchProgress Progress => new(plan.Penalty, plan.Flaws, Clock.Moves, Clock.Elapsed) { Cooled = plan.Cooled };

    public SearchState State() => new(plan.Mask.Clone(), Clock.Moves, Clock.Elapsed, Clock.LastImprovement);

    /// <summary>Work for one of so many islands, or null if there is none for now.</summary>
    public PlannedWork? Next(int islands)
    {
        if (Clock.MovesToHandOut <= 0)
            return null;
        var work = plan.Next(new Capacity(islands, typical.Speed, Clock.MovesToHandOut));
        Clock.Promised += work.Item.Moves;
        ulong seed = unchecked(job.Seed * 0x2545F4914F6CDD1D + issued++);
        return work with { Item = work.Item with { Seed = seed, Time = Clock.TimeForWork(plan.IsSettled) } };
    }

    /// <summary>Takes in a result in which <see cref="WorkItem.FaultOf"/> found nothing. True if the best page changed.</summary>
    public bool Accept(PlannedWork work, WorkResult result)
    {
        var before = (plan.Flaws, plan.Penalty);
        Clock.Promised -= work.Item.Moves;
        Clock.Moves += result.Moves;
        typical.Add(result.Moves, result.Seconds);
        work.TakeIn(result);
        bool isBetter = (plan.Flaws, plan.Penalty) != before;
        if (isBetter || work.IsGroundwork)
            Clock.NoteImprovement();
        return isBetter;
    }

    /// <summary>Takes back work that will bring no result, to be handed out again.</summary>
    public void Abandon(PlannedWork work)
    {
        Clock.Promised -= work.Item.Moves;
        work.WhenLost?.Invoke();
    }
}
