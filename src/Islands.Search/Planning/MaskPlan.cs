using Islands.Search.Words;
using Islands.Search.Work;

namespace Islands.Search.Planning;

/// <summary>
/// The default search's plan. A large page with a generous budget is made twice: quickly, so that there is soon a clean mask to
/// save, and then slowly, which takes over once it is better.
/// </summary>
internal sealed class MaskPlan : IPlan
{
    /// <summary>A quick page that is still not clean after so many rounds has had its chance.</summary>
    private const int MostQuickRounds = 8;

    /// <summary>Prices need some rounds to find their level.</summary>
    private const int FewestRoundsWithPrices = 4;

    private readonly PageRequest job;
    private readonly Guid populations = Guid.NewGuid();
    private readonly Func<Area, WordPrices>? prices;
    private readonly Rules rules;
    private readonly Grid layout;
    private readonly ulong seed;
    private readonly BudgetPlanner budget;
    private readonly Elite? placeholder;
    private Elite best;
    private RegionScheduler? scheduler;
    private bool isQuick;

    /// <summary>
    /// With prices, which may change with time and place, the mask is one for a word list, and its <see cref="Penalty"/> is of no
    /// use to others.
    /// </summary>
    public MaskPlan(PageRequest job, SearchState? resumed, Func<Area, WordPrices>? prices = null)
    {
        (this.prices, rules) = (prices, prices?.Invoke(job.Layout.Bounds).Apply(job.Rules) ?? job.Rules);
        (this.job, seed) = (job, job.Seed + (ulong)(resumed?.Moves ?? 0));
        var draft = resumed is { Moves: > 0 } ? resumed.Mask : job.Draft;

        // Whoever sets a target wants the number, not variety, and words set pages apart by themselves.
        bool steers = job.Target is null && prices is null && job.Draft is null && RegionScheduler.IsSmall(job.Layout);
        layout =
            steers && Variety.ForSeed(job.Layout, job.Seed) is var steered && draft?.Completes(steered) != false
                ? steered
                : job.Layout;
        budget = new BudgetPlanner(job, resumed);
        best = draft is null ? placeholder = Elite.OfRandomMask(layout, rules, seed) : new Elite(layout, rules, draft);
    }

    /// <summary>Until a large page first freezes, the one that is cooling is far better than none.</summary>
    public Grid Mask => best == placeholder && scheduler?.CoolingMask is { } cooling ? cooling : best.Mask;

    /// <summary>The mask that results go into.</summary>
    public Grid Latest => scheduler?.CoolingMask ?? scheduler?.Elite?.Mask ?? best.Mask;

    public double Penalty => best.Penalty;

    public int Flaws => best.Flaws;

    public bool IsDeliverable => Flaws == 0;

    public bool IsSettled => IsDeliverable;

    public double? Cooled => scheduler is { Elite: null } ? Math.Max(0, scheduler.Rounds - 1.0) / scheduler.CoolingRounds : null;

    public PlannedWork Next(Capacity capacity)
    {
        if (scheduler is null)
            scheduler = FirstScheduler(capacity);
        else if (isQuick && (Flaws == 0 || scheduler.Rounds > MostQuickRounds))
            (scheduler, isQuick) = (RegionScheduler.Cooling(layout, rules, budget.CoolingRounds(capacity), seed + 1), false);

        var source = scheduler;
        var (visit, region) = source.Next(capacity.Islands);
        var (moves, effort) = budget.For(visit, region.Layout.Count(Cell.Free), capacity, isQuick);
        WorkItem item = visit.Kind switch
        {
            VisitKind.WholePage =>
                new BreedPage(populations, region, effort, region.Context == layout.Bounds ? job.Target : null),
            VisitKind.Cool => new CoolRegion(region, visit.From, visit.To),
            _ => new ImproveRegion(region, effort),
        };
        item = item with { Rules = job.Rules, Prices = prices?.Invoke(visit.Area), Moves = moves };
        return new PlannedWork(item, visit.Area, TakeIn)
        {
            WhenLost = () => source.Requeue(visit),
            IsGroundwork = visit.Kind == VisitKind.Cool,
        };

        void TakeIn(WorkResult result)
        {
            if (item.Prices is { } used)
                source.Elite?.Reprice(used.Apply(job.Rules));
            source.Accept(visit, region, result.Mask);
            if (source.Elite is { } elite && (elite.Flaws, elite.Penalty).CompareTo((Flaws, Penalty)) < 0)
                best = elite;
        }
    }

    private RegionScheduler FirstScheduler(Capacity capacity)
    {
        if (RegionScheduler.IsSmall(layout) || job.Draft is not null || budget.IsPastCooling(capacity))
            return RegionScheduler.Improving(layout, rules, best, seed);
        isQuick = Flaws > 0 && prices is null && budget.AffordsQuickPage(capacity);
        int fewest = prices is null ? 0 : FewestRoundsWithPrices;
        int rounds = isQuick ? BudgetPlanner.FewestCoolingRounds : Math.Max(fewest, budget.CoolingRounds(capacity));
        return RegionScheduler.Cooling(layout, rules, rounds, seed);
    }
}
