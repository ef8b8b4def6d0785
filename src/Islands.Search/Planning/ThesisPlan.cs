using Islands.Search.Regions;
using Islands.Search.Work;

namespace Islands.Search.Planning;

/// <summary>Every island runs one of the thesis's algorithms on the whole page, and the best mask migrates to all.</summary>
internal sealed class ThesisPlan : IPlan
{
    private readonly PageRequest job;
    private readonly Guid populations = Guid.NewGuid();
    private readonly BudgetPlanner budget;
    private readonly Elite best;
    private readonly Grid? start;
    private readonly bool mustStayAcceptable;
    private bool isValid;

    public ThesisPlan(PageRequest job, SearchState? resumed)
    {
        (this.job, budget) = (job, new BudgetPlanner(job));
        var draft = resumed is { Moves: > 0 } ? resumed.Mask : job.Draft;
        best = draft is null ? Elite.OfRandomMask(job.Layout, job.Rules, job.Seed) : new Elite(job.Layout, job.Rules, draft);
        (IsSettled, start) = (draft is not null, draft is null ? null : best.Mask.Clone());
        mustStayAcceptable = job.Draft is not null && Flaws == 0;
        isValid = Scorer.Score(Mask, job.Rules).IsValid;
    }

    public Grid Mask => best.Mask;

    public double Penalty => best.Penalty;

    public int Flaws => best.Flaws;

    /// <summary>These algorithms only need a valid mask.</summary>
    public bool IsDeliverable => Flaws == 0 || isValid;

    /// <summary>Any result will do.</summary>
    public bool IsSettled { get; private set; }

    public Stage Stage => Stage.Breeding;

    public double? Cooled => null;

    public PlannedWork Next(Capacity capacity)
    {
        var region = best.Cut(job.Layout.Bounds);
        var (moves, _) = budget.For(new(VisitKind.WholePage, region.Context), region.Layout.Count(Cell.Free), capacity, false);
        var item = new RunThesisAlgorithm(
            populations,
            region.Layout,
            start,
            IsSettled ? region.Start : null,
            budget.MovesBetweenMigrants(capacity),
            job.Algorithm,
            [.. job.Settings],
            job.Target);
        return new PlannedWork(item with { Rules = job.Rules, Moves = moves }, region.Context, done => TakeIn(region, done.Mask));
    }

    private bool TakeIn(Region region, Grid mask)
    {
        var score = Scorer.Score(mask, job.Rules.AllowingCluesOf(job.Layout));
        if ((IsSettled && score.Penalty >= Penalty) || (mustStayAcceptable && !score.IsAcceptable))
            return false;
        best.Replace(region, mask);
        (IsSettled, isValid) = (true, score.IsValid);
        return true;
    }
}
