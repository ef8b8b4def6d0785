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

    /// <summary>The theme's share of the visits is this many times the share of the page that it could cover.</summary>
    private const double ThemeVisitsFactor = 2;

    /// <summary>While a wanted word is missing, it gets at least this share.</summary>
    private const double LeastShareWhileLacking = 0.5;

    private readonly double themeShare = ThemeVisitsFactor * ThemePlanting.ShareOf(job);
    private readonly VisitBudget budget = new(new JobBudget(job.Request));
    private readonly Tiling tiling = new(job.Layout, rng) { Whole = job.Layout.Bounds };

    /// <summary>The visits that the theme has earned and not had yet.</summary>
    private double themeVisitsDue;

    public PlannedWork Next(FinishedPage finished, Capacity capacity)
    {
        themeVisitsDue += finished.Planting.LacksWords ? Math.Max(LeastShareWhileLacking, themeShare) : themeShare;
        if (themeVisitsDue < 1)
            return NextVisit(finished, capacity);

        themeVisitsDue--;
        return finished.Planting.Next(capacity) ?? NextVisit(finished, capacity);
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
/// <param name="Planting">The work on its theme words.</param>
/// <param name="Prices">The prices under which its mask is improved.</param>
internal sealed record FinishedPage(MasterPage Page, PageRank FirstRank, ThemePlanting Planting, WordPrices Prices);
