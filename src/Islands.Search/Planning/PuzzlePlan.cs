using Islands.Puzzles.Index;
using Islands.Puzzles.Pages;
using Islands.Search.Pricing;
using Islands.Search.Regions;
using Islands.Search.Work;

namespace Islands.Search.Planning;

/// <summary>
/// The plan for a page with words. A first attempt has high prices and few moves, so that a finished page is there early. Slower
/// and bolder ones follow if the budget allows. The rest of the budget, and any island with nothing else to do, improves the
/// page.
/// </summary>
internal sealed class PuzzlePlan : IPlan
{
    private const double QuickMovesPerCell = 1500, BoldCaution = 12;

    /// <summary>
    /// A bold mask gets this share of what is left, and is begun only while the second share of the budget is left.
    /// </summary>
    private const double ShapingShare = 0.4, LastStart = 0.55;

    /// <summary>
    /// With less margin than this, luck in the filling outweighs a better mask, so several attempts beat one. Each gets so many
    /// moves per cell or this share of the budget, whichever is more.
    /// </summary>
    private const double TightMargin = 1, ShortMovesPerCell = 60_000, ShortShare = 0.05;

    /// <summary>With this share of the budget left, an attempt takes the shortest way to a finished page.</summary>
    private const double HurryingShare = 0.15;

    /// <summary>
    /// Caution grows by the first times the square of the share of the page that a theme covers, and from the second factor on
    /// the page counts as tight. Planting takes long and freezes the mask, so even the first one gets the third times the moves.
    /// </summary>
    private const double ThemeCaution = 30, TightCaution = 1.2, ThemeEffort = 4;

    private const long ImprovingVisit = 3_000_000;
    private const int MostFailures = 3, FlawsNamed = 3, MostThemeWordsToRedo = 30;

    private readonly PageRequest job;
    private readonly JobClock clock;
    private readonly BudgetPlanner budget;
    private readonly ListFit fit;
    private readonly PriceFeedback plain, bold;
    private readonly Tiling tiling;
    private readonly int cells;
    private readonly bool isHopeless;
    private PageAttempt? attempt;
    private PageAttempt? furthestFailure;
    private MasterPage? best;

    /// <summary>The page that gets improved: the one that began best, even if an older one has been improved past it.</summary>
    private Leader? leader;
    private ulong attempts;
    private int failures, visits;
    private bool wantsAnother;

    public PuzzlePlan(PageRequest job, SearchState? resumed, JobClock clock)
    {
        (this.job, this.clock, budget, fit) = (job, clock, new BudgetPlanner(job), ListFit.Strictest(job));
        (cells, attempts) = (job.Layout.Bounds.Size - job.Layout.Count(Cell.CutOut), (ulong)clock.Moves);
        plain = fit.IsNearEdge ? fit.Safe : fit.Safe with { Caution = BoldCaution };

        // Theme words fix letters, so the rest of the page needs more room.
        double crowded = Math.Pow(ThemePlanting.ShareOf(job), 2);
        bold = plain with { Caution = plain.Caution * (1 + ThemeCaution * crowded) };
        tiling = new Tiling(job.Layout, new Rng(job.Seed + attempts)) { Whole = job.Layout.Bounds };

        // A mask that the user gave is kept as far as the words allow.
        wantsAnother = fit.GivenMask is null;
        var page =
            resumed?.Letters is { } letters ? new MasterPage(job, resumed.Mask, letters)
            : IsRevision || fit.SuitsGivenMask ? new MasterPage(job, fit.GivenMask!)
            : null;
        attempt = page is { Flaws: 0 } || (page is not null && IsPinned)
            ? new PageAttempt(job, fit.Safe, fit.AllowedWords, page)
            : NewAttempt(job, crowded > 0 ? bold : fit.Safe, (crowded > 0 ? ThemeEffort : 1) * QuickMovesPerCell * cells);
        isHopeless = resumed?.Letters is null && !IsRevision && fit.IsHopeless;
        Review(attempt);
    }

    public Grid Mask => Page?.Mask ?? Unfinished.Mask;

    public double Penalty => Page?.Penalty ?? 0;

    public int Flaws => Page?.Flaws ?? Unfinished.Flaws;

    /// <summary>A target does not count before the theme words have had their chance.</summary>
    public bool IsDeliverable => leader is not null;

    public bool IsSettled => IsDeliverable;

    public Stage Stage =>
        attempt is null or { Planting: not null } ? Stage.Improving : attempt.Page is null ? Stage.Shaping : Stage.Filling;

    public double? Cooled => attempt?.Shaped;

    public double? Filled => Page?.Filled ?? 0;

    /// <summary>A job with a time or moves of the user's own choosing keeps trying for as long as they last.</summary>
    public string? ReasonToGiveUp =>
        isHopeless ? "the word lists are too small for this page"
        : IsRevision && (leader is not null || failures > 0) ? "the rest of the page is to stay"
        : IsPinned && (leader is not null || failures > 0 || Flaws > 0) ? "every cell is pinned"
        : best is null && failures >= MostFailures && !HasDeadline ? $"{failures} attempts at a page have failed"
        : null;

    public string? Warning =>
        fit.IsNearEdge && !IsRevision && !isHopeless && best is null
            ? "The word lists are barely enough for this page, so its penalty will be high and it may not get finished. "
                + "More words, a smaller page or --repeat-distance would help"
            : null;

    private AllowedWords AllowedWords => job.Words!.Lexicon.After(fit.AllowedWords, leader is null ? 2 * failures : 0);

