namespace Islands.Search.Regions;

/// <summary>
/// Covers a page with tiles, round after round. Each round cuts the rows and the columns into strips, and shifts the
/// cuts to new places so that no seam survives.
/// </summary>
internal sealed class Tiling(Grid layout, Rng rng)
{
    /// <summary>
    /// The smallest side that <see cref="Next"/> aims for, in cells. Smaller tiles would serve more islands, but more
    /// of each tile would be held back by its pinned rim.
    /// </summary>
    private const int SmallestTileSide = 20;

    /// <summary>The largest side to aim for, in cells. Larger tiles mean fewer seams, but longer visits.</summary>
    private const int LargestTileSide = 40;

    /// <summary>From this many islands on, the coordinator limits a large page, so tiles may be larger.</summary>
    private const int IslandsForHugeTiles = 24;

    /// <summary>The largest side then. The coordinator's cost per cell falls little beyond it.</summary>
    private const int HugeTileSide = 72;

    /// <summary>There must still be this many for each island, since a tile waits for those it overlaps.</summary>
    private const double HugeTilesPerIsland = 3;

    /// <summary>A cut fewer than this many cells from an edge is left out, since it would leave a sliver.</summary>
    private const int NarrowestStrip = SmallestTileSide / 4;

    /// <summary>
    /// The share of a tile by which the cuts move each round. The golden section keeps them far from the cuts of the
    /// last few rounds.
    /// </summary>
    private const double ShiftPerRound = 0.382;

    private readonly Queue<Area> remainingTiles = [];
    private readonly double firstShift = rng.Fraction();

    public int RoundsBegun { get; private set; }

    /// <summary>The area that the tiles cover.</summary>
    public Area Whole { get; init; } = FreeAreaOf(layout);

    /// <summary>The smallest rectangle around a layout's free cells. It is empty if there are none.</summary>
    public static Area FreeAreaOf(Grid layout)
    {
        int top = layout.Height;
        int left = layout.Width;
        int bottom = 0;
        int right = 0;
        foreach (var (row, column) in layout.Positions().Where(at => layout[at] == Cell.Free))
        {
            top = Math.Min(top, row);
            left = Math.Min(left, column);
            bottom = Math.Max(bottom, row + 1);
            right = Math.Max(right, column + 1);
        }

        return bottom == 0 ? default : new Area(top, left, bottom - top, right - left);
    }

    /// <summary>The next tile of the current round, or the first of a new one.</summary>
    public Area Next(int islands)
    {
        if (remainingTiles.Count == 0)
        {
            foreach (var tile in NextRound(islands, SmallestTileSide))
                remainingTiles.Enqueue(tile);
        }

        return remainingTiles.Dequeue();
    }

    /// <summary>Begins a round, and returns those of its tiles that have a free cell, in reading order.</summary>
    public List<Area> NextRound(int islands, int smallestSide)
    {
        int side = Math.Clamp(SideFor(tiles: islands), smallestSide, LargestSideFor(islands));
        double shift = (firstShift + RoundsBegun * ShiftPerRound) % 1;
        RoundsBegun++;

        var rowStrips = Divide(new Strip(Whole.Top, Whole.Height), side, shift);
        var columnStrips = Divide(new Strip(Whole.Left, Whole.Width), side, shift);
        List<Area> tiles = [];
        foreach (var rows in rowStrips)
        {
            foreach (var columns in columnStrips)
            {
                var tile = Strip.Intersection(rows, columns);
                if (HasFreeCell(tile))
                    tiles.Add(tile);
            }
        }

        return tiles;
    }

    public bool HasFreeCell(Area area) => area.Positions().Any(at => layout[at] == Cell.Free);

    private int SideFor(double tiles) => (int)Math.Sqrt(Whole.Size / tiles);

    private int LargestSideFor(int islands) =>
        islands < IslandsForHugeTiles
            ? LargestTileSide
            : Math.Clamp(SideFor(HugeTilesPerIsland * islands), LargestTileSide, HugeTileSide);

    /// <summary>
    /// Divides a strip by cuts that are about <paramref name="side"/> cells apart. The first cut comes after the share
    /// <paramref name="shift"/> of that distance.
    /// </summary>
    private static List<Strip> Divide(Strip whole, int side, double shift)
    {
        int cutCount = whole.Length <= side ? 0 : (int)Math.Round(whole.Length / (double)side);
        List<Strip> strips = [];
        int previousCut = 0;
        for (int i = 0; i < cutCount; i++)
        {
            int cut = (int)((i + shift) * whole.Length / cutCount);
            if (cut < NarrowestStrip || cut > whole.Length - NarrowestStrip)
                continue;
            strips.Add(new Strip(whole.Start + previousCut, cut - previousCut));
            previousCut = cut;
        }

        strips.Add(new Strip(whole.Start + previousCut, whole.Length - previousCut));
        return strips;
    }
}
