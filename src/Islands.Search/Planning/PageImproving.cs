using Islands.Puzzles.Index;
using Islands.Search.Pricing;
using Islands.Search.Regions;
using Islands.Search.Work;

namespace Islands.Search.Planning;

/// <summary>Hands out the tiles of a finished page round after round, for a lower penalty and better words.</summary>
internal sealed class PageImproving(SearchJob job, AllowedWords allowedWords, Rng rng)
{
    /// <summary>The moves of a visit, about a seventh of a second, unless the coordinator needs longer ones.</summary>
    private const long MovesPerVisit = 3_000_000;

    private readonly VisitBudget budget = new(new JobBudget(job.Request));
    private readonly Tiling tiling = new(job.Layout, rng) { Whole = job.Layout.Bounds };
    private int visits;

    /// <summary>Every other visit goes to the theme words that are left, if any are.</summary>
    public PlannedWork Next(FinishedPage finished, Capacity capacity)
    {
        visits++;
        var themeWork = visits % 2 == 0 ? finished.Planting.Next(capacity) : null;
        return themeWork ?? NextVisit(finished, capacity);
    }

    private PlannedWork NextVisit(FinishedPage finished, Capacity capacity)
    {
        bool isSmall = job.Layout.Bounds.Size <= RegionScheduler.LargestWholePage;
        var area = isSmall ? job.Layout.Bounds : tiling.Next(capacity.Islands);
        var from = finished.Page.Cut(area, allowedWords);
        var item = new ImproveFilledRegion(from)
        {
            Rules = job.Rules,
            Prices = finished.Prices,
            Moves = budget.Paced(MovesPerVisit, area.Size, capacity),
        };
        return new PlannedWork(item, area, result => finished.Page.Graft(from, (FilledResult)result));
    }
}

/// <summary>A page whose attempt is over.</summary>
/// <param name="Page">The page, which goes on changing.</param>
/// <param name="FirstRank">Its rank before it was improved.</param>
/// <param name="Planting">The theme words that it still lacks.</param>
/// <param name="Prices">The prices under which its mask is improved.</param>
internal sealed record FinishedPage(MasterPage Page, PageRank FirstRank, ThemePlanting Planting, WordPrices Prices);
