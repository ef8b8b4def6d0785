using Islands.Search.Editing;

namespace Islands.Search.Planning;

/// <summary>
/// The order in which a page's tiles are filled. Closing a gap between filled areas is far harder than filling on from
/// one, so the words grow outwards from a single tile. A tile waits for its neighbour on the side of that origin, and
/// for the next tile beyond it in the row before. From the middle of the page, the longest chain of waiting tiles is
/// half as long as from a corner.
/// </summary>
/// <param name="Rows">The number of rows of tiles.</param>
/// <param name="Columns">The number of tiles in a row.</param>
/// <param name="StartsInMiddle">Otherwise it starts at the top left, and the page is filled top down.</param>
internal readonly record struct Wavefront(int Rows, int Columns, bool StartsInMiddle)
{
    /// <summary>A row starts this many steps after the row before it.</summary>
    private const int StepsPerRow = 2;

    /// <summary>The place of the first tile.</summary>
    public Position Origin => StartsInMiddle ? new((Rows - 1) / 2, (Columns - 1) / 2) : default;

    /// <summary>The mean number of tiles that can be filled at once.</summary>
    public double MeanWidth => Rows * Columns / (1.0 + StepsTo(new Position(Rows - 1, Columns - 1)));

    public FillDirection DirectionAt(Position place) =>
        new(IsUpwards: place.Row < Origin.Row, IsLeftwards: place.Column < Origin.Column);

    /// <summary>
    /// Of two tiles that are due, the lower number goes first. Top down that is the upper one, since the prices count
    /// on that. Otherwise it is the one that lags behind.
    /// </summary>
    public int PriorityOf(Position place) => StartsInMiddle ? StepsTo(place) : place.Row;

    /// <summary>The tiles that must be filled before this one.</summary>
    public List<Position> AwaitedBy(Position place)
    {
        int outwardRow = Math.Sign(place.Row - Origin.Row);
        int outwardColumn = Math.Sign(place.Column - Origin.Column);
        List<Position> awaited = [];
        if (outwardColumn != 0)
            awaited.Add(place with { Column = place.Column - outwardColumn });
        if (outwardRow != 0 && outwardColumn >= 0)
            awaited.Add(new Position(place.Row - outwardRow, Math.Min(place.Column + 1, Columns - 1)));
        if (outwardRow != 0 && outwardColumn <= 0)
            awaited.Add(new Position(place.Row - outwardRow, Math.Max(place.Column - 1, 0)));

        // The tiles above and below the first row would otherwise take back the same words between them at once.
        if (place.Row == Origin.Row - 1)
            awaited.Add(place with { Row = Origin.Row + 1 });
        return awaited;
    }

    /// <summary>The tiles that wait for this one.</summary>
    public IEnumerable<Position> Awaiting(Position place)
    {
        var front = this;
        var nearby = new Area(place.Row, place.Column, 1, 1).Grow(2).Intersect(new Area(0, 0, Rows, Columns));
        return nearby.Positions().Where(other => front.AwaitedBy(other).Contains(place));
    }

    private int StepsTo(Position place) =>
        StepsPerRow * Math.Abs(place.Row - Origin.Row) + Math.Abs(place.Column - Origin.Column);
}
