using Islands.Search.Pricing;

namespace Islands.Search.Planning;

/// <summary>
/// The plan for a finished puzzle that is to change as little as it can. One attempt refills the slots of banned
/// answers and works in a new theme or solution word. Nothing is improved afterwards.
/// </summary>
internal sealed class RevisionPlan : IPlan
{
    private readonly ListFit fit;
    private readonly MasterPage page;
    private readonly PageAttempt attempt;

    public RevisionPlan(SearchJob job, SearchState? resumed)
    {
        fit = ListFit.Strictest(job);
        page = resumed?.Letters is { } letters
            ? new MasterPage(job, resumed.Mask, letters)
            : new MasterPage(job, job.Draft!);
        attempt = PageAttempt.Filling(job, fit.SafePrices, fit.AllowedWords, page);
    }

    public Grid Mask => page.Mask;

    public double Penalty => page.Penalty;

    public int Flaws => page.Flaws;

    public bool IsDeliverable => attempt.Planting is { IsOver: true };

    public Stage Stage => attempt.Stage;

    public double? Filled => attempt.Filled;

    public AttemptProgress? Attempt => attempt.Progress;

    public string? EndReason => IsDeliverable || attempt.HasFailed ? "the rest of the page is to stay" : null;

    public SearchState Complete(SearchState state) => state with { Letters = page.Letters() };

    public IReadOnlyList<string> Shortfall() =>
        attempt.IsFinished ? [] : new Shortfall(fit).Of(attempt, attempt.HasFailed);

    public PlannedWork? Next(Capacity capacity) => EndReason is null ? attempt.Next(capacity, hurries: false) : null;
}
