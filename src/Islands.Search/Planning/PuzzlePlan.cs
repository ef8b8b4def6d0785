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

    /// <summary>Until there is a page, the abandoned attempt with the most words is kept to be shown.</summary>
    private PageAttempt? furthestFailure;
    private MasterPage? best;

    /// <summary>The first attempt is made before the islands are known, and is planned again when they are.</summary>
    private bool isFirstAttemptUntouched;

    /// <summary>
    /// The page that gets improved: the one with the best rank before any improving. Until it catches up, an older page
    /// that has been improved for longer can be <see cref="best"/>.
    /// </summary>
    private FinishedPage? leader;

    public PuzzlePlan(SearchJob job, SearchState? resumed, JobClock clock)
    {
        this.job = job;
        fit = ListFit.Strictest(job);
        policy = new AttemptPolicy(job, fit, clock);
        improving = new PageImproving(job, fit.AllowedWords, new Rng(job.Seed + (ulong)clock.Moves));
        isHopeless = resumed?.Letters is null && fit.IsHopeless;
        if (resumed is { Attempt: not null } or { Leader: not null })
            Resume(resumed);
        else
            Begin(StartingPage(resumed));
    }

    public Grid Mask => ShownPage?.Mask ?? FurthestAttempt.Mask;

    public double Penalty => ShownPage?.Penalty ?? 0;

    public int Flaws => ShownPage?.Flaws ?? FurthestAttempt.Flaws;

    /// <summary>A target does not count before the theme words have had their chance.</summary>
    public bool IsDeliverable => leader is not null;

    public Stage Stage => attempt?.Stage ?? Stage.Improving;

    public double? Cooled => attempt?.Shaped;

    public double? Filled => best is null ? FurthestAttempt.Filled : 1;

    public AttemptProgress? Attempt => attempt?.Progress;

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
            + "More words would help, short ones above all"
        : null;

    public ListFit Fit => fit;

    /// <summary>Whether an attempt has failed, or the budget is nearly spent.</summary>
    public bool IsInTrouble => policy.Failures > 0 || policy.MustHurry;

    /// <summary>While no page is finished, there is always one.</summary>
    private PageAttempt FurthestAttempt =>
        new[] { attempt, furthestFailure }.OfType<PageAttempt>().MaxBy(one => one.Page?.FilledShare ?? -1)!;

    private MasterPage? ShownPage => best ?? FurthestAttempt.Page;

    public SearchState Complete(SearchState state)
    {
        state = state with { Letters = ShownPage?.Letters(), Attempt = attempt?.State() };
        if (leader is not { Page: var page, FirstRank.Penalty: var firstPenalty })
            return state;

        var saved = new LeaderState(Mask: null, Letters: null, firstPenalty, policy.WantsAnother);
        return state with
        {
            Leader = page == best ? saved : saved with { Mask = page.Mask.Clone(), Letters = page.Letters() },
        };
    }

    public IReadOnlyList<string> Shortfall()
    {
        if (best is not null)
            return [];

        var shortfall = new Shortfall(fit);
        return isHopeless ? shortfall.ListsTooSmall(EndReason!) : shortfall.Of(FurthestAttempt, policy.Failures > 0);
    }

    public PlannedWork? Next(Capacity capacity)
    {
        if (isFirstAttemptUntouched && policy.HasSpare(capacity.Islands))
            attempt = policy.First(capacity.Islands);
        isFirstAttemptUntouched = false;
        if (attempt is { HasFailed: true })
            GiveUp(attempt, capacity);
        attempt ??= policy.Another(capacity, hasPage: leader is not null);

        if (attempt is not { } current)
            return null;

        var work = current.Next(capacity, policy.MustHurry);
        policy.NoteStage(current.Stage);
        return work?.Then(() => NoteProgress(current));
    }

    public PlannedWork? NextSpare(Capacity capacity) =>
        leader is { } finished ? improving.Next(finished, capacity).Then(() => Consider(finished.Page)) : null;

    private void Begin(MasterPage? page)
    {
        bool isFillable = page is not null && (page.Flaws == 0 || job.IsFullyPinned);
        attempt = isFillable ? PageAttempt.Filling(job, fit.SafePrices, fit.AllowedWords, page!) : policy.First();
        isFirstAttemptUntouched = !isFillable;
        NoteProgress(attempt);
    }

    private void Resume(SearchState saved)
    {
        if (saved.Leader is { } savedLeader)
        {
            ResumeFinished(new MasterPage(job, saved.Mask, saved.Letters), savedLeader);
            if (savedLeader.Mask is { } mask)
                ResumeFinished(new MasterPage(job, mask, savedLeader.Letters), savedLeader);
            policy.WantsAnother = savedLeader.WantsAnother;
        }

        if (saved.Attempt is { } savedAttempt)
        {
            attempt = PageAttempt.Resuming(job, fit.SafePrices, fit.AllowedWords, savedAttempt);
            NoteProgress(attempt);
        }
    }

    /// <summary>Makes a saved page the leader. If words have gone missing from it, it is filled again first.</summary>
    private void ResumeFinished(MasterPage page, LeaderState saved)
    {
        var restored = PageAttempt.Filling(job, fit.SafePrices, fit.AllowedWords, page);
        if (restored.Planting is not { } planting)
        {
            attempt = restored;
            return;
        }

        Consider(page);
        var firstRank = page.Rank with { Penalty = saved.FirstPenalty };
        leader = new FinishedPage(page, firstRank, planting, policy.ImprovingPrices(page.Mask));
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

        policy.NoteStage(source.Stage);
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
