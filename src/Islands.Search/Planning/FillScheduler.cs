using Islands.Puzzles.Solver;

namespace Islands.Search.Planning;

/// <summary>
/// Says which tile of a page is filled next. Closing a gap between filled areas is far harder than filling on from one, so the
/// tiles go in a wavefront: each waits for the one on its left and the one above to its right. Tiles left with holes come again.
/// </summary>
internal sealed class FillScheduler
{
    /// <summary>The wavefront goes on without a tile after this many visits that filled nothing.</summary>
    private const int SetbacksWaitedFor = 4;

    private readonly MasterPage page;
    private readonly Tile[,] tiles;
    private readonly PriorityQueue<Tile, int> ready = new();
    private readonly Queue<Tile> late = [];
    private int visits;

    public FillScheduler(MasterPage page)
    {
        this.page = page;
        var bounds = page.Mask.Bounds;
        int windows = Math.Clamp((int)Math.Sqrt(bounds.Size) / 60, 2, 4);
        int height = windows * WindowFiller.WindowSide, width = bounds.Width <= 30 ? 30 : height + WindowFiller.WindowSide;
        tiles = new Tile[(bounds.Height - 1) / height + 1, (bounds.Width - 1) / width + 1];
        foreach (var at in new Area(0, 0, tiles.GetLength(0), tiles.GetLength(1)).Positions())
        {
            tiles[at.Row, at.Column] =
                new Tile(at, new Area(at.Row * height, at.Column * width, height, width).Intersect(bounds));
        }

        Offer(tiles[0, 0]);
    }

    public Tile? Next()
    {
        // A repair can leave a hole in a tile that was done.
        if (visits + ready.Count + late.Count == 0)
            tiles.Cast<Tile>().ToList().ForEach(late.Enqueue);
        while (ready.TryDequeue(out var tile, out _) || late.TryDequeue(out tile))
        {
            if ((tile.Empty = page.EmptyIn(tile.Area).Count) > 0)
            {
                visits++;
                return tile;
            }

            Pass(tile);
        }

        return null;
    }

    /// <summary>Takes note of a visit whose result is in the page.</summary>
    public void Finish(Tile tile)
    {
        visits--;
        int empty = page.EmptyIn(tile.Area).Count;
        tile.Setbacks = empty == 0 ? 0 : tile.Setbacks + (empty < tile.Empty - 2 ? 0 : 1);
        bool waits = empty > 0 && tile.Setbacks < SetbacksWaitedFor;
        if (waits)
            Offer(tile);
        else
            Pass(tile);
        if (empty > 0 && !waits)
            late.Enqueue(tile);
    }

    public void Requeue(Tile tile)
    {
        visits--;
        Offer(tile);
    }

    /// <summary>The topmost tile goes first, since the prices count on that.</summary>
    private void Offer(Tile tile) => ready.Enqueue(tile, tile.Place.Row);

    private void Pass(Tile tile)
    {
        if (tile.IsPassed)
            return;
        tile.IsPassed = true;
        var (row, column) = tile.Place;
        int last = tiles.GetLength(1) - 1;
        bool IsPassed(int down, int across) => down < 0 || across < 0 || tiles[down, Math.Min(across, last)].IsPassed;
        foreach (var (down, across) in new[] { (row + 1, column - 1), (row + 1, column == last ? last : -1), (row, column + 1) })
        {
            if (down < tiles.GetLength(0) && (uint)across <= last && IsPassed(down, across - 1) && IsPassed(down - 1, across + 1))
                Offer(tiles[down, across]);
        }
    }

    internal sealed class Tile(Position place, Area area)
    {
        public Position Place { get; } = place;

        public Area Area { get; } = area;

        public bool IsPassed { get; set; }

        /// <summary>Its empty slots when it was last handed out.</summary>
        public int Empty { get; set; }

        /// <summary>The visits in a row that it has had in vain.</summary>
        public int Setbacks { get; set; }
    }
}
