using Islands.Search.Pricing;
using Islands.Search.Work;

namespace Islands.Search.Planning;

/// <summary>
/// The first step of a <see cref="PageAttempt"/>: a mask is searched for some moves or some time, under prices that
/// make it suit the word list. The prices follow the mask as it forms.
/// </summary>
internal sealed class MaskShaping
{
    /// <summary>A mask that is not clean after this many times its budget is given up.</summary>
    private const int MostOverrun = 30;

    /// <summary>The prices follow the latest tiles, as many as cover about this share of the page.</summary>
    private const double PriceMemory = 0.7;

    /// <summary>No one tile moves the prices by more than this share of the way.</summary>
    private const double MostPerTile = 0.1;

    private readonly MaskPlan plan;
    private readonly PagePrices prices;
    private readonly ShapingBudget budget;
    private readonly double secondsBeforeResuming;

    /// <summary>With a fixed number of moves, more islands would only bring the coordinator more results.</summary>
    private readonly int mostIslands;

    /// <summary>The job's search time at the first call for work.</summary>
    private TimeSpan? startedAt;
    private double seconds;
    private long handedOut;
    private long awaited;
    private int piecesOut;
    private bool isClosed;

    /// <param name="job">The job, with the attempt's own seed.</param>
    /// <param name="prices">The attempt's prices.</param>
    /// <param name="state">Its budget, and how much of that is used.</param>
    /// <param name="mask">The mask so far, if the shaping is resumed.</param>
    public MaskShaping(SearchJob job, PagePrices prices, ShapingState state, Grid? mask)
    {
        this.prices = prices;
        budget = state.Budget;
        mostIslands = budget.Moves is null ? int.MaxValue : new JobBudget(job.Request).UsefulIslands;
        var request = job.Request with
        {
            Layout = PinnedEnds.Close(job),
            Moves = budget.Moves,
            Time = budget.Seconds is { } time ? TimeSpan.FromSeconds(time) : null,
            Target = null,
            Stall = null,

            // A period is meant for the whole job and could outlast a short shaping. Only "never" is kept.
            MigrateEvery = job.Request.NeverMigrates ? job.Request.MigrateEvery : null,
        };

        SearchState? resumed = null;
        if (state.MovesMade > 0 && mask?.Completes(request.Layout) == true)
        {
            var cooling = state.Cooled is { } cooled ? new CoolingState(mask, cooled) : null;
            resumed = new SearchState(mask, Letters: null, state.MovesMade, default, default) { Cooling = cooling };
            prices.Follow(mask, mask.Bounds, share: 1);
            handedOut = state.MovesMade;
            secondsBeforeResuming = state.Seconds;
            seconds = state.Seconds;
        }

        plan = new MaskPlan(job with { Request = request }, resumed, prices.For);
    }

    public Grid Mask => plan.Mask;

    public int Flaws => plan.Flaws;

    /// <summary>From 0 to 1.</summary>
    public double Progress => Math.Min(1, ShareOfBudget(handedOut - awaited));

    public bool HasFailed => Flaws > 0 && ShareOfBudget(handedOut) > MostOverrun;

    public ShapingState State => new(budget, handedOut - awaited, seconds, plan.CooledForCertain);

    /// <summary>Whether the mask is clean and the budget used. Moves count as used once their results are in.</summary>
    public bool IsDone(TimeSpan now)
    {
        KeepTime(now);
        return Flaws == 0 && Progress >= 1;
    }

    /// <summary>Ends the shaping. Results that are still under way will be dropped.</summary>
    public void Close() => isClosed = true;

    public PlannedWork? Next(Capacity capacity)
    {
        KeepTime(capacity.Elapsed);
        if (Flaws == 0 && ShareOfBudget(handedOut) >= 1)
            return null;
        if (piecesOut >= mostIslands)
            return null;

        var ownCapacity = capacity with
        {
            Islands = Math.Min(capacity.Islands, mostIslands),
            Spent = handedOut,
            Elapsed = TimeSpan.FromSeconds(seconds),
        };
        if (plan.Next(ownCapacity) is not { } work)
            return null;

        piecesOut++;
        handedOut += work.Item.Moves;
        awaited += work.Item.Moves;
        return work with
        {
            IsGroundwork = true,
            TakeIn = result => TakeIn(work, result),
            WhenLost = () => Requeue(work),
        };
    }

    private void KeepTime(TimeSpan now)
    {
        startedAt ??= now;
        seconds = secondsBeforeResuming + (now - startedAt.Value).TotalSeconds;
    }

    /// <summary>By these moves if the budget is in moves, and otherwise by the time.</summary>
    private double ShareOfBudget(long moves) =>
        budget.Moves is { } allowedMoves ? (double)moves / allowedMoves : seconds / budget.Seconds!.Value;

    private bool TakeIn(PlannedWork work, WorkResult result)
    {
        piecesOut--;
        awaited -= work.Item.Moves;
        if (isClosed)
            return false;

        bool isKept = work.TakeIn(result);

        // A small page's populations keep the prices that they began with.
        double share = Math.Min(MostPerTile, work.Area.Size / (PriceMemory * Mask.Bounds.Size));
        if (work.Item is not BreedPage)
            prices.Follow(plan.Latest, work.Area, share);
        return isKept;
    }

    private void Requeue(PlannedWork work)
    {
        piecesOut--;
        handedOut -= work.Item.Moves;
        awaited -= work.Item.Moves;
        work.WhenLost?.Invoke();
    }
}
