namespace Islands.Search.Planning;

/// <summary>
/// Decides how many moves a piece of work gets, and how the island is to spend them. A visit is counted in moves per cell.
/// A resumed job is planned for the budget that is left.
/// </summary>
internal sealed class BudgetPlanner(PageRequest job, SearchState? resumed)
{
    public const int FewestCoolingRounds = 2;

    /// <summary>Moves per second of an island that has not been measured yet.</summary>
    private const double AssumedSpeed = 25e6;

    /// <summary>The thesis's algorithms rate every cell for each move.</summary>
    private const double ThesisCellsPerSecond = 40e6;

    /// <summary>On a small page, a migration about every third of a second, and at least this many in a job.</summary>
    private const double LongestStay = 8e6, FewestMigrations = 4;

    private const double ImprovingShare = 0.08;
    private const int MostCoolingRounds = 32;

    /// <summary>
    /// A leaner visit spends much of its time on setting up; a richer one keeps the island silent for over a second.
    /// </summary>
    private const double LeanVisit = 300, RichestVisit = 15_000, CleaningVisit = 1000;

    private readonly int pageCells = job.Layout.Count(Cell.Free);

    /// <summary>Without a time or moves, the search is laid out for the default time and simply goes on.</summary>
    private readonly double seconds =
        (job.Time ?? (job.Moves is null ? PageRequest.DefaultTime(job.Layout) : TimeSpan.MaxValue)).TotalSeconds;

    private readonly long movesBefore = resumed?.Moves ?? 0;
    private readonly double secondsBefore = job.Time is null ? 0 : resumed?.Elapsed.TotalSeconds ?? 0;

    /// <summary>A quick page takes about four lean visits, which must be a small part of the whole.</summary>
    public bool AffordsQuickPage(Capacity capacity) => PerCell(capacity) > 40 * LeanVisit;

    /// <summary>The moves that the job can still hand out, by its limit on them or by the time that is left.</summary>
    public double MovesLeft(Capacity capacity, TimeSpan elapsed) =>
        Math.Min(capacity.MovesLeft, Math.Max(0, seconds - elapsed.TotalSeconds) * Speed(capacity) * capacity.Islands);

    public bool IsPastCooling(Capacity capacity)
    {
        double whole = movesBefore + Total(capacity);
        return movesBefore > (CoolingShare(whole / pageCells) + 2 * ImprovingShare) * whole;
    }

    public int CoolingRounds(Capacity capacity)
    {
        double perCell = PerCell(capacity);
        return (int)Math.Clamp(CoolingShare(perCell) * perCell / LeanVisit, FewestCoolingRounds, MostCoolingRounds);
    }

    public (long Moves, Effort Effort) For(Visit visit, int freeCells, Capacity capacity, bool isQuick)
    {
        double beforeStall = job.Stall is { } stall ? stall.TotalSeconds * Speed(capacity) / 4 : double.MaxValue;
        long Capped(double moves) => (long)Math.Clamp(Math.Min(moves, beforeStall), 1, capacity.MovesLeft);

        if (visit.Kind == VisitKind.WholePage)
        {
            double each = Total(capacity) / capacity.Islands,
                longest = job.Algorithm == Algorithm.Islands ? LongestStay : Speed(capacity) / 3;
            long stay = Capped(Math.Ceiling(Math.Min(each / FewestMigrations, longest)));
            return (stay, Effort.ForPage(freeCells, each, stay));
        }

        double perCell = PerCell(capacity), lean = Math.Min(LeanVisit, perCell / 4);
        double visitMoves = visit.Kind switch
        {
            VisitKind.Cool => isQuick ? LeanVisit / 2 : CoolingShare(perCell) * perCell * (visit.To - visit.From),
            VisitKind.Clean => isQuick ? LeanVisit : Math.Clamp(ImprovingShare * perCell, lean, CleaningVisit),
            VisitKind.Repair => Math.Min(CleaningVisit, 2 * lean),
            _ => isQuick ? LeanVisit : Math.Max(lean, ImprovingShare * perCell),
        };
        long moves = Capped(freeCells * Math.Min(visitMoves, RichestVisit));
        return (moves, Effort.ForRegion(visit.Kind == VisitKind.Improve && !isQuick ? perCell : visitMoves, moves));
    }

    /// <summary>
    /// On a short budget, moves earn more in the anneal than in the windows after it. A very short one needs them to get clean.
    /// </summary>
    private static double CoolingShare(double movesPerCell) =>
        Math.Clamp(Math.Min(0.175 + movesPerCell / 8000, 0.6 - movesPerCell / 200_000), 0.3, 0.55);

    /// <summary>With a limit on moves, nothing may depend on the clock, or the same seed would not give the same mask.</summary>
    private double Speed(Capacity capacity) =>
        job.Algorithm != Algorithm.Islands ? ThesisCellsPerSecond / pageCells
        : job.Moves is null && capacity.Speed is { } measured ? measured
        : AssumedSpeed;

    private double Total(Capacity capacity) =>
        Math.Clamp(
            (seconds - secondsBefore) * Speed(capacity) * capacity.Islands,
            1,
            Math.Max(1, job.Moves - movesBefore ?? double.MaxValue));

    private double PerCell(Capacity capacity) => Total(capacity) / pageCells;
}
