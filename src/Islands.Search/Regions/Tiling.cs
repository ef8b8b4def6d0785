namespace Islands.Search.Regions;

/// <summary>Covers a page with tiles round after round, with the cuts in new places each time so that no seam survives.</summary>
internal sealed class Tiling(Grid layout, Rng rng)
{
    private const int SmallestTile = 20, LargestTile = 40;

    /// <summary>Steps of this share of a tile keep each round's cuts far from those of the last few.</summary>
    private const double GoldenStep = 0.382;

    private readonly Queue<Area> tiles = [];
    private readonly double firstShift = rng.Fraction();

    /// <summary>The round of the tile handed out last, from 0.</summary>
    public int Round { get; private set; } = -1;

    /// <summary>What the tiles cover.</summary>
    public Area Whole { get; init; } = FreeAreaOf(layout);

    public static Area FreeAreaOf(Grid layout)
    {
        var (top, left, bottom, right) = (layout.Height, layout.Width, 0, 0);
        foreach (var (row, column) in layout.Positions().Where(at => layout[at] == Cell.Free))
            (top, left, bottom, right) = (Math.Min(top, row), Math.Min(left, column), row + 1, Math.Max(right, column + 1));
        return bottom == 0 ? default : new Area(top, left, bottom - top, right - left);
    }

    public Area Next(int islands)
    {
        if (tiles.Count == 0)
            NextRound(islands, SmallestTile).ForEach(tiles.Enqueue);
        return tiles.Dequeue();
    }

    public List<Area> NextRound(int islands, int smallest)
    {
        int side = Math.Clamp((int)Math.Sqrt(Whole.Size / (double)islands), smallest, LargestTile);
        double shift = (firstShift + ++Round * GoldenStep) % 1;
        var columns = Strips(Whole.Left, Whole.Width, side, shift);
        return
        [
            .. Strips(Whole.Top, Whole.Height, side, shift)
                .SelectMany(row => columns.Select(column => new Area(row.Start, column.Start, row.Length, column.Length)))
                .Where(HasFreeCell),
        ];
    }

    public bool HasFreeCell(Area area) => area.Positions().Any(at => layout[at] == Cell.Free);

    private static List<(int Start, int Length)> Strips(int start, int length, int side, double shift)
    {
        int count = length <= side ? 0 : (int)Math.Round(length / (double)side);
        var cuts = Enumerable.Range(0, count).Select(i => (int)((i + shift) * length / count))
            .Where(cut => cut >= SmallestTile / 4 && cut <= length - SmallestTile / 4).Prepend(0).Append(length).ToList();
        return [.. cuts.Zip(cuts.Skip(1), (from, to) => (start + from, to - from))];
    }
}
