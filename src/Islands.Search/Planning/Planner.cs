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
    private readonly PaceKeeper paces;
    private readonly WorkUnderWay underWay;
    private ulong workNumber;

    public Planner(PageRequest request, SearchState? resumed, TimeProvider time)
    {
        var pull = request.Algorithm == Algorithm.Islands ? SamplePage.PullFor(request.Layout, request.Rules) : null;
        job = new SearchJob(request) { Pull = pull };
        Clock = new JobClock(request, resumed, time);
        budget = new JobBudget(request);
        paces = new PaceKeeper(budget.Speed(capacity: default));
        underWay = new WorkUnderWay(paces);
        Attachment = job.HasWords ? new Attachment(job.Words.Lexicon) : null;
        plan = job switch
        {
            { IsRevision: true } => new RevisionPlan(job, resumed),
            { HasWords: true, Request.AllowsGaps: true } => new GapPlan(job, resumed, Clock),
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
    public JobEnd? ReasonNotToStart { get; }

    /// <summary>Why the job is over, or null.</summary>
    public JobEnd? End => Clock.End(plan.Penalty, plan.MayEndOnTime, plan.IsDeliverable) ?? EndOfPlan;

    public string? Warning => plan.Warning;

    public Stage Stage => plan.Stage;

    public AttemptProgress? Attempt => plan.Attempt;

    /// <summary>Whether any result is still awaited.</summary>
    public bool HasWorkUnderWay => underWay.Count > 0;

    /// <inheritdoc cref="JobBudget.UsefulIslands"/>
    public int UsefulIslands => budget.UsefulIslands;

    public SearchProgress Progress =>
        new(plan.Penalty, plan.Flaws, Clock.Moves, Clock.Elapsed) { Cooled = plan.Cooled, Filled = plan.Filled };

    private JobEnd? EndOfPlan => plan.EndReason is { } reason ? JobEnd.Done(reason) : null;

    public SearchState State() =>
        plan.Complete(new(plan.Mask.Clone(), Letters: null, Clock.Moves, Clock.Elapsed, Clock.LastImprovement));

    /// <summary>The state with the reasons why a page is not finished, which can take seconds to work out.</summary>
    public SearchState Outcome() => State() with { Shortfall = plan.Shortfall() };

    /// <summary>Takes note of an island that has come.</summary>
    public IslandPace AddIsland() => paces.Add();

    public void RemoveIsland(IslandPace island) => paces.Remove(island);

    /// <summary>Work for an idle island, or null if there is none for now.</summary>
    public WorkCopy? Next(IslandPace island)
    {
        var now = Clock.Elapsed;
        underWay.NoteOverdue(now);
        if (ChooseWork(island) is not { } work)
            return null;

        ulong seed = unchecked(job.Seed * SeedSpacing + workNumber);
        workNumber++;
        var item = work.Item with { Seed = seed, Time = Clock.TimeForWork(plan.MayEndOnTime) };
        var copy = new WorkCopy(work, item, island, now);
        underWay.Add(copy);
        return copy;
    }

    /// <summary>
    /// Takes in a result that has passed <see cref="WorkItem.FaultOf"/>, and stops the other copies of its work. Only
    /// the first result's moves count towards the job's. True if any of it was kept.
    /// </summary>
    public bool Accept(WorkCopy copy, WorkResult result)
    {
        paces.NoteResult(copy.Island, result, Clock.Elapsed - copy.IssuedAt);
        if (copy.IsStopped)
            return false;

        underWay.Finish(copy);
        var before = Progress;
        Clock.Promised -= copy.Item.Moves;
        Clock.Moves += result.Moves;
        bool isKept = copy.Work.TakeIn(result);
        if (isKept || copy.Work.IsGroundwork || Progress.ShowsOtherPageThan(before))
            Clock.NoteImprovement();
        return isKept;
    }

    /// <summary>Takes back a copy that will bring no result. If it was the last, its work is queued again.</summary>
    public void Abandon(WorkCopy copy)
    {
        if (copy.IsStopped)
            return;

        bool wasLast = underWay.Drop(copy);
        if (!wasLast)
            return;
        Clock.Promised -= copy.Item.Moves;
        copy.Work.WhenLost?.Invoke();
    }

    /// <summary>In order of need: work that is stuck, new work, a race to help with, and work for spare time.</summary>
    private PlannedWork? ChooseWork(IslandPace island)
    {
        bool hasMoves = Clock.MovesToHandOut > 0;
        if (!island.IsSlow && underWay.FindStuck(isAllAwaited: !hasMoves) is { } stuck)
            return stuck;
        if (!hasMoves || underWay.Count >= budget.MostIslands)
            return underWay.FindRace(Clock.Elapsed);

        var capacity = new Capacity(
            Islands: Math.Min(paces.ReliableIslands, budget.MostIslands),
            Speed: paces.Speed,
            Spent: Clock.Moves + Clock.Promised,
            Clock.MovesToHandOut,
            Clock.Elapsed);
        var needed = Promise(plan.Next(capacity)) ?? underWay.FindRace(Clock.Elapsed);
        if (needed is not null || !underWay.CanSpareOneOf(capacity.Islands))
            return needed;
        return Promise(plan.NextSpare(capacity));
    }

    /// <summary>Sets the moves of new work aside, and returns that work.</summary>
    private PlannedWork? Promise(PlannedWork? work)
    {
        Clock.Promised += work?.Item.Moves ?? 0;
        return work;
    }

    private JobEnd? FindReasonNotToStart(bool hasPage)
    {
        if (job.IsFullyPinned && !job.HasWords)
            return JobEnd.Done("every cell is pinned");
        if (plan.EndReason is not null || !hasPage)
            return EndOfPlan;

        // A bare mask whose time was up gets no second overtime when it is resumed.
        return Clock.End(plan.Penalty, !job.HasWords || plan.MayEndOnTime, plan.IsDeliverable);
    }
}
