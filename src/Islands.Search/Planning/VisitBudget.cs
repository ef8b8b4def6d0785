using Islands.Search.Memetic;
using Islands.Search.Regions;

namespace Islands.Search.Planning;

/// <summary>Decides how many moves a visit to the best page gets, and how the island is to spend them.</summary>
internal sealed class VisitBudget(JobBudget budget)
{
    /// <summary>In moves per cell. A leaner visit spends much of its time on setting up.</summary>
    public const double LeanVisit = 300;

    /// <summary>In moves per cell. A richer visit keeps the island silent for over a second.</summary>
    public const double RichestVisit = 15_000;

    /// <summary>In moves per cell: the most that a visit gets to remove flaws.</summary>
    private const double CleaningVisit = 1000;

    /// <summary>On a short budget, a lean visit shrinks so that every cell can still get this many.</summary>
    public const double FewestVisitsPerCell = 4;

    /// <summary>A repair covers few cells, so it can afford this many lean visits' moves for each.</summary>
    private const double RepairFactor = 2;

    /// <summary>With many islands, an improving visit shrinks down to this share of a lean one.</summary>
    private const double LeanestShare = 0.25;

    /// <summary>The share of the whole budget that one round of improving visits gets.</summary>
    private const double ImprovingShare = 0.08;

    /// <summary>On a small page, the most moves between two migrations: about a third of a second.</summary>
    private const double MostMovesPerMigration = 8e6;

    /// <summary>An island with one of the thesis's algorithms reports this often in a second.</summary>
    private const double ThesisReportsPerSecond = 3;

    /// <summary>How long each cell of a large result keeps a coordinator busy, in seconds.</summary>
    private const double SecondsPerResultCell = 3.5e-6;

    /// <summary>How often such an island takes in a migrant, unless the user says otherwise.</summary>
    private static readonly TimeSpan ThesisPeriod = TimeSpan.FromSeconds(2);

    private readonly PageRequest request = budget.Request;

    /// <summary>The moves after which an island with whole masks is due for a migrant.</summary>
    public long MovesBetweenMigrants(Capacity capacity)
    {
        if (request.NeverMigrates)
            return long.MaxValue;

        var period = request.MigrateEvery ?? (request.Algorithm == Algorithm.Islands ? TimeSpan.Zero : ThesisPeriod);
        return (long)(period.TotalSeconds * budget.Speed(capacity));
    }

    /// <summary>These moves for a visit, unless the user set a period or the coordinator would fall behind.</summary>
    public long Paced(double moves, int cells, Capacity capacity) =>
        budget.Capped(MovesInUsersPeriod(capacity) ?? Math.Max(ShortestVisit(cells, capacity), moves), capacity);

    /// <summary>For an island that holds whole masks, up to its next migration.</summary>
    public Allotment ForWholePage(int freeCells, Capacity capacity)
    {
        double usual = request.Algorithm == Algorithm.Islands
            ? MostMovesPerMigration
            : budget.Speed(capacity) / ThesisReportsPerSecond;
        double longest = Math.Max(ShortestVisit(freeCells, capacity), usual);
        longest = Math.Min(longest, MovesInUsersPeriod(capacity) ?? longest);
        double perIsland = MovesPerIsland(capacity);
        long moves = budget.Capped(Math.Ceiling(Math.Min(perIsland / JobBudget.FewestMigrations, longest)), capacity);
        return new Allotment(moves, Effort.ForPage(freeCells, perIsland, moves));
    }

    /// <summary>For a region of a large page. A quick page gets lean visits throughout.</summary>
    public Allotment ForRegion(VisitKind kind, int freeCells, Capacity capacity, bool isQuick)
    {
        double jobPerCell = budget.TotalMovesPerCell(capacity);
        double lean = Math.Min(LeanVisit, jobPerCell / FewestVisitsPerCell);
        double visitPerCell = kind switch
        {
            VisitKind.Repair => Math.Min(CleaningVisit, RepairFactor * lean),
            _ when isQuick => LeanVisit,
            VisitKind.Clean => Math.Clamp(ImprovingShare * jobPerCell, lean, CleaningVisit),
            _ => Math.Max(lean, ImprovingShare * jobPerCell),
        };
        double moves = freeCells * Math.Min(visitPerCell, RichestVisit);
        if (kind != VisitKind.Improve || isQuick)
        {
            long capped = budget.Capped(moves, capacity);
            return new Allotment(capped, Effort.ForRegion(visitPerCell, capped));
        }

        double most = Math.Max(freeCells * lean * LeanestShare, MovesPerIsland(capacity) / JobBudget.FewestVisits);
        long paced = Paced(Math.Min(moves, most), freeCells, capacity);
        return new Allotment(paced, Effort.ForRegion(jobPerCell, paced));
    }

    private double MovesPerIsland(Capacity capacity) => budget.TotalMoves(capacity) / capacity.Islands;

    private double? MovesInUsersPeriod(Capacity capacity) =>
        request.NeverMigrates ? null : request.MigrateEvery?.TotalSeconds * budget.Speed(capacity);

    /// <summary>A visit must last for as long as the coordinator needs to take in a result from every island.</summary>
    private double ShortestVisit(int cells, Capacity capacity)
    {
        double secondsPerResult = Math.Max(JobBudget.SecondsPerResult, SecondsPerResultCell * cells);
        return budget.GoesByClock ? capacity.Islands * secondsPerResult * budget.Speed(capacity) : 0;
    }

    /// <summary>The moves of a visit, and how the island spreads them.</summary>
    internal readonly record struct Allotment(long Moves, Effort Effort);
}
