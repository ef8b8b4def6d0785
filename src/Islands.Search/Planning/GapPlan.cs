using Islands.Search.Pricing;

namespace Islands.Search.Planning;

/// <summary>
/// The plan for a page whose cells may stay blank. A page with no blanks is best, so a <see cref="PuzzlePlan"/> runs
/// too, and takes over once it has one. Until then the two share the moves, by how likely that is.
/// </summary>
internal sealed class GapPlan : IPlan
{
    /// <summary>The share of the moves for a full page, where the list is barely enough for one.</summary>
    private const double FullShareNearEdge = 0.5;

    /// <summary>With less margin than this, a full page is so seldom finished that it gets no moves.</summary>
    private const double LeastMarginForFull = -0.3;

    private readonly SearchJob job;
    private readonly PuzzlePlan full;
    private readonly GapReducing gapped;
    private long fullMoves;
    private long gappedMoves;

    public GapPlan(SearchJob job, SearchState? resumed, JobClock clock)
    {
        this.job = job;
        gapped = new GapReducing(job);
        if (resumed is { Letters: { } letters })
            gapped.Consider(resumed.Mask, letters.CodesIn(job.Words.Lexicon));
        if (resumed?.Mask.Completes(job.Layout) == false)
            resumed = resumed with { Letters = null };

        full = new PuzzlePlan(job, resumed, clock);
    }

    public Grid Mask => ShowsGapped ? gapped.Mask : full.Mask;

    public double Penalty => ShowsGapped ? gapped.Penalty : full.Penalty;

    public int Flaws => ShowsGapped ? 0 : full.Flaws;

    public bool IsDeliverable => ShowsGapped || full.IsDeliverable;

    public Stage Stage => this switch
    {
        { ShowsGapped: true } => Stage.Improving,
        { IsFullTried: true } => full.Stage,
        _ => Stage.Filling,
    };

    public double? Cooled => ShowsGapped || !IsFullTried ? null : full.Cooled;

    public double? Filled => ShowsGapped ? 1 : full.Filled;

    public AttemptProgress? Attempt => ShowsGapped || !IsFullTried ? null : full.Attempt;

    public string? EndReason =>
        gapped.HasFailed && !IsFullTried ? "the words do not make a page, even with blank cells" : null;

    private ListFit Fit => full.Fit;

    private bool HasFullPage => full.Filled >= 1;

    /// <summary>A full page takes over only once its theme words have had their chance.</summary>
    private bool ShowsGapped => gapped.HasPage && !full.IsDeliverable;

    private bool IsFullTried => HasFullPage || (Fit.Margin >= LeastMarginForFull && full.EndReason is null);

    private bool IsFullDue
    {
        get
        {
            if (HasFullPage || !IsFullTried)
                return HasFullPage;
            if (!Fit.IsNearEdge && !full.IsInTrouble)
                return true;
            return gapped.HasFailed || fullMoves < FullShareNearEdge * (fullMoves + gappedMoves);
        }
    }

    public SearchState Complete(SearchState state)
    {
        state = full.Complete(state);
        return ShowsGapped ? state with { Letters = gapped.Letters } : state;
    }

    public IReadOnlyList<string> Shortfall()
    {
        if (ShowsGapped || HasFullPage)
            return [];
        if (!gapped.HasFailed)
            return ["the search ended before a page was ready; give it longer"];

        string waysOut = job.Words.Solution is null
            ? "add words that fit the page and share letters, or loosen the rules' limits"
            : "add words, or try a shorter solution word or a larger page";
        return ["the words do not make a page, even with blank cells", waysOut];
    }

    public PlannedWork? Next(Capacity capacity)
    {
        if (!IsFullDue)
            return NextGapped(capacity);

        var work = full.Next(capacity);
        return work is null ? null : Charged(work, moves => fullMoves += moves);
    }

    public PlannedWork? NextSpare(Capacity capacity) => HasFullPage ? full.NextSpare(capacity) : NextGapped(capacity);

    /// <summary>Counts all the moves of work at once, and gives back those that it turns out not to need.</summary>
    private static PlannedWork Charged(PlannedWork work, Action<long> charge)
    {
        charge(work.Item.Moves);
        return work with
        {
            TakeIn = result =>
            {
                charge(result.Moves - work.Item.Moves);
                return work.TakeIn(result);
            },
        };
    }

    private PlannedWork NextGapped(Capacity capacity) => Charged(gapped.Next(capacity), moves => gappedMoves += moves);
}
