using Islands.Search.Regions;
using Islands.Search.Work;

namespace Islands.Search.Planning;

/// <summary>Every island runs one of the thesis's algorithms on the whole page, and the best mask migrates.</summary>
internal sealed class ThesisPlan : IPlan
{
    private readonly SearchJob job;
    private readonly Guid runId = Guid.NewGuid();
    private readonly VisitBudget budget;
    private readonly Elite best;
    private readonly Grid? start;

    /// <summary>A clean draft must not come back with flaws, however low their penalty.</summary>
    private readonly bool mustStayAcceptable;

    /// <summary>False while <see cref="best"/> is only a random placeholder.</summary>
    private bool hasResult;
    private bool isValid;

    public ThesisPlan(SearchJob job, SearchState? resumed)
    {
        this.job = job;
        budget = new VisitBudget(new JobBudget(job.Request));
        var draft = resumed is { Moves: > 0 } ? resumed.Mask : job.Draft;
        hasResult = draft is not null;
        best = draft is null
            ? Elite.OfRandomMask(job.Layout, job.Rules, job.Seed)
            : new Elite(job.Layout, job.Rules, draft);
        start = hasResult ? best.Mask.Clone() : null;
        mustStayAcceptable = job.Draft is not null && Flaws == 0;
        isValid = Scorer.Score(Mask, job.Rules).IsValid;
    }

    public Grid Mask => best.Mask;

    public double Penalty => best.Penalty;

    public int Flaws => best.Flaws;

    /// <summary>These algorithms only need a valid mask.</summary>
    public bool IsDeliverable => Flaws == 0 || isValid;

    /// <summary>Any result will do.</summary>
    public bool MayEndOnTime => hasResult;

    public Stage Stage => Stage.Breeding;

    public PlannedWork Next(Capacity capacity)
    {
        var region = best.Cut(job.Layout.Bounds);
        var item = new RunThesisAlgorithm(runId, region.Layout, job.Request.Algorithm, [.. job.Request.Settings])
        {
            Draft = start,
            Migrant = hasResult ? region.Start : null,
            Period = budget.MovesBetweenMigrants(capacity),
            Target = job.Request.Target,
            Rules = job.Rules,
            Moves = budget.ForWholePage(region.Layout.Count(Cell.Free), capacity).Moves,
        };
        return new PlannedWork(item, region.Context, result => TakeIn(region, result.Mask));
    }

    private bool TakeIn(Region region, Grid mask)
    {
        var score = Scorer.Score(mask, job.Rules.AllowingCluesOf(job.Layout));
        if ((hasResult && score.Penalty >= Penalty) || (mustStayAcceptable && !score.IsAcceptable))
            return false;

        best.Replace(region, mask);
        hasResult = true;
        isValid = score.IsValid;
        return true;
    }
}
