using Islands.Search.Pricing;
using Islands.Search.Regions;
using Islands.Search.Work;

namespace Islands.Search.Planning;

/// <summary>
/// The default search's plan for a mask. On a small page, islands breed whole masks. A large page cools, freezes into
/// the elite and is improved region by region. With a generous budget it is made twice: quickly, so that there is soon
/// a clean mask to save, and then slowly. The slow one takes over once it is better.
/// </summary>
internal sealed class MaskPlan : IPlan
{
    /// <summary>A quick page that is still not clean after this many rounds of visits is given up.</summary>
    private const int MostQuickRounds = 6;

    /// <summary>A page cools in at least this many rounds, so that the tiles' cuts move at least once.</summary>
    private const int FewestCoolingRounds = 2;

    /// <summary>Prices need more rounds to find their level.</summary>
    private const int FewestCoolingRoundsWithPrices = 4;

    /// <summary>A quick page's tile is left after this many misses, since its neighbours may remove a flaw.</summary>
    private const int QuickCleaningPatience = 3;

    /// <summary>A repair is there for one flaw, so it keeps trying for longer.</summary>
    private const int QuickRepairPatience = 40;

    private readonly SearchJob job;
    private readonly Func<Area, WordPrices>? prices;
    private readonly Rules rules;
    private readonly Rng rng;
    private readonly VisitBudget visitBudget;
    private readonly CoolingBudget coolingBudget;
    private readonly Guid populationId = Guid.NewGuid();

    /// <summary>
    /// The mask that stands in as the best until the first results arrive, if the job began with none.
    /// </summary>
    private readonly Elite? placeholder;
    private Elite best;

    /// <summary>Once work has begun, either this or <see cref="scheduler"/> is set.</summary>
    private CoolingPage? cooling;
    private RegionScheduler? scheduler;

    /// <summary>What islands get again and again if they are to have no migrants.</summary>
    private Region? isolatedRegion;
    private bool isQuick;
    private bool hasBegun;

    /// <param name="job">The job.</param>
    /// <param name="resumed">Where it was, if it is resumed.</param>
    /// <param name="prices">
    /// For a mask that is to suit a word list. They may change with time and place, so <see cref="Penalty"/> then
    /// means nothing outside this plan.
    /// </param>
    public MaskPlan(SearchJob job, SearchState? resumed, Func<Area, WordPrices>? prices = null)
    {
        this.job = job;
        this.prices = prices;
        rules = prices?.Invoke(job.Layout.Bounds).Apply(job.Rules) ?? job.Rules;
        rng = new Rng(job.Seed + (ulong)(resumed?.Moves ?? 0));
        var budget = new JobBudget(job.Request);
        visitBudget = new VisitBudget(budget);
        coolingBudget = new CoolingBudget(budget);

        var start = resumed is { Moves: > 0 } ? resumed.Mask : job.Draft;
        best = start is null ? Elite.OfRandomMask(job.Layout, rules, rng.Next(), job.Pull) : EliteOf(start);
        if (resumed?.Cooling is { } saved)
            cooling = new CoolingPage(job.Layout, rules, job.Pull, saved.Mask.Clone(), saved.Done, rng);
        if (start is null || (cooling is not null && Flaws > 0))
            placeholder = best;
    }

    /// <summary>Until a large page first freezes, the one that is cooling is far better than the placeholder.</summary>
    public Grid Mask => best == placeholder ? Latest : best.Mask;

    /// <summary>The mask that results go into.</summary>
    public Grid Latest => cooling?.Mask ?? scheduler?.Elite.Mask ?? best.Mask;

    public double Penalty => best.Penalty;

    public int Flaws => best.Flaws;

    public bool IsDeliverable => Flaws == 0;

    public Stage Stage => scheduler switch
    {
        null => Stage.Cooling,
        { HoldsWholePage: true } => Stage.Breeding,
        { Elite.Flaws: > 0 } => Stage.Cleaning,
        _ => Stage.Improving,
    };

    public double? Cooled => cooling?.Progress;

    /// <summary>From where the anneal would go on if the job were resumed now.</summary>
    public double? CooledForCertain => cooling?.Done;

    /// <summary>Whoever sets a target wants the number, not variety, and words or a draft set pages apart.</summary>
    private bool SteersBySeed => job.Request.Target is null && prices is null && job.Draft is null;

    /// <summary>A quick page is not worth resuming.</summary>
    public SearchState Complete(SearchState state) =>
        isQuick || Latest == best.Mask
            ? state
            : state with { Cooling = new CoolingState(Latest.Clone(), CooledForCertain ?? 1) };

    public PlannedWork? Next(Capacity capacity)
    {
        if (!hasBegun)
            Begin(capacity);
        else if (isQuick && (Flaws == 0 || scheduler?.Rounds > MostQuickRounds))
            BeginCooling(quickly: false);

        if (cooling is { IsFrozen: true })
        {
            scheduler = new RegionScheduler(job.Layout, EliteOf(cooling.Mask), rng);
            cooling = null;
        }

        return cooling is null ? NextVisit(scheduler!, capacity) : NextCoolingTile(cooling, capacity);
    }

