using Islands.Search.Regions;

namespace Islands.Search.Planning;

/// <summary>
/// A job's time or moves, seen as moves that its islands can make. It keeps no plan, but computes anew from what is
/// spent and the islands that are there. So machines may come and go, and a resumed job goes on where it was.
/// </summary>
internal sealed class JobBudget(PageRequest request)
{
    /// <summary>How long the smallest result keeps a coordinator busy, in seconds.</summary>
    public const double SecondsPerResult = 0.0015;

    /// <summary>On a small page, each island meets the elite at least this often in a job.</summary>
    public const double FewestMigrations = 4;

    /// <summary>On a large page, each island's visits. With fewer, islands on one area find the same gains.</summary>
    public const double FewestVisits = 32;

    /// <summary>Moves per second of an island that has not been measured yet.</summary>
    private const double AssumedSpeed = 25e6;

    /// <summary>The thesis's algorithms rate every cell for each move, at about this many cells per second.</summary>
    private const double ThesisCellsPerSecond = 40e6;

    /// <summary>A large page gains from this many, even with fewer tiles, since islands race and share tiles.</summary>
    private const int FewestUsefulOnLargePage = 32;

    /// <summary>Even the smallest page gains from this many islands, since each has a population of its own.</summary>
    private const int FewestUsefulIslands = 16;

    /// <summary>A stall must outlast this many visits, or it could end a job that has had no result yet.</summary>
    private const double VisitsPerStall = 4;

    private readonly TimeSpan? timeLimit = request.TimeLimit;

    public PageRequest Request => request;

    public int FreeCells { get; } = Math.Max(1, request.Layout.Count(Cell.Free));

    /// <summary>Whether each island searches the whole page, and not regions of it.</summary>
    public bool HoldsWholeMasks { get; } =
        request.Algorithm != Algorithm.Islands || RegionScheduler.IsSmall(request.Layout);

    /// <summary>The time to plan for. With neither time nor moves it is the default, and the search goes on.</summary>
    public double Seconds { get; } =
        (request.Time ?? (request.Moves is null ? PageRequest.DefaultTime(request.Layout) : TimeSpan.MaxValue))
        .TotalSeconds;

    /// <summary>With a limit on moves, nothing may depend on the clock, or a seed would not fix the result.</summary>
    public bool GoesByClock => request.Moves is null;

    /// <summary>The islands that a coordinator can keep busy in the job's time. More would only wait in line.</summary>
    public int MostIslands
    {
        get
        {
            double resultsPerIsland = HoldsWholeMasks ? FewestMigrations : FewestVisits;
            double islands = (timeLimit ?? TimeSpan.MaxValue).TotalSeconds / (SecondsPerResult * resultsPerIsland);
            return (int)Math.Clamp(islands, 2, int.MaxValue);
        }
    }

    /// <summary>More islands than this would gain little. Most of a large page's time goes by its tiles.</summary>
    public int UsefulIslands
    {
        get
        {
            int forTiles = Math.Max(FewestUsefulOnLargePage, CoolingPage.MostIslandsFor(FreeCells));
            return Math.Min(MostIslands, HoldsWholeMasks ? FewestUsefulIslands : forTiles);
        }
    }

    /// <summary>The moves per second of one island.</summary>
    public double Speed(Capacity capacity)
    {
        if (GoesByClock && capacity.Speed is { } measured)
            return measured;
        return request.Algorithm == Algorithm.Islands ? AssumedSpeed : ThesisCellsPerSecond / FreeCells;
    }

    /// <summary>The moves that the job can still hand out, by its limit on them or by the time that is left.</summary>
    public double MovesLeft(Capacity capacity)
    {
        double byMoves = request.Moves - capacity.Spent ?? double.MaxValue;
        double byTime = (Seconds - capacity.Elapsed.TotalSeconds) * Speed(capacity) * capacity.Islands;
        return Math.Max(0, Math.Min(byMoves, byTime));
    }

    /// <summary>The moves that the job will have made by its end.</summary>
    public double TotalMoves(Capacity capacity) => Math.Max(1, capacity.Spent + MovesLeft(capacity));

    public double TotalMovesPerCell(Capacity capacity) => TotalMoves(capacity) / FreeCells;

    /// <summary>The moves for one piece of work, within what the job's stop conditions allow.</summary>
    public long Capped(double moves, Capacity capacity)
    {
        if (request.Stall is { } stall)
            moves = Math.Min(moves, stall.TotalSeconds * Speed(capacity) / VisitsPerStall);
        return (long)Math.Clamp(moves, 1, capacity.MovesToHandOut);
    }
}
