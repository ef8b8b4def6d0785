namespace Islands.Search.Regions;

/// <summary>Covers a page with tiles round after round, with the cuts in new places each time so that no seam survives.</summary>
internal sealed class Tiling(Grid layout, Area freeArea, Rng rng)
{
    private const int SmallestTile = 20, LargestTile = 40;

    /// <summary>Steps of this share of a tile keep each round's cuts far from those of the last few.</summary>
    private const double GoldenStep = 0.382;

    private readonly Queue<Area> tiles = [];
    private readonly double firstShift = rng.Fraction();

    /// <summary>The round of the tile handed out last, from 0.</summary>
    public int Round { get; private set; } = -1;

    public bool IsBetweenRounds => tiles.Count == 0;

    public Area Next(int islands)
    {
        if (IsBetweenRounds)
            PlanRound(Math.Clamp((int)Math.Sqrt(freeArea.Size / (double)islands), SmallestTile, LargestTile));
        return tiles.Dequeue();
    }

    public bool HasFreeCell(Area area) => area.Positions().Any(at => layout[at] == Cell.Free);

    private void PlanRound(int side)
    {
        double shift = (firstShift + ++Round * GoldenStep) % 1;
        var columns = Strips(freeArea.Left, freeArea.Width, side, shift);
        foreach (var (top, height) in Strips(freeArea.Top, freeArea.Height, side, shift))
        {
            foreach (var tile in columns.Select(column => new Area(top, column.Start, height, column.Length)).Where(HasFreeCell))
                tiles.Enqueue(tile);
        }
    }

    private static List<(int Start, int Length)> Strips(int start, int length, int side, double shift)
    {
        int count = length <= side ? 0 : (int)Math.Round(length / (double)side);
        var cuts = Enumerable.Range(0, count).Select(i => (int)((i + shift) * length / count))
            .Where(cut => cut >= SmallestTile / 4 && cut <= length - SmallestTile / 4).Prepend(0).Append(length).ToList();
        return [.. cuts.Zip(cuts.Skip(1), (from, to) => (start + from, to - from))];
    }
}
