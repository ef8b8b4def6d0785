using Islands.Puzzles.Pages;
using Islands.Search.Pricing;

namespace Islands.Search.Planning;

/// <summary>
/// The plan for a page with words. It runs one <see cref="PageAttempt"/> at a time, as its <see cref="AttemptPolicy"/>
/// says. The rest of the budget, and any island with nothing else to do, improves the finished page.
/// </summary>
internal sealed class PuzzlePlan : IPlan
{
    private readonly SearchJob job;
    private readonly ListFit fit;
    private readonly AttemptPolicy policy;
    private readonly PageImproving improving;
    private readonly bool isHopeless;

    /// <summary>The attempt that is under way, if one is.</summary>
    private PageAttempt? attempt;

    /// <summary>The abandoned attempt with the most words. It is shown until there is a page.</summary>
    private PageAttempt? furthestFailure;
    private MasterPage? best;

    /// <summary>The page that gets improved: the one that began best, even if an older one has passed it.</summary>
    private FinishedPage? leader;

    public PuzzlePlan(SearchJob job, SearchState? resumed, JobClock clock)
    {
        this.job = job;
        fit = ListFit.Strictest(job);
        policy = new AttemptPolicy(job, fit, clock);
        improving = new PageImproving(job, fit.AllowedWords, new Rng(job.Seed + (ulong)clock.Moves));
        isHopeless = resumed?.Letters is null && fit.IsHopeless;

        var page = StartingPage(resumed);
        bool isFillable = page is not null && (page.Flaws == 0 || job.IsFullyPinned);
        attempt = isFillable ? PageAttempt.Filling(job, fit.SafePrices, fit.AllowedWords, page!) : policy.First();
        NoteProgress(attempt);
    }

    public Grid Mask => ShownPage?.Mask ?? FurthestAttempt.Mask;

    public double Penalty => ShownPage?.Penalty ?? 0;

    public int Flaws => ShownPage?.Flaws ?? FurthestAttempt.Flaws;

    /// <summary>A target does not count before the theme words have had their chance.</summary>
    public bool IsDeliverable => leader is not null;

    public Stage Stage => attempt?.Stage ?? Stage.Improving;

    public double? Cooled => attempt?.Shaped;

    public double? Filled => best is null ? FurthestAttempt.Filled : 1;

    public string? EndReason
    {
        get
        {
            if (isHopeless)
                return "the word lists are too small for this page";
            if (job.IsFullyPinned && (leader is not null || policy.Failures > 0 || Flaws > 0))
                return "every cell is pinned";
            if (best is null && policy.HasRunOutOfTries)
                return $"{policy.Failures} attempts at a page have failed";
            return null;
        }
    }

    public string? Warning => fit.IsNearEdge && !isHopeless && best is null
        ? "The word lists are barely enough for this page, so its penalty will be high and it may not get finished. "
            + "More words, a smaller page or --repeat-distance would help"
        : null;

    /// <summary>While no page is finished, there is always one.</summary>
    private PageAttempt FurthestAttempt =>
        new[] { attempt, furthestFailure }.OfType<PageAttempt>().MaxBy(one => one.Page?.FilledShare ?? -1)!;

    private MasterPage? ShownPage => best ?? FurthestAttempt.Page;

    public PageLetters? Letters() => ShownPage?.Letters();

    public IReadOnlyList<string> Shortfall()
    {
        if (best is not null)
            return [];

        var shortfall = new Shortfall(fit);
        return isHopeless ? shortfall.ListsTooSmall(EndReason!) : shortfall.Of(FurthestAttempt, policy.Failures > 0);
    }

    public PlannedWork? Next(Capacity capacity)
    {
        if (attempt is { HasFailed: true })
            GiveUp(attempt, capacity);
        attempt ??= policy.Another(capacity, hasPage: leader is not null);

        if (attempt is { } current && current.Next(capacity, policy.MustHurry(capacity)) is { } work)
            return work.Then(() => NoteProgress(current));
        if (leader is { } finished)
            return improving.Next(finished, capacity).Then(() => Consider(finished.Page));
        return null;
    }

    private MasterPage? StartingPage(SearchState? resumed)
    {
        if (resumed?.Letters is { } letters)
            return new MasterPage(job, resumed.Mask, letters);
        return fit.SuitsGivenMask ? new MasterPage(job, fit.GivenMask!) : null;
    }

    private void GiveUp(PageAttempt failed, Capacity capacity)
    {
        furthestFailure = best is null ? FurthestAttempt : failed;
        policy.NoteFailure();
        attempt = best is null && !job.IsFullyPinned ? policy.Retry(capacity) : null;
    }

    /// <summary>Records an attempt whose page is finished, and ends it once its theme has had its chance.</summary>
    private void NoteProgress(PageAttempt source)
    {
        if (source != attempt || source is not { Page: { } page, Planting: { } planting })
            return;

        Consider(page);
        if (!planting.IsOver)
            return;

        attempt = null;
        policy.NoteSuccess();
        if (leader is null || page.Rank.Beats(leader.FirstRank))
            leader = new FinishedPage(page, page.Rank, planting, policy.ImprovingPrices(page.Mask));
    }

    private void Consider(MasterPage page)
    {
        if (best is null || page.Rank.Beats(best.Rank))
            best = page;
    }
}
