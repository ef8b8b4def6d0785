using Islands.Search.Pricing;
using Islands.Search.Regions;
using Islands.Search.Work;

namespace Islands.Search.Planning;

/// <summary>
/// The default search's plan. A large page cools, freezes into the elite and is improved. With a generous budget it is made
/// twice: quickly, so that there is soon a clean mask to save, and then slowly, which takes over once it is better.
/// </summary>
internal sealed class MaskPlan : IPlan
{
    /// <summary>A quick page that is still not clean after so many rounds has had its chance.</summary>
    private const int MostQuickRounds = 6;

    /// <summary>Prices need some rounds to find their level.</summary>
    private const int FewestRounds = 2, FewestRoundsWithPrices = 4;

    private readonly PageRequest job;
    private readonly Guid populations = Guid.NewGuid();
    private readonly Func<Area, WordPrices>? prices;
    private readonly Rules rules;
    private readonly Grid layout;
    private readonly Rng rng;
    private readonly BudgetPlanner budget;
    private readonly Elite? placeholder;
    private readonly bool leans;
    private Elite best;
    private CoolingPage? cooling;
    private RegionScheduler? scheduler;
    private Region? firstRegion;
    private bool isQuick, isFirst = true;

    /// <summary>
    /// With prices, which may change with time and place, the mask is one for a word list, and its <see cref="Penalty"/> is of no
    /// use to others.
    /// </summary>
    public MaskPlan(PageRequest job, SearchState? resumed, Func<Area, WordPrices>? prices = null)
    {
        (this.prices, rules) = (prices, prices?.Invoke(job.Layout.Bounds).Apply(job.Rules) ?? job.Rules);
        (this.job, budget, rng) = (job, new BudgetPlanner(job), new Rng(job.Seed + (ulong)(resumed?.Moves ?? 0)));
        var draft = resumed is { Moves: > 0 } ? resumed.Mask : job.Draft;

        // Whoever sets a target wants the number, not variety, and words set pages apart by themselves.
        (layout, leans) = (job.Layout, job.Target is null && prices is null && job.Draft is null);
        best = draft is null ? Elite.OfRandomMask(layout, rules, rng.Next(), job.Pull) : new(layout, rules, draft, job.Pull);
        cooling = resumed?.Cooling is var (mask, done) ? new(layout, rules, job.Pull, mask.Clone(), done, rng) : null;
        placeholder = draft is null || (cooling is not null && Flaws > 0) ? best : null;
    }

    /// <summary>Until a large page first freezes, the one that is cooling is far better than none.</summary>
    public Grid Mask => best == placeholder ? Latest : best.Mask;

    /// <summary>The mask that results go into.</summary>
    public Grid Latest => cooling?.Mask ?? scheduler?.Elite.Mask ?? best.Mask;

    public double Penalty => best.Penalty;

    public int Flaws => best.Flaws;

    public bool IsDeliverable => Flaws == 0;

    public bool IsSettled => IsDeliverable;

    public Stage Stage =>
        scheduler is null ? Stage.Cooling
        : scheduler.HoldsWholePage ? Stage.Breeding
        : scheduler.Elite.Flaws > 0 ? Stage.Cleaning
        : Stage.Improving;

    public double? Cooled => cooling?.Done;

    /// <summary>A quick page is not worth resuming.</summary>
    public CoolingState? Cooling() => isQuick || Latest == best.Mask ? null : new(Latest.Clone(), Cooled ?? 1);

    public PlannedWork? Next(Capacity capacity)
    {
        if (cooling is null && scheduler is null)
        {
            bool hasCooled = best != placeholder && !budget.WasHasty(1, capacity);
            if (RegionScheduler.IsSmall(layout) || job.Draft is not null || hasCooled)
                scheduler = new RegionScheduler(layout, best, rng);
            else
                BeginCooling(quickly: Flaws > 0 && prices is null && budget.AffordsQuickPage(capacity));
        }
        else if (isQuick ? Flaws == 0 || scheduler?.Rounds > MostQuickRounds : isFirst && budget.WasHasty(Cooled ?? 0, capacity))
        {
            BeginCooling(quickly: false);
        }

        isFirst = false;
        if (cooling is { IsFrozen: true })
            (scheduler, cooling) = (new RegionScheduler(layout, new Elite(layout, rules, cooling.Mask, job.Pull), rng), null);
        return cooling is null ? Improve(scheduler!, capacity) : Cool(cooling, capacity);
    }

    private void BeginCooling(bool quickly)
    {
        var start = best == placeholder ? best.Mask.Clone() : RandomMask.Of(layout, rules, rng);
        (cooling, scheduler, isQuick) = (new CoolingPage(layout, rules, job.Pull, start, 0, rng), null, quickly);
    }

    private PlannedWork? Cool(CoolingPage page, Capacity capacity)
    {
        int fewest = prices is null ? FewestRounds : FewestRoundsWithPrices;
        var tile = page.Next(budget.IslandsToTileFor(capacity), from => budget.CoolingRound(from, fewest, capacity, isQuick));
        if (tile is null)
            return null;
        var region = page.Cut(tile);
        var (moves, time) = budget.ForCooling(tile.MovesPerCell * region.Layout.Count(Cell.Free), capacity);
        var item = new CoolRegion(region, tile.From, tile.To) { Rules = job.Rules, Prices = prices?.Invoke(tile.Area) };
        return new PlannedWork(item with { Moves = moves, Time = time }, tile.Area, TakeIn)
        {
            WhenLost = () => page.Requeue(tile),
            IsGroundwork = true,
        };

        bool TakeIn(WorkResult result)
        {
            page.Accept(tile, region, result.Mask);
            return true;
        }
    }

    private PlannedWork Improve(RegionScheduler source, Capacity capacity)
    {
        var visit = source.Next(capacity.Islands);
        bool isIsolated = source.HoldsWholePage && job.MigrateEvery == PageRequest.Never;
        var region = isIsolated ? firstRegion ??= source.Elite.Cut(visit.Area) : source.Elite.Cut(visit.Area);
        var (moves, effort) = budget.For(visit, region.Layout.Count(Cell.Free), capacity, isQuick);
        if (leans && source.HoldsWholePage)
            region = region with { Allowances = region.Allowances with { LeaningSeed = job.Seed } };

        // Under a pull, an island's tally is not the penalty.
        double? target = region.Context == layout.Bounds && job.Pull is null ? job.Target : null;
        WorkItem item =
            source.HoldsWholePage ? new BreedPage(populations, region, effort, budget.MovesBetweenMigrants(capacity), target)
            : isQuick && visit.Kind == VisitKind.Clean ? new CleanRegion(region, effort, Patience: 3)
            : isQuick && visit.Kind == VisitKind.Repair ? new CleanRegion(region, effort, Patience: 40)
            : new ImproveRegion(region, effort);
        item = item with { Rules = job.Rules, Prices = prices?.Invoke(visit.Area), Moves = moves };
        return new PlannedWork(item, visit.Area, TakeIn) { WhenLost = () => source.Requeue(visit) };

        bool TakeIn(WorkResult result)
        {
            if (item.Prices is { } used)
                source.Elite.Reprice(used.Apply(job.Rules));
            bool isKept = source.Accept(visit, region, result.Mask);
            if (best == placeholder || (source.Elite.Flaws, source.Elite.Penalty).CompareTo((Flaws, Penalty)) < 0)
                best = source.Elite;
            return isKept;
        }
    }
}