    private bool IsPinned => !job.Layout.Codes.Contains(Cell.Free.Code);

    private bool IsRevision => job.Words!.Brief.Earlier is not null;

    private bool HasDeadline => job.Moves is not null || (job.Time is not null && !job.RunsUntilFinished);

    private PageAttempt Unfinished =>
        new[] { attempt, furthestFailure }.OfType<PageAttempt>().MaxBy(one => one.Page?.Filled ?? -1)!;

    private MasterPage? Page => best ?? Unfinished.Page;

    public PageLetters? Letters() => Page?.Letters();

    public IReadOnlyList<string> Shortfall() =>
        best is not null ? []
        : isHopeless ? [ReasonToGiveUp!, .. fit.ByLength(), .. fit.WaysOut()]
        : Unfinished.LacksSolution
            ? ["the solution word's letters did not all fit in; try a shorter one, more words or a larger page"]
        : Page is { Flaws: 0 } page ? fit.WhyUnfinished(page, isStuck: failures > 0)
        : failures > 0 || IsPinned ? ["no clean mask was found for the words; change the layout or the rules", .. FirstFlaws()]
        : ["the search ended before a clean mask was ready for the words; give it longer"];

    private IEnumerable<string> FirstFlaws() =>
        Scorer.Score(Mask, job.Rules.AllowingCluesOf(job.Layout)).Flaws.Take(FlawsNamed).Select(flaw => flaw.ToString());

    public PlannedWork? Next(Capacity capacity)
    {
        double left = budget.MovesLeft(budget.WhileCooling(capacity)), whole = left + clock.Moves;
        if (attempt is { HasFailed: true })
            GiveUp(attempt, left);
        if (attempt is null && wantsAnother && left > LastStart * whole && ShapingShare * left > 2 * QuickMovesPerCell * cells)
        {
            wantsAnother = fit.Margin < TightMargin || bold.Caution > TightCaution * plain.Caution;
            double most = wantsAnother ? Math.Max(ShortMovesPerCell * cells, ShortShare * whole) : double.MaxValue;
            attempt = NewAttempt(job, bold, Math.Min(ShapingShare * left, most));
        }

        if (attempt is not { } source || source.Next(capacity, HasDeadline && left < HurryingShare * whole) is not { } work)
            return leader is null || IsRevision ? null : Improve(leader, capacity);
        return work with { TakeIn = TakeIn };

        bool TakeIn(WorkResult result)
        {
            bool isKept = work.TakeIn(result);
            Review(source);
            return isKept;
        }
    }

    private PageAttempt NewAttempt(PageRequest request, PriceFeedback prices, double moves) =>
        new(request with { Seed = unchecked(job.Seed + attempts++ * 0x9E3779B97F4A7C15) }, prices, AllowedWords, (long)moves);

    /// <summary>Without a finished page, the next attempt starts from nothing, with higher prices and more moves.</summary>
    private void GiveUp(PageAttempt failed, double left)
    {
        (furthestFailure, attempt) = (best is null ? Unfinished : failed, null);
        var prices = fit.Safe with { Caution = fit.Safe.Caution * (1 + 0.3 * Math.Min(++failures, MostFailures)) };
        double moves = Math.Clamp(0.1 * left, QuickMovesPerCell * cells, 10 * QuickMovesPerCell * cells);
        if (best is null && !IsPinned && !IsRevision)
            attempt = NewAttempt(job with { Draft = null }, prices, moves);
    }

    private void Review(PageAttempt source)
    {
        if (source != attempt || source is not { Page: { } page, Planting: { } planting })
            return;
        Consider(page);
        if (!planting.IsOver)
            return;
        attempt = null;

        // Another attempt would leave too little time for its theme words.
        wantsAnother &= job.Words!.Brief.Theme.Count <= MostThemeWordsToRedo;
        if (leader is null || page.Rank.CompareTo(leader.FirstRank) < 0)
            leader = new Leader(page, page.Rank, planting, plain.After(page.Mask, page.Mask.Bounds, share: 1).Prices());
    }

    private void Consider(MasterPage page) => best = best is null || page.Rank.CompareTo(best.Rank) < 0 ? page : best;

    /// <summary>Every other visit goes to the theme words that are left, if any are.</summary>
    private PlannedWork Improve(Leader improved, Capacity capacity)
    {
        var work = (++visits % 2 == 0 ? improved.Planting.Next(capacity) : null) ?? Visit(improved, capacity);
        return work with { TakeIn = TakeIn };

        bool TakeIn(WorkResult result)
        {
            bool isKept = work.TakeIn(result);
            Consider(improved.Page);
            return isKept;
        }
    }

    private PlannedWork Visit(Leader improved, Capacity capacity)
    {
        var area = job.Layout.Bounds.Size <= RegionScheduler.LargestWholePage ? job.Layout.Bounds : tiling.Next(capacity.Islands);
        var from = improved.Page.Cut(area, fit.AllowedWords);
        long moves = budget.Paced(ImprovingVisit, area.Size, capacity);
        var item = new ImproveFilledRegion(from) { Rules = job.Rules, Prices = improved.Prices, Moves = moves };
        return new PlannedWork(item, area, result => improved.Page.Graft(from, result.Mask, ((FilledResult)result).Letters));
    }

    private sealed record Leader(MasterPage Page, (int, double) FirstRank, ThemePlanting Planting, WordPrices Prices);
}
