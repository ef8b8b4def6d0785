using Islands.Search.Regions;

namespace Islands.Search;

internal enum ChoreKind
{
    /// <summary>The whole of a small page, for an island's own population.</summary>
    WholePage,

    /// <summary>A tile of the molten page, for one stretch of the anneal.</summary>
    Cool,

    /// <summary>A tile of the page that has just frozen, and still has flaws all over.</summary>
    Clean,

    /// <summary>A small area around a flaw.</summary>
    Repair,

    Improve,
}

/// <summary>An area that is due for work. For cooling, also the stretch of the anneal, between 0 and 1.</summary>
internal readonly record struct Chore(ChoreKind Kind, Area Area, double From = 0, double To = 0);

/// <summary>
/// Brings one page from nothing to a good mask, by saying where islands work next and taking their results. No step waits
/// for an island: a round starts while the last is still out.
/// </summary>
/// <remarks>
/// A large page first cools as a whole: every round takes all tiles one stretch further, and results are pasted in unjudged.
/// (Annealing each tile to the end by itself leaves seams that cost 3 to 6% for good.) Then it freezes into the elite,
/// and from there on a result counts only where it makes the page no worse.
/// </remarks>
internal sealed class Campaign
{
    /// <summary>Up to here a population on the whole page does better than tiles.</summary>
    private const int LargestWholePage = 30 * 30;
    private const int RepairRadius = 7;

    private readonly Grid layout;
    private readonly Rules rules;
    private readonly Area freeArea;
    private readonly Tiling tiling;
    private readonly Queue<Chore> urgent = [];
    private readonly Grid? melt;

    private Campaign(Grid layout, Rules rules, int coolingRounds, Elite? elite, Rng rng)
    {
        (this.layout, this.rules, CoolingRounds, Elite, freeArea) = (layout, rules, coolingRounds, elite, FreeAreaOf(layout));
        tiling = new Tiling(layout, freeArea, rng);
        melt = elite is null ? Rubble.Strew(layout, rules, rng) : null;
    }

    /// <summary>Null while the page is molten.</summary>
    public Elite? Elite { get; private set; }

    public Grid? Melt => Elite is null ? melt : null;

    public int CoolingRounds { get; }

    /// <summary>The rounds begun so far.</summary>
    public int Rounds => tiling.Round + 1;

    public static bool IsSmall(Grid layout) => FreeAreaOf(layout).Size <= LargestWholePage;

    /// <summary>A large page from nothing.</summary>
    public static Campaign Cooling(Grid layout, Rules rules, int rounds, ulong seed) =>
        new(layout, rules, rounds, null, new Rng(seed));

    /// <summary>Any page from a mask that is there.</summary>
    public static Campaign Improving(Grid layout, Rules rules, Elite elite, ulong seed) =>
        new(layout, rules, 0, elite, new Rng(seed));

    public (Chore Chore, Region Region) Next(int islands)
    {
        var chore =
            freeArea.Size <= LargestWholePage ? new Chore(ChoreKind.WholePage, freeArea) : NextUrgent() ?? NextTile(islands);
        return (chore, Elite?.Cut(chore.Area) ?? Region.Of(melt!, layout, rules, chore.Area));
    }

    /// <summary>Hands an area out again whose island was lost.</summary>
    public void Requeue(Chore chore)
    {
        if (chore.Kind != ChoreKind.WholePage)
            urgent.Enqueue(chore);
    }

    public void Accept(Chore chore, Region region, Grid result)
    {
        if (Elite is null)
        {
            region.Paste(result, melt!);
            return;
        }

        int flaws = Elite.Flaws;
        Elite.Graft(region, result);
        if (chore.Kind is ChoreKind.Clean or ChoreKind.Improve || (chore.Kind == ChoreKind.Repair && Elite.Flaws < flaws))
            QueueRepairs(Elite.FlawsNear(chore.Area), chore.Area);
    }

    private static Area FreeAreaOf(Grid layout) =>
        layout.Positions().Where(at => layout[at] == Cell.Free).ToList() is [_, ..] free ? Area.Around(free) : default;

    private Chore? NextUrgent()
    {
        while (urgent.TryDequeue(out var chore))
        {
            if (chore.Kind != ChoreKind.Repair || Elite!.FlawsNear(chore.Area.Grow(-RepairRadius / 2)).Count > 0)
                return chore;
        }

        return null;
    }

    private Chore NextTile(int islands)
    {
        if (Elite is null && tiling.IsBetweenRounds && Rounds == CoolingRounds)
            Elite = new Elite(layout, rules, melt!);
        var tile = tiling.Next(islands);
        return Elite is null
            ? new Chore(ChoreKind.Cool, tile, tiling.Round / (double)CoolingRounds, Rounds / (double)CoolingRounds)
            : new Chore(Elite.Flaws > 0 && tiling.Round < CoolingRounds + 2 ? ChoreKind.Clean : ChoreKind.Improve, tile);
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
                urgent.Enqueue(new Chore(ChoreKind.Repair, area));
        }
    }
}
