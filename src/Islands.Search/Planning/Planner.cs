using Islands.Search.Pricing;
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
    private readonly BudgetPlanner budget;
    private ulong issued;
    private int busy;

    public Planner(PageRequest job, SearchState? resumed, TimeProvider time)
    {
        job = job with { Pull = job.Algorithm == Algorithm.Islands ? SamplePage.PullFor(job.Layout, job.Rules) : null };
        (this.job, Clock, budget) = (job, new JobClock(job, resumed, time), new BudgetPlanner(job));
        Attachment = job.Words is null ? null : new Attachment(job.Words.Lexicon);
        plan =
            job.Words is not null ? new PuzzlePlan(job, resumed, Clock)
            : job.Algorithm == Algorithm.Islands ? new MaskPlan(job, resumed)
            : new ThesisPlan(job, resumed);

        // A resumed job must not repeat the random numbers it has used.
        issued = (ulong)Clock.Moves;
        ReasonNotToStart =
            job.Layout.Count(Cell.Free) == 0 && job.Words is null ? "every cell is pinned"
            : resumed is not null || job.Draft is not null
                ? plan.ReasonToGiveUp ?? Clock.StopReason(plan.Penalty, job.Words is null || plan.IsSettled, plan.IsDeliverable)
            : plan.ReasonToGiveUp;
    }

    public JobClock Clock { get; }

    /// <summary>What every island needs before it can work on this job, if anything.</summary>
    public Attachment? Attachment { get; }

    /// <summary>Why the job is over before it has begun, or null.</summary>
    public string? ReasonNotToStart { get; }

    /// <summary>Why the job is over, or null.</summary>
    public string? StopReason => Clock.StopReason(plan.Penalty, plan.IsSettled, plan.IsDeliverable) ?? plan.ReasonToGiveUp;

    public string? Warning => plan.Warning;

    public Stage Stage => plan.Stage;

    /// <inheritdoc cref="BudgetPlanner.UsefulIslands"/>
    public int UsefulIslands => budget.UsefulIslands;

    public SearchProgress Progress =>
        new(plan.Penalty, plan.Flaws, Clock.Moves, Clock.Elapsed) { Cooled = plan.Cooled, Filled = plan.Filled };

    public SearchState State() =>
        new(plan.Mask.Clone(), plan.Letters(), Clock.Moves, Clock.Elapsed, Clock.LastImprovement) { Cooling = plan.Cooling() };

    /// <summary>The state with the reasons why a page is not finished, which can take seconds to work out.</summary>
    public SearchState Outcome() => State() with { Shortfall = plan.Shortfall() };

    /// <summary>Work for one of so many islands, or null if there is none for now.</summary>
    public PlannedWork? Next(int islands)
    {
        islands = Math.Min(islands, budget.MostIslands);
        var capacity = new Capacity(islands, typical.Speed, Clock.Moves + Clock.Promised, Clock.MovesToHandOut, Clock.Elapsed);
        if (capacity.MovesLeft <= 0 || busy >= budget.MostIslands || plan.Next(capacity) is not { } work)
            return null;
        (Clock.Promised, busy) = (Clock.Promised + work.Item.Moves, busy + 1);
        ulong seed = unchecked(job.Seed * 0x2545F4914F6CDD1D + issued++);
        var time = new[] { work.Item.Time, Clock.TimeForWork(plan.IsSettled) }.Min();
        return work with { Item = work.Item with { Seed = seed, Time = time } };
    }

    /// <summary>Takes in a result in which <see cref="WorkItem.FaultOf"/> found nothing. True if any of it was kept.</summary>
    public bool Accept(PlannedWork work, WorkResult result)
    {
        var before = (plan.Flaws, plan.Penalty, plan.Filled);
        (Clock.Promised, busy) = (Clock.Promised - work.Item.Moves, busy - 1);
        Clock.Moves += result.Moves;
        typical.Add(result.Moves, result.Seconds);
        bool isKept = work.TakeIn(result);
        if ((plan.Flaws, plan.Penalty, plan.Filled) != before || isKept || work.IsGroundwork)
            Clock.NoteImprovement();
        return isKept;
    }

    /// <summary>Takes back work that will bring no result, to be handed out again.</summary>
    public void Abandon(PlannedWork work)
    {
        (Clock.Promised, busy) = (Clock.Promised - work.Item.Moves, busy - 1);
        work.WhenLost?.Invoke();
    }
}
