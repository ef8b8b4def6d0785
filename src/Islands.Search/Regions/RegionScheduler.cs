namespace Islands.Search.Regions;

/// <summary>
/// Says where islands work on an elite next, and takes their results, which count only where they make the page no worse. No step
/// waits for an island, and any number of them may work on one area.
/// </summary>
internal sealed class RegionScheduler(Grid layout, Elite elite, Rng rng)
{
    /// <summary>Up to here a population on the whole page does better than tiles.</summary>
    public const int LargestWholePage = 30 * 30;

    private const int RepairRadius = 7, CleaningRounds = 2;

    private readonly Tiling tiling = new(layout, rng);
    private readonly Queue<Visit> urgent = [];

    public Elite Elite { get; } = elite;

    /// <summary>The rounds begun so far.</summary>
    public int Rounds => tiling.Round + 1;

    public bool HoldsWholePage => tiling.Whole.Size <= LargestWholePage;

    public static bool IsSmall(Grid layout) => Tiling.FreeAreaOf(layout).Size <= LargestWholePage;

    public Visit Next(int islands) =>
        HoldsWholePage ? new Visit(VisitKind.WholePage, tiling.Whole) : NextUrgent() ?? NextTile(islands);

    /// <summary>Hands an area out again whose island was lost.</summary>
    public void Requeue(Visit visit)
    {
        if (visit.Kind != VisitKind.WholePage)
            urgent.Enqueue(visit);
    }

    /// <summary>True if the elite got better.</summary>
    public bool Accept(Visit visit, Region region, Grid result)
    {
        var (flaws, cost) = (Elite.Flaws, Elite.Cost);
        Elite.Graft(region, result);
        if (visit.Kind is VisitKind.Clean or VisitKind.Improve || (visit.Kind == VisitKind.Repair && Elite.Flaws < flaws))
            QueueRepairs(Elite.FlawsNear(visit.Area), visit.Area);
        return (Elite.Flaws, Elite.Cost) != (flaws, cost);
    }

    private Visit? NextUrgent()
    {
        while (urgent.TryDequeue(out var visit))
        {
            if (visit.Kind != VisitKind.Repair || Elite.FlawsNear(visit.Area.Grow(-RepairRadius / 2)).Count > 0)
                return visit;
        }

        return null;
    }

    private Visit NextTile(int islands)
    {
        var tile = tiling.Next(islands);
        return new Visit(Elite.Flaws > 0 && Rounds <= CleaningRounds ? VisitKind.Clean : VisitKind.Improve, tile);
    }

    private void QueueRepairs(List<Position> flaws, Area tile)
    {
        // Flaws all along the rim mean that the neighbours' turn is still to come.
        if (flaws.Count > (tile.Width + tile.Height) / 2)
            return;
        while (flaws.Count > 0)
        {
            var spot = new Area(flaws[0].Row, flaws[0].Column, 1, 1);
            flaws.RemoveAll(spot.Grow(RepairRadius - 2).Contains);
            if (spot.Grow(RepairRadius).Intersect(tiling.Whole) is var area && tiling.HasFreeCell(area))
                urgent.Enqueue(new Visit(VisitKind.Repair, area));
        }
    }
}
