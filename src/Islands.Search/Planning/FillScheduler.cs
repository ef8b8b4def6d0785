using Islands.Search.Editing;

namespace Islands.Search.Planning;

/// <summary>
/// Says which tile of a page is filled next. The tiles go in a <see cref="Wavefront"/>, and those that are left with
/// empty slots come again.
/// </summary>
internal sealed class FillScheduler
{
    /// <summary>The wavefront goes on without a tile after this many failed visits in a row.</summary>
    private const int FailedVisitsWaitedFor = 4;

    /// <summary>A visit has failed if it leaves slots empty and has filled no more than this many.</summary>
    private const int NegligibleSlots = 2;

    private readonly MasterPage page;
    private readonly Tile[,] tiles;
    private readonly FillTiles size;

    /// <summary>The tiles whose turn has come.</summary>
    private readonly PriorityQueue<Tile, int> ready = new();

    /// <summary>Tiles that the wavefront has left behind, for islands that have nothing else to do.</summary>
    private readonly Queue<Tile> late = [];
    private int tilesOut;

    public FillScheduler(MasterPage page, FillTiles size)
    {
        this.page = page;
        this.size = size;
        tiles = new Tile[Front.Rows, Front.Columns];
        foreach (var place in new Area(0, 0, Front.Rows, Front.Columns).Positions())
        {
            var area = new Area(place.Row * size.Height, place.Column * size.Width, size.Height, size.Width);
            area = area.Intersect(page.Mask.Bounds);
            tiles[place.Row, place.Column] = new Tile(place, area, Front.DirectionAt(place));
        }

        Offer(TileAt(Front.Origin));
    }

    private Wavefront Front => size.Front;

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
            tile.EmptySlots = page.EmptyIn(tile.Extent).Count;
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
    /// <param name="tile">The tile that was visited.</param>
    /// <param name="changed">The area in which the visit may have taken back words.</param>
    public void Finish(Tile tile, Area changed)
    {
        tilesOut--;
        tile.Extent = WithGapsBehind(tile, changed);
        int emptySlots = page.EmptyIn(tile.Extent).Count;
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

    /// <summary>
    /// A word that a visit replaced in an earlier tile can clash and leave a gap there. It is closed now, while the
    /// page beside it is still open, since a gap in the midst of words takes a hundred times as long.
    /// </summary>
    private Area WithGapsBehind(Tile tile, Area changed)
    {
        List<Position> corners = [tile.Area.Corner, new(tile.Area.Bottom - 1, tile.Area.Right - 1)];
        foreach (var slot in page.EmptyIn(changed))
        {
            if (slot.Area.Intersect(tile.Area).Size > 0)
                continue;

            var lastCell = slot[slot.Length - 1];
            if (IsInDoneTile(slot.Start))
                corners.Add(slot.Start);
            else if (IsInDoneTile(lastCell))
                corners.Add(lastCell);
        }

        return Area.Around(corners);
    }

    private bool IsInDoneTile(Position cell) =>
        tiles[cell.Row / size.Height, cell.Column / size.Width] is { IsPassed: true, FailedVisits: 0 };

    private Tile TileAt(Position place) => tiles[place.Row, place.Column];

    private void Offer(Tile tile) => ready.Enqueue(tile, Front.PriorityOf(tile.Place));

    /// <summary>Lets the wavefront move past a tile, and offers those that were waiting only for it.</summary>
    private void Pass(Tile tile)
    {
        if (tile.IsPassed)
            return;

        tile.IsPassed = true;
        foreach (var place in Front.Awaiting(tile.Place))
        {
            if (Front.AwaitedBy(place).TrueForAll(awaited => TileAt(awaited).IsPassed))
                Offer(TileAt(place));
        }
    }

    internal sealed class Tile(Position place, Area area, FillDirection direction)
    {
        /// <summary>Its row and column among the tiles.</summary>
        public Position Place { get; } = place;

        public Area Area { get; } = area;

        public FillDirection Direction { get; } = direction;

        /// <summary>The tile, and the gaps that its visits have left in the tiles before it.</summary>
        public Area Extent { get; set; } = area;

        public bool IsPassed { get; set; }

        /// <summary>Its empty slots when it was last handed out.</summary>
        public int EmptySlots { get; set; }

        /// <summary>The visits since it was last full that made next to no progress.</summary>
        public int FailedVisits { get; set; }
    }
}
