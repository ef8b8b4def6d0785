using Islands.Search.Pricing;
using Islands.Search.Work;

namespace Islands.Search.Planning;

/// <summary>
/// The first step of a <see cref="PageAttempt"/>: a mask is searched for a given number of moves, under prices that
/// make it suit the word list. The prices follow the mask as it forms.
/// </summary>
internal sealed class MaskShaping
{
    /// <summary>A mask that is not clean after this many times its moves is given up.</summary>
    private const int MostOverrun = 30;

    /// <summary>The prices follow the latest tiles, as many as cover about this share of the page.</summary>
    private const double PriceMemory = 0.7;

    /// <summary>No one tile moves the prices by more than this share of the way.</summary>
    private const double MostPerTile = 0.1;

    /// <summary>The last results are not awaited once they hold less than this share of the moves.</summary>
    private const double NegligibleShare = 0.1;

    private readonly MaskPlan plan;
    private readonly PagePrices prices;
    private readonly long moves;
    private long handedOut;
    private long awaited;
    private bool isClosed;

    public MaskShaping(SearchJob job, PagePrices prices, long moves)
    {
        this.prices = prices;
        this.moves = moves;
        var request = job.Request with
        {
            Layout = PinnedEnds.Close(job),
            Moves = moves,
            Time = null,
            Target = null,
            Stall = null,
            MigrateEvery = job.Request.NeverMigrates ? job.Request.MigrateEvery : null,
        };
        plan = new MaskPlan(job with { Request = request }, resumed: null, prices.For);
    }

    public Grid Mask => plan.Mask;

    public int Flaws => plan.Flaws;

    /// <summary>From 0 to 1.</summary>
    public double Progress => Math.Min(1, (handedOut - awaited) / (double)moves);

    public bool HasFailed => Flaws > 0 && handedOut > MostOverrun * moves;

    /// <summary>Waiting for the very last results would let one slow island hold up all.</summary>
    public bool IsDone => Flaws == 0 && handedOut >= moves && awaited < (long)(NegligibleShare * moves);

    /// <summary>Ends the shaping. Results that are still under way will be dropped.</summary>
    public void Close() => isClosed = true;

    public PlannedWork? Next(Capacity capacity)
    {
        if (handedOut >= moves && Flaws == 0)
            return null;
        if (plan.Next(capacity with { Spent = handedOut, Elapsed = TimeSpan.Zero }) is not { } work)
            return null;

        handedOut += work.Item.Moves;
        awaited += work.Item.Moves;
        return work with
        {
            IsGroundwork = true,
            TakeIn = result => TakeIn(work, result),
            WhenLost = () => Requeue(work),
        };
    }

    private bool TakeIn(PlannedWork work, WorkResult result)
    {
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
        handedOut -= work.Item.Moves;
        awaited -= work.Item.Moves;
        work.WhenLost?.Invoke();
    }
}
