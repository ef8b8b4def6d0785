using Islands.Search.Mixing;

namespace Islands.Search.Regions;

/// <summary>
/// A large page during its single long anneal. Each round takes every tile one stretch further along the schedule, and
/// results are pasted in without being scored. Annealing each tile to the end by itself would leave permanent seams
/// that cost 3 to 6% in penalty.
/// </summary>
/// <remarks>
/// A tile waits for the tiles of earlier rounds that it overlaps, because the later result would overwrite the other.
/// Progress through the anneal runs from 0 (hot) to 1 (frozen), and starts at <c>done</c>.
/// </remarks>
internal sealed class CoolingPage(Grid layout, Rules rules, MixPull? pull, Grid mask, double done, Rng rng)
{
    /// <summary>
    /// The smallest side of a tile, in cells. A pinned rim holds the pattern back: tiles of 20 cost 1% in penalty, and
    /// having more tiles to share out does not make up for that.
    /// </summary>
    private const int SmallestTileSide = 28;

    /// <summary>However small the page, it counts as having work for this many islands.</summary>
    private const int FewestIslands = 2;

    private readonly Tiling tiling = new(layout, rng);

    /// <summary>The tiles that are planned but not handed out.</summary>
    private readonly List<Stretch> waiting = [];

    /// <summary>The tiles that islands are working on.</summary>
    private readonly List<Stretch> leased = [];

    /// <summary>The progress at which the latest round ends.</summary>
    private double plannedUpTo = done;

    /// <summary>Remembers that every waiting tile overlaps a leased one, which saves searching them again.</summary>
    private bool isBlocked;

    public Grid Mask { get; } = mask;

    /// <summary>The progress at which the latest round began.</summary>
    public double Done { get; private set; } = done;

    /// <summary>The progress with each finished tile counted, for showing.</summary>
    public double Progress { get; private set; } = done;

    public bool IsFrozen => plannedUpTo >= 1 && waiting.Count == 0 && leased.Count == 0;

    /// <summary>About how many tiles of a page can cool at once.</summary>
    public static int MostIslandsFor(int cells) =>
        Math.Max(FewestIslands, cells / (SmallestTileSide * SmallestTileSide));

    /// <summary>Leases a tile that can start now. Null if there is none.</summary>
    /// <param name="islands">The number of islands to cut a new round's tiles for.</param>
    /// <param name="planRound">Given the progress at which a round begins, returns its end and its effort.</param>
    public Stretch? Next(int islands, Func<double, CoolingRound> planRound)
    {
        if (waiting.Count == 0 && plannedUpTo < 1)
        {
            var (to, movesPerCellAndIsland) = planRound(plannedUpTo);
            BeginRound(islands, to, movesPerCellAndIsland);
        }

        if (isBlocked)
            return null;

        int index = waiting.FindIndex(tile => !OverlapsLeasedTile(tile));
        if (index < 0)
        {
            isBlocked = true;
            return null;
        }

        var next = waiting[index];
        waiting.RemoveAt(index);
        leased.Add(next);
        return next;
    }

    public Region Cut(Stretch tile) => Region.Of(Mask, layout, rules, pull, tile.Area);

    public void Accept(Stretch tile, Region region, Grid result)
    {
        region.Paste(result, Mask);
        Progress = Math.Min(1, Progress + (tile.To - tile.From) / tile.TilesInRound);
        EndLease(tile);
    }

    /// <summary>Puts a tile whose island was lost back at the front of the line.</summary>
    public void Requeue(Stretch tile)
    {
        EndLease(tile);
        waiting.Insert(0, tile);
    }

    private void BeginRound(int islands, double to, double movesPerCellAndIsland)
    {
        Done = plannedUpTo;
        plannedUpTo = to;
        var areas = tiling.NextRound(islands, SmallestTileSide);
        foreach (var area in areas)
            waiting.Add(new Stretch(area, Done, to, movesPerCellAndIsland, areas.Count));
        isBlocked = false;
    }

    private bool OverlapsLeasedTile(Stretch tile) => leased.Exists(other => other.Area.Intersect(tile.Area).Size > 0);

    private void EndLease(Stretch tile)
    {
        leased.Remove(tile);
        isBlocked = false;
    }

    /// <summary>One tile's work in one round: the part of the anneal between two values of progress.</summary>
    internal sealed record Stretch(Area Area, double From, double To, double MovesPerCellAndIsland, int TilesInRound);
}
