namespace Islands.Cluster.Coordination;

/// <summary>Judges results. It believes nothing that an island says about its mask, and scores everything itself.</summary>
internal sealed class Referee
{
    private readonly Job job;
    private readonly bool mustStayAcceptable;
    private bool hasResult;
    private bool isValid;

    public Referee(Job job, Progress? resumed)
    {
        this.job = job;
        var draft = resumed is { Moves: > 0 } ? resumed.Mask : job.Draft;
        Elite = new Elite(job.Layout, job.Rules, draft, job.Seed);
        hasResult = StartedFromDraft = draft is not null;
        mustStayAcceptable = job.Draft is not null && Elite.Flaws == 0;
        isValid = job.Algorithm != Algorithm.Islands && Scorer.Score(Elite.Mask, job.Rules).IsValid;
    }

    public Elite Elite { get; }

    public bool StartedFromDraft { get; }

    /// <summary>Whether the job would succeed with the mask as it is. The thesis's algorithms only need a valid one.</summary>
    public bool IsDeliverable => Elite.Flaws == 0 || isValid;

    /// <summary>Whether the job may end on time with the mask as it is.</summary>
    public bool IsSettled => job.Algorithm == Algorithm.Islands ? IsDeliverable : hasResult;

    /// <summary>The result's mask, or null and what is wrong with it.</summary>
    public Grid? Check(Lease lease, WorkResult result, out string? fault)
    {
        var layout = lease.Region.Layout;
        var mask = Grid.FromCodes(layout.Width, layout.Height, result.Mask);
        fault = mask is null || !mask.Completes(layout) ? "it is not a mask for its region"
            : result.Moves < 0 || result.Moves > lease.Moves || !double.IsFinite(result.Seconds) ? "its moves or its time are impossible"
            : Scorer.Score(mask, job.Rules).Penalty != result.Penalty ? "its mask does not have the penalty it claims"
            : null;
        return fault is null ? mask : null;
    }

    /// <summary>Takes what is good in a checked result, and says whether the page got better.</summary>
    public bool Accept(Region region, Grid mask)
    {
        if (job.Algorithm == Algorithm.Islands)
        {
            var before = (Elite.Flaws, Elite.Penalty);
            Elite.Graft(region, mask);
            return (Elite.Flaws, Elite.Penalty) != before;
        }

        var score = Scorer.Score(mask, job.Rules.AllowingCluesOf(job.Layout));
        if ((hasResult && score.Penalty >= Elite.Penalty) || (mustStayAcceptable && !score.IsAcceptable))
            return false;
        Elite.Replace(region, mask);
        (hasResult, isValid) = (true, score.IsValid);
        return true;
    }
}
