namespace Islands.Search;

/// <summary>An area that is due for work. A repair is a small area around a flaw, and needs few moves.</summary>
public readonly record struct Chore(Area Area, bool IsRepair = false);

/// <summary>
/// Decides where islands work next. A small page is always handed out whole. A large one is covered with tiles round after
/// round, with the cuts in new places each time so that no seam survives; a round starts without waiting for the last.
/// </summary>
public sealed class RegionPlanner
{
    /// <summary>Up to here a population on the whole page does better than tiles.</summary>
    private const int LargestWholePage = 30 * 30;

    private const int SmallestTile = 20, LargestTile = 40;

    /// <summary>The first round's tiles overlap, so that each erases the rough edge that its neighbour had to leave.</summary>
    private const int FirstOverlap = 3;
    private const int RepairRadius = 7;

    private readonly Grid layout;
    private readonly Elite elite;
    private readonly Rng rng;
    private readonly Area freeArea;
    private readonly Queue<Chore> urgent = [];
    private readonly Queue<Chore> tiles = [];
    private int round;

    public RegionPlanner(Grid layout, Elite elite, ulong seed)
    {
        (this.layout, this.elite, rng) = (layout, elite, new Rng(seed));
        var free = layout.Positions().Where(at => layout[at] == Cell.Free).ToList();
        freeArea = free.Count == 0 ? default : Area.Around(free);
    }

    public bool IsWholePage => freeArea.Size <= LargestWholePage;

    public Chore Next(int islands)
    {
        if (IsWholePage)
            return new Chore(freeArea);
        while (urgent.TryDequeue(out var chore))
        {
            if (!chore.IsRepair || elite.FlawsNear(chore.Area.Grow(-RepairRadius / 2)).Count > 0)
                return chore;
        }

        if (tiles.Count == 0)
            PlanRound(islands);
        return tiles.Dequeue();
    }

    /// <summary>Hands an area out again whose island was lost.</summary>
    public void Requeue(Chore chore)
    {
        if (!IsWholePage)
            urgent.Enqueue(chore);
    }

    /// <summary>Sends repairs after the flaws that a chore left behind; after a repair, only if it got somewhere.</summary>
    public void Finished(Chore chore, bool removedFlaws)
    {
        if (IsWholePage || round < 2 || (chore.IsRepair && !removedFlaws))
            return;
        var flaws = elite.FlawsNear(chore.Area);

        // Along a tile that is still rubble there are flaws all the way, and its own turn will come.
        if (flaws.Count > 2 * (chore.Area.Width + chore.Area.Height))
            return;
        while (flaws.Count > 0)
        {
            var spot = new Area(flaws[0].Row, flaws[0].Column, 1, 1);
            flaws.RemoveAll(spot.Grow(RepairRadius - 2).Contains);
            if (spot.Grow(RepairRadius).Intersect(freeArea) is var area && HasFreeCell(area))
                urgent.Enqueue(new Chore(area, IsRepair: true));
        }
    }

    private void PlanRound(int islands)
    {
        int side = Math.Clamp((int)Math.Sqrt(freeArea.Size / (double)islands), SmallestTile, LargestTile);
        int overlap = round == 0 ? FirstOverlap : 0;
        var columns = Strips(freeArea.Left, freeArea.Width, side);
        foreach (var (top, height) in Strips(freeArea.Top, freeArea.Height, side))
        {
            foreach (var (left, width) in columns)
            {
                if (new Area(top, left, height, width).Grow(overlap).Intersect(freeArea) is var tile && HasFreeCell(tile))
                    tiles.Enqueue(new Chore(tile));
            }
        }

        round++;
    }

    /// <summary>Even strips in the first round, cuts halfway between those in the second, and random cuts from then on.</summary>
    private List<(int Start, int Length)> Strips(int start, int length, int side)
    {
        int count = Math.Max(1, (int)Math.Round(length / (double)side));
        double step = length / (double)count, shift = round == 0 || length <= side ? 0 : round == 1 ? 0.5 : rng.Fraction();
        var cuts = Enumerable.Range(0, count).Select(i => (int)((i + shift) * step))
            .Where(cut => cut >= SmallestTile / 4 && cut <= length - SmallestTile / 4).Prepend(0).Append(length).ToList();
        return [.. cuts.Zip(cuts.Skip(1), (from, to) => (start + from, to - from))];
    }

    private bool HasFreeCell(Area area) => area.Size > 0 && area.Positions().Any(at => layout[at] == Cell.Free);
}
