using Islands.Puzzles.Solver;

namespace Islands.Search.Planning;

/// <summary>
/// Says which tile of a page is filled next. Closing a gap between filled areas is far harder than filling on from one,
/// so the tiles go in a wavefront: each waits for the one on its left and the one above to its right. Tiles that are
/// left with empty slots come again.
/// </summary>
internal sealed class FillScheduler
{
    /// <summary>The wavefront goes on without a tile after this many failed visits in a row.</summary>
    private const int FailedVisitsWaitedFor = 4;

    /// <summary>A visit has failed if it leaves slots empty and has filled no more than this many.</summary>
    private const int NegligibleSlots = 2;

    /// <summary>A tile is a window higher for each this many cells of the page's side.</summary>
    private const int PageSidePerWindow = 60;

    /// <summary>Its least height, in windows. Small tiles let more islands work on a small page.</summary>
    private const int FewestWindows = 2;

    /// <summary>Its greatest height, in windows. Large tiles cost the coordinator less for each cell.</summary>
    private const int MostWindows = 4;

    /// <summary>A page up to this many cells wide is filled in tiles of its whole width.</summary>
    private const int WidestSingleColumn = 30;

    private readonly MasterPage page;
    private readonly Tile[,] tiles;

    /// <summary>By row: the topmost tile goes first, since the prices count on that.</summary>
    private readonly PriorityQueue<Tile, int> ready = new();

    /// <summary>Tiles that the wavefront has left behind, for islands that have nothing else to do.</summary>
    private readonly Queue<Tile> late = [];
    private int tilesOut;

    public FillScheduler(MasterPage page)
    {
        this.page = page;
        var bounds = page.Mask.Bounds;
        int windows = Math.Clamp((int)Math.Sqrt(bounds.Size) / PageSidePerWindow, FewestWindows, MostWindows);
        int height = windows * WindowFiller.WindowSide;
        int width = bounds.Width <= WidestSingleColumn ? WidestSingleColumn : height + WindowFiller.WindowSide;
        tiles = new Tile[(bounds.Height - 1) / height + 1, (bounds.Width - 1) / width + 1];
        foreach (var place in new Area(0, 0, Rows, Columns).Positions())
        {
            var area = new Area(place.Row * height, place.Column * width, height, width).Intersect(bounds);
            tiles[place.Row, place.Column] = new Tile(place, area);
        }

        Offer(tiles[0, 0]);
    }

    private int Rows => tiles.GetLength(0);

    private int Columns => tiles.GetLength(1);

    /// <summary>A tile with empty slots that can be filled now, if there is one.</summary>
    public Tile? Next()
    {
        // A repair can empty a slot in a tile that was done, so at the end all are looked at again.
        if (tilesOut + ready.Count + late.Count == 0)
        {
            foreach (var tile in tiles)
                late.Enqueue(tile);
        }

        while (ready.Count + late.Count > 0)
        {
            var tile = ready.Count > 0 ? ready.Dequeue() : late.Dequeue();
            tile.EmptySlots = page.EmptyIn(tile.Area).Count;
            if (tile.EmptySlots > 0)
            {
                tilesOut++;
                return tile;
            }

            Pass(tile);
        }

        return null;
    }

    /// <summary>Takes note of a visit whose result is in the page.</summary>
    public void Finish(Tile tile)
    {
        tilesOut--;
        int emptySlots = page.EmptyIn(tile.Area).Count;
        if (emptySlots == 0)
        {
            tile.FailedVisits = 0;
            Pass(tile);
            return;
        }

        if (tile.EmptySlots - emptySlots <= NegligibleSlots)
            tile.FailedVisits++;
        if (tile.FailedVisits < FailedVisitsWaitedFor)
        {
            Offer(tile);
            return;
        }

        Pass(tile);
        late.Enqueue(tile);
    }

    /// <summary>Takes back a tile whose island was lost.</summary>
    public void Requeue(Tile tile)
    {
        tilesOut--;
        Offer(tile);
    }

    private void Offer(Tile tile) => ready.Enqueue(tile, tile.Place.Row);

    /// <summary>Lets the wavefront move past a tile, and offers those that were waiting only for it.</summary>
    private void Pass(Tile tile)
    {
        if (tile.IsPassed)
            return;

        tile.IsPassed = true;
        var (row, column) = tile.Place;
        OfferIfDue(row + 1, column - 1);
        if (column == Columns - 1)
            OfferIfDue(row + 1, column);
        OfferIfDue(row, column + 1);
    }

    private void OfferIfDue(int row, int column)
    {
        bool exists = row < Rows && column >= 0 && column < Columns;
        if (exists && IsPassed(row, column - 1) && IsPassed(row - 1, Math.Min(column + 1, Columns - 1)))
            Offer(tiles[row, column]);
    }

    private bool IsPassed(int row, int column) => row < 0 || column < 0 || tiles[row, column].IsPassed;

    internal sealed class Tile(Position place, Area area)
    {
        /// <summary>Its row and column among the tiles.</summary>
        public Position Place { get; } = place;

        public Area Area { get; } = area;

        public bool IsPassed { get; set; }

        /// <summary>Its empty slots when it was last handed out.</summary>
        public int EmptySlots { get; set; }

        /// <summary>The visits since it was last full that made next to no progress.</summary>
        public int FailedVisits { get; set; }
    }
}
