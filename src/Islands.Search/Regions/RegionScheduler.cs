namespace Islands.Search.Regions;

/// <summary>
/// Decides where on an elite the islands work next, and grafts their results into it. A small page is handed out whole.
/// A large one is handed out in tiles, but repairs of flaws and the visits of lost islands go first. No step waits for
/// an island, and any number of islands may work on one area, because a result counts only where it does no harm.
/// </summary>
internal sealed class RegionScheduler(Grid layout, Elite elite, Rng rng)
{
    /// <summary>Up to this many cells, a population of whole masks does better than tiles.</summary>
    public const int LargestWholePage = 30 * 30;

    /// <summary>A repair frees the cells up to this many rows and columns from its flaw.</summary>
    private const int RepairRadius = 7;

    /// <summary>Other flaws up to this many cells away lie well inside a repair, and get none of their own.</summary>
    private const int SharedRepairRadius = RepairRadius - 2;

    /// <summary>A queued repair is dropped if its only flaws lie in a rim that is this many cells wide.</summary>
    private const int RepairRim = RepairRadius / 2;

    /// <summary>For this many rounds, the tiles of a page with flaws are cleaned rather than improved.</summary>
    private const int CleaningRounds = 2;

    private readonly Tiling tiling = new(layout, rng);
    private readonly Queue<Visit> urgentVisits = [];

    public Elite Elite { get; } = elite;

    /// <summary>The number of rounds begun so far.</summary>
    public int Rounds => tiling.RoundsBegun;

    public bool HoldsWholePage => tiling.Whole.Size <= LargestWholePage;

    /// <summary>Whether a layout's free cells lie close enough together to be handed out whole.</summary>
    public static bool IsSmall(Grid layout) => Tiling.FreeAreaOf(layout).Size <= LargestWholePage;

    public Visit Next(int islands)
    {
        if (HoldsWholePage)
            return new Visit(VisitKind.WholePage, tiling.Whole);
        return NextUrgentVisit() ?? NextTile(islands);
    }

    /// <summary>Queues a visit again whose island was lost.</summary>
    public void Requeue(Visit visit)
    {
        if (visit.Kind != VisitKind.WholePage)
            urgentVisits.Enqueue(visit);
    }

    /// <summary>Grafts a result into the elite, and queues repairs for the flaws that it leaves.</summary>
    /// <returns>Whether the elite got better.</returns>
    public bool Accept(Visit visit, Region region, Grid result)
    {
        int flawsBefore = Elite.Flaws;
        double costBefore = Elite.Cost;
        bool isGrafted = visit.Kind == VisitKind.Clean && Elite.TryGraftWhole(region, result);
        if (!isGrafted)
            Elite.Graft(region, result);

        // A repair that removed no flaw is not followed up, or a flaw that cannot be removed would be queued for ever.
        bool wasTile = visit.Kind is VisitKind.Clean or VisitKind.Improve;
        bool wasUsefulRepair = visit.Kind == VisitKind.Repair && Elite.Flaws < flawsBefore;
        if (wasTile || wasUsefulRepair)
            QueueRepairsIn(visit.Area);

        return Elite.Flaws != flawsBefore || Elite.Cost != costBefore;
    }

    private Visit? NextUrgentVisit()
    {
        while (urgentVisits.Count > 0)
        {
            var visit = urgentVisits.Dequeue();
            if (!IsObsoleteRepair(visit))
                return visit;
        }

        return null;
    }

    /// <summary>Another result may have removed the flaw while its repair was queued.</summary>
    private bool IsObsoleteRepair(Visit visit) =>
        visit.Kind == VisitKind.Repair && Elite.FlawsNear(visit.Area.Grow(-RepairRim)).Count == 0;

    private Visit NextTile(int islands)
    {
        var tile = tiling.Next(islands);
        bool isCleaning = Elite.Flaws > 0 && Rounds <= CleaningRounds;
        return new Visit(isCleaning ? VisitKind.Clean : VisitKind.Improve, tile);
    }

    private void QueueRepairsIn(Area visited)
    {
        var flaws = Elite.FlawsNear(visited);

        // Flaws all along the rim mean that the neighbouring tiles have not had their turn yet.
        int meanSide = (visited.Width + visited.Height) / 2;
        if (flaws.Count > meanSide)
            return;

        while (flaws.Count > 0)
        {
            var flawCell = new Area(flaws[0].Row, flaws[0].Column, 1, 1);
            flaws.RemoveAll(flawCell.Grow(SharedRepairRadius).Contains);

            var repairArea = flawCell.Grow(RepairRadius).Intersect(tiling.Whole);
            if (tiling.HasFreeCell(repairArea))
                urgentVisits.Enqueue(new Visit(VisitKind.Repair, repairArea));
        }
    }
}