    private Elite EliteOf(Grid mask) => new(job.Layout, rules, mask, job.Pull);

    /// <summary>This waits for the first call for work, since only then are the islands known.</summary>
    private void Begin(Capacity capacity)
    {
        hasBegun = true;
        if (cooling is not null)
        {
            if (coolingBudget.WasHasty(cooling.Done, capacity))
                BeginCooling(quickly: false);
            return;
        }

        bool hasCooled = best != placeholder && !coolingBudget.WasHasty(cooled: 1, capacity);
        if (RegionScheduler.IsSmall(job.Layout) || job.Draft is not null || hasCooled)
            scheduler = new RegionScheduler(job.Layout, best, rng);
        else
            BeginCooling(quickly: Flaws > 0 && prices is null && coolingBudget.AffordsQuickPage(capacity));
    }

    private void BeginCooling(bool quickly)
    {
        var start = best == placeholder ? best.Mask.Clone() : RandomMask.Of(job.Layout, rules, rng);
        cooling = new CoolingPage(job.Layout, rules, job.Pull, start, done: 0, rng);
        scheduler = null;
        isQuick = quickly;
    }

    private PlannedWork? NextCoolingTile(CoolingPage page, Capacity capacity)
    {
        int fewestRounds = prices is null ? FewestCoolingRounds : FewestCoolingRoundsWithPrices;
        CoolingRound PlanRound(double from) => coolingBudget.NextRound(from, fewestRounds, capacity, isQuick);

        // Where moves are the budget of a bare mask, they go to large tiles, even if some islands then wait.
        int islandsToTileFor = job.Request.Moves is null || prices is not null ? capacity.Islands : 1;
        if (page.Next(islandsToTileFor, PlanRound) is not { } tile)
            return null;

        var region = page.Cut(tile);
        int freeCells = region.Layout.Count(Cell.Free);
        long moves = coolingBudget.ForTile(tile.MovesPerCellAndIsland * freeCells, capacity);
        var item = new CoolRegion(region, tile.From, tile.To)
        {
            Rules = job.Rules,
            Prices = prices?.Invoke(tile.Area),
            Moves = moves,
        };
        return new PlannedWork(item, tile.Area, TakeIn) { WhenLost = () => page.Requeue(tile), IsGroundwork = true };

        bool TakeIn(WorkResult result)
        {
            page.Accept(tile, region, result.Mask);
            return true;
        }
    }

    private PlannedWork NextVisit(RegionScheduler source, Capacity capacity)
    {
        var visit = source.Next(capacity.Islands);
        var region = source.HoldsWholePage ? WholePage(source.Elite, visit.Area) : source.Elite.Cut(visit.Area);
        var item = source.HoldsWholePage ? Breeding(region, capacity) : RegionWork(visit.Kind, region, capacity);
        item = item with { Rules = job.Rules, Prices = prices?.Invoke(visit.Area) };
        return new PlannedWork(item, visit.Area, TakeIn) { WhenLost = () => source.Requeue(visit) };

        bool TakeIn(WorkResult result)
        {
            var elite = source.Elite;
            if (item.Prices is { } used)
                elite.Reprice(used.Apply(job.Rules));
            bool isKept = source.Accept(visit, region, result.Mask);
            if (best == placeholder || elite.Flaws < Flaws || (elite.Flaws == Flaws && elite.Penalty < Penalty))
                best = elite;
            return isKept;
        }
    }

    private Region WholePage(Elite elite, Area area)
    {
        var region = isolatedRegion ?? elite.Cut(area);
        if (job.Request.NeverMigrates)
            isolatedRegion = region;
        return SteersBySeed ? region with { Allowances = region.Allowances with { SteeringSeed = job.Seed } } : region;
    }

    private BreedPage Breeding(Region region, Capacity capacity)
    {
        var (moves, effort) = visitBudget.ForWholePage(region.Layout.Count(Cell.Free), capacity);

        // An island knows the page's penalty only if it sees the whole page, and no mix adds to it.
        bool knowsPenalty = region.Context == job.Layout.Bounds && job.Pull is null;
        double? target = knowsPenalty ? job.Request.Target : null;
        long period = visitBudget.MovesBetweenMigrants(capacity);
        return new BreedPage(populationId, region, effort, period, target) { Moves = moves };
    }

    private WorkItem RegionWork(VisitKind kind, Region region, Capacity capacity)
    {
        var (moves, effort) = visitBudget.ForRegion(kind, region.Layout.Count(Cell.Free), capacity, isQuick);
        if (!isQuick || kind == VisitKind.Improve)
            return new ImproveRegion(region, effort) { Moves = moves };

        int patience = kind == VisitKind.Repair ? QuickRepairPatience : QuickCleaningPatience;
        return new CleanRegion(region, effort, patience) { Moves = moves };
    }
}
