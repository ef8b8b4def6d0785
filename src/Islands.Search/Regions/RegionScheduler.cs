using Islands.Search.Regions;

namespace Islands.Search;

/// <summary>
/// Brings one page from nothing to a good mask, by saying where islands work next and taking their results. No step waits
/// for an island: a round starts while the last is still out.
/// </summary>
/// <remarks>
/// A large page first cools as a whole: every round takes all tiles one stretch further, and results are pasted in unjudged.
/// (Annealing each tile to the end by itself leaves seams that cost 3 to 6% for good.) Then it freezes into the elite,
/// and from there on a result counts only where it makes the page no worse.
/// </remarks>
internal sealed class RegionScheduler
{
    /// <summary>Up to here a population on the whole page does better than tiles.</summary>
    public const int LargestWholePage = 30 * 30;

    private const int RepairRadius = 7;

    private readonly Grid layout;
    private readonly Rules rules;
    private readonly Area freeArea;
    private readonly Tiling tiling;
    private readonly Queue<Visit> urgent = [];
    private readonly Grid? coolingMask;

    private RegionScheduler(Grid layout, Rules rules, int coolingRounds, Elite? elite, Rng rng)
    {
        (this.layout, this.rules, CoolingRounds, Elite, freeArea) = (layout, rules, coolingRounds, elite, FreeAreaOf(layout));
        tiling = new Tiling(layout, freeArea, rng);
        coolingMask = elite is null ? RandomMask.Of(layout, rules, rng) : null;
    }

    /// <summary>Null while the page cools.</summary>
    public Elite? Elite { get; private set; }

    public Grid? CoolingMask => Elite is null ? coolingMask : null;

    public int CoolingRounds { get; }

    /// <summary>The rounds begun so far.</summary>
    public int Rounds => tiling.Round + 1;

    public static bool IsSmall(Grid layout) => FreeAreaOf(layout).Size <= LargestWholePage;

    /// <summary>A large page from nothing.</summary>
    public static RegionScheduler Cooling(Grid layout, Rules rules, int rounds, ulong seed) =>
        new(layout, rules, rounds, null, new Rng(seed));

    /// <summary>Any page from a mask that is there.</summary>
    public static RegionScheduler Improving(Grid layout, Rules rules, Elite elite, ulong seed) =>
        new(layout, rules, 0, elite, new Rng(seed));

    public (Visit Visit, Region Region) Next(int islands)
    {
        var visit =
            freeArea.Size <= LargestWholePage ? new Visit(VisitKind.WholePage, freeArea) : NextUrgent() ?? NextTile(islands);
        return (visit, Elite?.Cut(visit.Area) ?? Region.Of(coolingMask!, layout, rules, visit.Area));
    }

    /// <summary>Hands an area out again whose island was lost.</summary>
    public void Requeue(Visit visit)
    {
        if (visit.Kind != VisitKind.WholePage)
            urgent.Enqueue(visit);
    }

    public void Accept(Visit visit, Region region, Grid result)
    {
        if (Elite is null)
        {
            region.Paste(result, coolingMask!);
            return;
        }

        int flaws = Elite.Flaws;
        Elite.Graft(region, result);
        if (visit.Kind is VisitKind.Clean or VisitKind.Improve || (visit.Kind == VisitKind.Repair && Elite.Flaws < flaws))
            QueueRepairs(Elite.FlawsNear(visit.Area), visit.Area);
    }

    private static Area FreeAreaOf(Grid layout) =>
        layout.Positions().Where(at => layout[at] == Cell.Free).ToList() is [_, ..] free ? Area.Around(free) : default;

    private Visit? NextUrgent()
    {
        while (urgent.TryDequeue(out var visit))
        {
            if (visit.Kind != VisitKind.Repair || Elite!.FlawsNear(visit.Area.Grow(-RepairRadius / 2)).Count > 0)
                return visit;
        }

        return null;
    }

    private Visit NextTile(int islands)
    {
        if (Elite is null && tiling.IsBetweenRounds && Rounds == CoolingRounds)
            Elite = new Elite(layout, rules, coolingMask!);
        var tile = tiling.Next(islands);
        return Elite is null
            ? new Visit(VisitKind.Cool, tile, tiling.Round / (double)CoolingRounds, Rounds / (double)CoolingRounds)
            : new Visit(Elite.Flaws > 0 && tiling.Round < CoolingRounds + 2 ? VisitKind.Clean : VisitKind.Improve, tile);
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
            if (spot.Grow(RepairRadius).Intersect(freeArea) is var area && tiling.HasFreeCell(area))
                urgent.Enqueue(new Visit(VisitKind.Repair, area));
        }
    }
}
