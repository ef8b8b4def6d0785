using Islands.Search.Memetic;
using Islands.Search.Regions;

namespace Islands.Search.Planning;

/// <summary>
/// Decides how many moves a piece of work gets, and how the island is to spend them. It keeps no plan, but reckons anew from
/// what is spent and the islands that are there. So machines may come and go, and a resumed job goes on where it was.
/// </summary>
internal sealed class BudgetPlanner(PageRequest job)
{
    /// <summary>Moves per second of an island that has not been measured yet.</summary>
    private const double AssumedSpeed = 25e6;

    /// <summary>The thesis's algorithms rate every cell for each move.</summary>
    private const double ThesisCellsPerSecond = 40e6;

    /// <summary>On a small page, a migration about every third of a second, and at least this many in a job.</summary>
    private const double LongestStay = 8e6, FewestStays = 4;

    /// <summary>On a large page, each island's visits. With fewer, islands on one area would find the same gains.</summary>
    private const double FewestVisits = 32;

    /// <summary>
    /// How long one migration keeps a coordinator busy: for the smallest tiles, and by the cells of larger ones.
    /// </summary>
    private const double MigrationSeconds = 0.0015, MigrationSecondsPerCell = 3.5e-6;

    /// <summary>Beyond about one island to so many cells, doubling them gains little.</summary>
    private const double FewestCellsPerIsland = 12;

    /// <summary>Of the budget, a round of improving gets the first share. Of the time, cooling gets at most the second.</summary>
    private const double ImprovingShare = 0.08, LongestCooling = 0.6;

    /// <summary>Cooling takes more of a budget than this, unless the job was resumed with a much larger one.</summary>
    private const double EarlyShare = 0.2;

    private const double MostCoolingRounds = 64;

    /// <summary>
    /// In moves per cell. A leaner visit spends much of its time on setting up; a richer one keeps the island silent for over a
    /// second.
    /// </summary>
    private const double LeanVisit = 300, RichestVisit = 15_000, CleaningVisit = 1000;

    /// <summary>A quick page cools in one round, with so many moves per cell and at most this share of the budget.</summary>
    private const double QuickCooling = 150, QuickShare = 0.03;

    private static readonly TimeSpan ThesisPeriod = TimeSpan.FromSeconds(2);

    private readonly int pageCells = Math.Max(1, job.Layout.Count(Cell.Free));
    private readonly bool holdsWholeMasks = job.Algorithm != Algorithm.Islands || RegionScheduler.IsSmall(job.Layout);

    /// <summary>Without a time or moves, the search is laid out for the default time and simply goes on.</summary>
    private readonly double seconds =
        (job.Time ?? (job.Moves is null ? PageRequest.DefaultTime(job.Layout) : TimeSpan.MaxValue)).TotalSeconds;

    /// <summary>The islands that a coordinator can keep busy in the job's time. More would only wait in line.</summary>
    public int MostIslands =>
        (int)Math.Clamp(
            (job.Time ?? TimeSpan.MaxValue).TotalSeconds / (MigrationSeconds * (holdsWholeMasks ? FewestStays : FewestVisits)), 2,
            int.MaxValue);

    /// <summary>More islands than this would gain next to nothing.</summary>
    public int UsefulIslands => (int)Math.Min(MostIslands, Math.Max(16, pageCells / FewestCellsPerIsland));

    /// <summary>With a limit on moves, nothing may depend on the clock, or the same seed would not give the same mask.</summary>
    private bool GoesByClock => job.Moves is null;

    /// <summary>The moves that the job can still hand out, by its limit on them or by the time that is left.</summary>
    public double MovesLeft(Capacity capacity) =>
        Math.Max(0, Math.Min(
            job.Moves - capacity.Spent ?? double.MaxValue,
            (seconds - capacity.Elapsed.TotalSeconds) * Speed(capacity) * capacity.Islands));

    /// <summary>The capacity with only the islands that a cooling page keeps busy.</summary>
    public Capacity WhileCooling(Capacity capacity) =>
        holdsWholeMasks
            ? capacity
            : capacity with { Islands = Math.Min(capacity.Islands, CoolingPage.MostIslandsFor(pageCells)) };

    /// <summary>Where moves are the budget, they go to large tiles, even if some islands then wait.</summary>
    public int IslandsToTileFor(Capacity capacity) => GoesByClock ? capacity.Islands : 1;

    public bool AffordsQuickPage(Capacity capacity) => QuickShare * PerCell(WhileCooling(capacity)) > QuickCooling;

    /// <summary>Whether a page that has cooled so far did so too hastily for the present budget.</summary>
    public bool WasHasty(double cooled, Capacity capacity) =>
        Math.Max(capacity.Spent / (double?)job.Moves ?? 0, capacity.Elapsed.TotalSeconds / seconds) < EarlyShare * cooled;

