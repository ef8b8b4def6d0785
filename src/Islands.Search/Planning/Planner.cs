using Islands.Search.Pricing;
using Islands.Search.Work;

namespace Islands.Search.Planning;

/// <summary>
/// One job, as seen by whoever carries its work: it hands out work, takes results in and says when to stop. The carrier
/// is <see cref="IslandThreads"/> or a cluster's coordinator, and calls it from one thread at a time. Handing out and
/// taking in never search: they only cut, check and paste.
/// </summary>
internal sealed class Planner
{
    /// <summary>A large odd number that spreads the seeds of jobs, so that their works' seeds do not overlap.</summary>
    private const ulong SeedSpacing = 0x2545F4914F6CDD1D;

    private readonly SearchJob job;
    private readonly IPlan plan;
    private readonly JobBudget budget;
    private readonly Speedometer typicalSpeed = new();
    private ulong workNumber;
    private int busyIslands;

    public Planner(PageRequest request, SearchState? resumed, TimeProvider time)
    {
        var pull = request.Algorithm == Algorithm.Islands ? SamplePage.PullFor(request.Layout, request.Rules) : null;
        job = new SearchJob(request) { Pull = pull };
        Clock = new JobClock(request, resumed, time);
        budget = new JobBudget(request);
        Attachment = job.HasWords ? new Attachment(job.Words.Lexicon) : null;
        plan = job switch
        {
            { IsRevision: true } => new RevisionPlan(job, resumed),
            { HasWords: true } => new PuzzlePlan(job, resumed, Clock),
            { Request.Algorithm: Algorithm.Islands } => new MaskPlan(job, resumed),
            _ => new ThesisPlan(job, resumed),
        };

        // A resumed job must not repeat the random numbers that it has used.
        workNumber = (ulong)Clock.Moves;
        ReasonNotToStart = FindReasonNotToStart(hasPage: resumed is not null || job.Draft is not null);
    }

    public JobClock Clock { get; }

    /// <summary>What every island needs before it can work on this job, if anything.</summary>
    public Attachment? Attachment { get; }

    /// <summary>Why the job is over before it has begun, or null.</summary>
    public string? ReasonNotToStart { get; }

    /// <summary>Why the job is over, or null.</summary>
    public string? StopReason =>
        Clock.StopReason(plan.Penalty, plan.MayEndOnTime, plan.IsDeliverable) ?? plan.EndReason;

    public string? Warning => plan.Warning;

    public Stage Stage => plan.Stage;

    /// <inheritdoc cref="JobBudget.UsefulIslands"/>
    public int UsefulIslands => budget.UsefulIslands;

    public SearchProgress Progress =>
        new(plan.Penalty, plan.Flaws, Clock.Moves, Clock.Elapsed) { Cooled = plan.Cooled, Filled = plan.Filled };

    public SearchState State() =>
        new(plan.Mask.Clone(), plan.Letters(), Clock.Moves, Clock.Elapsed, Clock.LastImprovement)
        {
            Cooling = plan.Cooling(),
        };

    /// <summary>The state with the reasons why a page is not finished, which can take seconds to work out.</summary>
    public SearchState Outcome() => State() with { Shortfall = plan.Shortfall() };

    /// <summary>Work for one of the islands that are there, or null if there is none for now.</summary>
    public PlannedWork? Next(int islands)
    {
        if (Clock.MovesToHandOut <= 0 || busyIslands >= budget.MostIslands)
            return null;

        var capacity = new Capacity(
            Islands: Math.Min(islands, budget.MostIslands),
            Speed: typicalSpeed.Speed,
            Spent: Clock.Moves + Clock.Promised,
            Clock.MovesToHandOut,
            Clock.Elapsed);
        if (plan.Next(capacity) is not { } work)
            return null;

        Clock.Promised += work.Item.Moves;
        busyIslands++;
        ulong seed = unchecked(job.Seed * SeedSpacing + workNumber);
        workNumber++;
        var time = new[] { work.Item.Time, Clock.TimeForWork(plan.MayEndOnTime) }.Min();
        return work with { Item = work.Item with { Seed = seed, Time = time } };
    }

    /// <summary>Takes in a result that has passed <see cref="WorkItem.FaultOf"/>. True if any of it was kept.</summary>
    public bool Accept(PlannedWork work, WorkResult result)
    {
        var before = Progress;
        EndPromise(work);
        Clock.Moves += result.Moves;
        typicalSpeed.Add(result.Moves, result.Seconds);
        bool isKept = work.TakeIn(result);
        if (isKept || work.IsGroundwork || Progress.ShowsOtherPageThan(before))
            Clock.NoteImprovement();
        return isKept;
    }

    /// <summary>Takes back work that will bring no result, to be handed out again.</summary>
    public void Abandon(PlannedWork work)
    {
        EndPromise(work);
        work.WhenLost?.Invoke();
    }

    private void EndPromise(PlannedWork work)
    {
        Clock.Promised -= work.Item.Moves;
        busyIslands--;
    }

    private string? FindReasonNotToStart(bool hasPage)
    {
        if (job.IsFullyPinned && !job.HasWords)
            return "every cell is pinned";
        if (plan.EndReason is not null || !hasPage)
            return plan.EndReason;

        // A bare mask whose time was up gets no second overtime when it is resumed.
        return Clock.StopReason(plan.Penalty, !job.HasWords || plan.MayEndOnTime, plan.IsDeliverable);
    }
}
