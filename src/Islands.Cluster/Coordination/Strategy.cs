namespace Islands.Cluster.Coordination;

/// <summary>A piece of work, as the coordinator remembers it.</summary>
internal sealed record Order(Campaign Campaign, Chore Chore, Region Region, long Moves, Effort Effort);

/// <summary>
/// Keeps a job's best mask and decides what is worked on. A large page with a generous budget is made twice: quickly, so that
/// there is soon a clean mask to save, and then slowly, which takes over once it is better.
/// </summary>
internal sealed class Strategy
{
    /// <summary>A quick page that is still not clean after so many rounds has had its chance.</summary>
    private const int LongestQuickCampaign = 8;

    private readonly Job job;
    private readonly Grid layout;
    private readonly ulong seed;
    private readonly Rationer rationer;
    private readonly bool mustStayAcceptable;
    private readonly Elite? placeholder;
    private Campaign? campaign;
    private bool isQuick;
    private bool hasResult;
    private bool isValid;

    public Strategy(Job job, Progress? resumed)
    {
        long resumedMoves = resumed?.Moves ?? 0;
        (this.job, seed) = (job, job.Seed + (ulong)resumedMoves);
        var draft = resumedMoves > 0 ? resumed!.Mask : job.Draft;

        // Whoever sets a target wants the number, not variety.
        bool steers = IsDefault && job.Stop.Target is null && job.Draft is null && Campaign.IsSmall(job.Layout);
        layout =
            steers && Variety.ForSeed(job.Layout, job.Seed) is var steered && draft?.Completes(steered) != false
                ? steered
                : job.Layout;
        rationer = new Rationer(job, resumed);
        Best = draft is null ? placeholder = Elite.OfRubble(layout, job.Rules, seed) : new Elite(layout, job.Rules, draft);
        hasResult = StartedFromDraft = draft is not null;
        mustStayAcceptable = job.Draft is not null && Best.Flaws == 0;
        isValid = !IsDefault && Scorer.Score(Best.Mask, job.Rules).IsValid;
    }

    public Elite Best { get; private set; }

    /// <summary>The mask to show and save. Until a large page first freezes, the molten one is far better than none.</summary>
    public Grid Mask => Best == placeholder && campaign?.Melt is { } melt ? melt : Best.Mask;

    public bool StartedFromDraft { get; }

    /// <summary>Whether the job would succeed with the mask as it is. The thesis's algorithms only need a valid one.</summary>
    public bool IsDeliverable => Best.Flaws == 0 || isValid;

    /// <summary>Whether the job may end on time with the mask as it is.</summary>
    public bool IsSettled => IsDefault ? IsDeliverable : hasResult;

    public double? Cooled => campaign is { Elite: null } ? Math.Max(0, campaign.Rounds - 1.0) / campaign.CoolingRounds : null;

    private bool IsDefault => job.Algorithm == Algorithm.Islands;

    public Order Next(Capacity capacity)
    {
        if (campaign is null)
            campaign = FirstCampaign(capacity);
        else if (isQuick && (Best.Flaws == 0 || campaign.Rounds > LongestQuickCampaign))
            (campaign, isQuick) = (Campaign.Cooling(layout, job.Rules, rationer.CoolingRounds(capacity), seed + 1), false);

        var (chore, region) = IsDefault
            ? campaign.Next(capacity.Islands)
            : (new Chore(ChoreKind.WholePage, layout.Bounds), Best.Cut(layout.Bounds));
        var (moves, effort) = rationer.For(chore, region.Layout.Count(Cell.Free), capacity, isQuick);
        return new Order(campaign, chore, region, moves, effort);
    }

    /// <summary>Takes what is good in a checked result, and says whether the best mask got better.</summary>
    public bool Accept(Order order, Grid mask)
    {
        if (!IsDefault)
            return AcceptByPenalty(order.Region, mask);
        var before = (Best.Flaws, Best.Penalty);
        order.Campaign.Accept(order.Chore, order.Region, mask);
        if (order.Campaign.Elite is { } elite && (elite.Flaws, elite.Penalty).CompareTo(before) < 0)
            Best = elite;
        return (Best.Flaws, Best.Penalty) != before;
    }

    private Campaign FirstCampaign(Capacity capacity)
    {
        if (!IsDefault || Campaign.IsSmall(layout) || job.Draft is not null || rationer.IsPastCooling(capacity))
            return Campaign.Improving(layout, job.Rules, Best, seed);
        isQuick = Best.Flaws > 0 && rationer.AffordsQuickPage(capacity);
        return Campaign.Cooling(
            layout,
            job.Rules,
            isQuick ? Rationer.FewestCoolingRounds : rationer.CoolingRounds(capacity),
            seed);
    }

    private bool AcceptByPenalty(Region region, Grid mask)
    {
        var score = Scorer.Score(mask, job.Rules.AllowingCluesOf(layout));
        if ((hasResult && score.Penalty >= Best.Penalty) || (mustStayAcceptable && !score.IsAcceptable))
            return false;
        Best.Replace(region, mask);
        (hasResult, isValid) = (true, score.IsValid);
        return true;
    }
}