    /// <summary>The next round of a page's anneal: where it ends, and the moves per cell for <see cref="ForCooling"/>.</summary>
    public (double To, double MovesPerCell) CoolingRound(double from, int fewestRounds, Capacity capacity, bool isQuick)
    {
        if (isQuick)
            return (1, QuickCooling / Hands(capacity));

        // Rounds are a chain that more islands cannot shorten.
        double perCell = PerCell(capacity), atOnce = WhileCooling(capacity).Islands * Speed(capacity);
        double moves = Math.Min(
            CoolingShare(perCell) * Whole(capacity) - capacity.Spent,
            (LongestCooling * seconds - capacity.Elapsed.TotalSeconds) * atOnce);
        double left = Math.Max(moves / pageCells, (1 - from) * Math.Min(LeanVisit, MovesLeft(capacity) / pageCells / 4));
        double rounds = Math.Max(
            Math.Clamp(Math.Floor(left / LeanVisit), (1 - from) * fewestRounds, (1 - from) * MostCoolingRounds),
            left / RichestVisit);
        rounds = Math.Max(1, Math.Round(rounds));
        return (rounds == 1 ? 1 : from + (1 - from) / rounds, left / rounds / Hands(capacity));
    }

    /// <summary>Other tiles wait for a cooling one, so a slow island makes fewer moves rather than hold them up.</summary>
    public (long Moves, TimeSpan? Time) ForCooling(double moves, Capacity capacity)
    {
        moves *= Hands(capacity);
        bool knowsSpeed = GoesByClock && capacity.Speed is not null;
        return (Capped(moves, capacity), knowsSpeed ? TimeSpan.FromSeconds(0.05 + 1.5 * moves / Speed(capacity)) : null);
    }

    /// <summary>The moves after which an island with whole masks is due for a migrant.</summary>
    public long MovesBetweenMigrants(Capacity capacity) =>
        (job.MigrateEvery ?? (job.Algorithm == Algorithm.Islands ? TimeSpan.Zero : ThesisPeriod)) is var period
        && period == PageRequest.Never
            ? long.MaxValue
            : (long)(period.TotalSeconds * Speed(capacity));

    /// <summary>The moves of a visit: these, unless the user has set a period or the coordinator could not keep up.</summary>
    public long Paced(double moves, int cells, Capacity capacity) =>
        Capped(Period(capacity) ?? Math.Max(Shortest(cells, capacity), moves), capacity);

    public (long Moves, Effort Effort) For(Visit visit, int freeCells, Capacity capacity, bool isQuick)
    {
        double each = Whole(capacity) / capacity.Islands;
        if (visit.Kind == VisitKind.WholePage)
        {
            double longest =
                Math.Max(Shortest(freeCells, capacity), job.Algorithm == Algorithm.Islands ? LongestStay : Speed(capacity) / 3);
            long stay =
                Capped(Math.Ceiling(Math.Min(each / FewestStays, Math.Min(longest, Period(capacity) ?? longest))), capacity);
            return (stay, Effort.ForPage(freeCells, each, stay));
        }

        double perCell = PerCell(capacity), lean = Math.Min(LeanVisit, perCell / 4);
        double visitMoves = visit.Kind switch
        {
            VisitKind.Clean => isQuick ? LeanVisit : Math.Clamp(ImprovingShare * perCell, lean, CleaningVisit),
            VisitKind.Repair => Math.Min(CleaningVisit, 2 * lean),
            _ => isQuick ? LeanVisit : Math.Max(lean, ImprovingShare * perCell),
        };
        double moves = freeCells * Math.Min(visitMoves, RichestVisit);
        if (visit.Kind != VisitKind.Improve || isQuick)
            return (Capped(moves, capacity), Effort.ForRegion(visitMoves, Capped(moves, capacity)));
        long improving = Paced(Math.Min(moves, Math.Max(freeCells * lean / 4, each / FewestVisits)), freeCells, capacity);
        return (improving, Effort.ForRegion(perCell, improving));
    }

    /// <summary>
    /// On a short budget, moves earn more in the anneal than in the windows after it. A very short one needs them to get clean.
    /// </summary>
    private static double CoolingShare(double movesPerCell) =>
        Math.Min(Math.Max(0.3, 0.175 + movesPerCell / 8000), Math.Clamp(0.6 - movesPerCell / 200_000, 0.45, 0.55));

    /// <summary>
    /// By the clock, a round is planned for each island that cools, so it takes as long if some go in mid-round.
    /// </summary>
    private int Hands(Capacity capacity) => GoesByClock ? WhileCooling(capacity).Islands : 1;

    private double? Period(Capacity capacity) =>
        job.MigrateEvery == PageRequest.Never ? null : job.MigrateEvery?.TotalSeconds * Speed(capacity);

    private double Shortest(int cells, Capacity capacity) =>
        GoesByClock ? capacity.Islands * Math.Max(MigrationSeconds, MigrationSecondsPerCell * cells) * Speed(capacity) : 0;

    private long Capped(double moves, Capacity capacity) =>
        (long)Math.Clamp(Math.Min(moves, job.Stall?.TotalSeconds * Speed(capacity) / 4 ?? moves), 1, capacity.MovesLeft);

    private double Speed(Capacity capacity) =>
        GoesByClock && capacity.Speed is { } measured ? measured
        : job.Algorithm == Algorithm.Islands ? AssumedSpeed
        : ThesisCellsPerSecond / pageCells;

    private double Whole(Capacity capacity) => Math.Max(1, capacity.Spent + MovesLeft(capacity));

    private double PerCell(Capacity capacity) => Whole(capacity) / pageCells;
}
