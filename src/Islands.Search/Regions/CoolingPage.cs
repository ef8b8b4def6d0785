using Islands.Search.Mixing;

namespace Islands.Search.Regions;

/// <summary>
/// A large page in its one long anneal. Every round takes all tiles one stretch further, and results are pasted in unjudged.
/// (Annealing each tile to the end by itself leaves seams that cost 3 to 6% for good.) A tile waits for those of earlier rounds
/// that it overlaps, since the later result would wipe out the other.
/// </summary>
internal sealed class CoolingPage(Grid layout, Rules rules, MixPull? pull, Grid mask, double done, Rng rng)
{
    /// <summary>
    /// A pinned rim holds the pattern back. Tiles of 20 cost 1%, which their greater number does not make up for.
    /// </summary>
    private const int SmallestTile = 28;

    private readonly Tiling tiling = new(layout, rng);
    private readonly List<Stretch> due = [];
    private readonly List<Stretch> leased = [];
    private double planned = done;
    private bool isBlocked;

    public Grid Mask { get; } = mask;

    /// <summary>Where the latest round began, from 0 to 1.</summary>
    public double Done { get; private set; } = done;

    public bool IsFrozen => planned >= 1 && due.Count + leased.Count == 0;

    /// <summary>About how many tiles of a page can cool at once.</summary>
    public static int MostIslandsFor(int cells) => Math.Max(2, cells / (SmallestTile * SmallestTile));

    /// <summary>A tile that can start now, if any. <paramref name="planRound"/> is asked with the start of each round.</summary>
    public Stretch? Next(int islands, Func<double, (double To, double MovesPerCell)> planRound)
    {
        if (due.Count == 0 && planned < 1)
        {
            var (to, movesPerCell) = planRound(Done = planned);
            due.AddRange(tiling.NextRound(islands, SmallestTile).Select(tile => new Stretch(tile, Done, to, movesPerCell)));
            (planned, isBlocked) = (to, false);
        }

        int first = isBlocked ? -1 : due.FindIndex(tile => !leased.Exists(other => other.Area.Intersect(tile.Area).Size > 0));
        if (isBlocked = first < 0)
            return null;
        leased.Add(due[first]);
        due.RemoveAt(first);
        return leased[^1];
    }

    public Region Cut(Stretch tile) => Region.Of(Mask, layout, rules, pull, tile.Area);

    public void Accept(Stretch tile, Region region, Grid result)
    {
        region.Paste(result, Mask);
        leased.Remove(tile);
        isBlocked = false;
    }

    public void Requeue(Stretch tile)
    {
        leased.Remove(tile);
        due.Insert(0, tile);
        isBlocked = false;
    }

    /// <summary>One tile's part in a round.</summary>
    internal sealed record Stretch(Area Area, double From, double To, double MovesPerCell);
}
