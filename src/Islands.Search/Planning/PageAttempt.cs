using Islands.Puzzles.Index;
using Islands.Search.Editing;
using Islands.Search.Pricing;

namespace Islands.Search.Planning;

/// <summary>
/// One try at a finished page, in four steps: <see cref="MaskShaping"/>, <see cref="PageFilling"/>,
/// <see cref="SolutionPlacing"/> and <see cref="ThemePlanting"/>. The page counts as finished after the third.
/// </summary>
internal sealed class PageAttempt
{
    /// <summary>The share that is shown as filled while all slots are, but the page is not finished.</summary>
    private const double AlmostFilled = 0.999;

    private readonly SearchJob job;
    private readonly PagePrices prices;
    private readonly AllowedWords allowedWords;
    private MaskShaping? shaping;
    private PageFilling? filling;
    private SolutionPlacing? solutionPlacing;

    private PageAttempt(SearchJob job, PriceFeedback feedback, AllowedWords allowedWords)
    {
        this.job = job;
        this.allowedWords = allowedWords;
        prices = new PagePrices(feedback, job.Layout.Height);
    }

    /// <summary>Null while the mask is being shaped.</summary>
    public MasterPage? Page { get; private set; }

    /// <summary>The placing of theme words. It begins once every slot is filled, so null means unfinished.</summary>
    public ThemePlanting? Planting { get; private set; }

    /// <summary>How its mask is filled while there is no hurry. A resumed attempt is filled quickly.</summary>
    public FillCare Care { get; set; } = FillCare.Quick;

    public bool IsFinished => Planting is not null;

    public Grid Mask => Page?.Mask ?? shaping!.Mask;

    public int Flaws => Page?.Flaws ?? shaping!.Flaws;

    /// <summary>How far the shaping is, from 0 to 1, while it lasts.</summary>
    public double? Shaped => shaping?.Progress;

    /// <inheritdoc cref="SearchProgress.Filled"/>
    public double Filled => IsFinished ? 1 : Math.Min(Page?.FilledShare ?? 0, AlmostFilled);

    public Stage Stage => this switch
    {
        { Page: null } => Stage.Shaping,
        { IsFinished: false } => Stage.Filling,
        _ => Stage.Improving,
    };

    /// <summary>Null once the page is finished.</summary>
    public AttemptProgress? Progress => IsFinished ? null : new(Stage, Shaped ?? Filled);

    public bool HasFailed =>
        shaping is { HasFailed: true } || filling is { HasFailed: true } || solutionPlacing is { HasFailed: true };

    /// <summary>An attempt that first shapes a mask, from nothing or from the job's draft.</summary>
    public static PageAttempt Shaping(
        SearchJob job, PriceFeedback feedback, AllowedWords allowedWords, ShapingBudget budget)
    {
        var attempt = new PageAttempt(job, feedback, allowedWords);
        var unused = new ShapingState(budget, MovesMade: 0, Seconds: 0, Cooled: null);
        attempt.shaping = new MaskShaping(job, attempt.prices, unused, mask: null);
        return attempt;
    }

    /// <summary>Goes on with an attempt whose <see cref="State"/> was saved.</summary>
    public static PageAttempt Resuming(
        SearchJob job, PriceFeedback feedback, AllowedWords allowedWords, AttemptState state)
    {
        job = job with { Request = job.Request with { Seed = state.Seed } };
        var attempt = new PageAttempt(job, feedback with { Caution = state.Caution }, allowedWords);
        if (state.Shaping is { } shaping)
            attempt.shaping = new MaskShaping(job, attempt.prices, shaping, state.Mask);
        else
            attempt.BeginFilling(new MasterPage(job, state.Mask, state.Letters));
        return attempt;
    }

    /// <summary>An attempt that fills a page whose mask is there already.</summary>
    public static PageAttempt Filling(SearchJob job, PriceFeedback feedback, AllowedWords allowedWords, MasterPage page)
    {
        var attempt = new PageAttempt(job, feedback, allowedWords);
        attempt.BeginFilling(page);
        return attempt;
    }

    public AttemptState State() => new(Mask.Clone(), Page?.Letters(), job.Seed, prices.Caution, shaping?.State);

    /// <summary>In a hurry, the filling begins as soon as the mask is clean.</summary>
    public PlannedWork? Next(Capacity capacity, bool hurries)
    {
        if (shaping is { Flaws: 0 } && (hurries || shaping.IsDone(capacity.Elapsed)))
            BeginFilling(new MasterPage(job, shaping.Mask));

        if (shaping is not null)
            return shaping.Next(capacity);
        if (Planting is not null)
            return Planting.Next(capacity);

        var care = hurries ? FillCare.Quick : Care;
        var work = solutionPlacing is null ? filling!.Next(capacity, care) : solutionPlacing.Next(capacity);
        return work?.Then(MoveOnIfFilled);
    }

    private void BeginFilling(MasterPage page)
    {
        shaping?.Close();
        shaping = null;
        Page = page;
        prices.Follow(page.Mask, page.Mask.Bounds, share: 1);
        filling = new PageFilling(job, page, prices, allowedWords);
        MoveOnIfFilled();
    }

    private void MoveOnIfFilled()
    {
        if (IsFinished || Page is not { EmptySlots: 0, Flaws: 0 } page)
            return;

        solutionPlacing ??= new SolutionPlacing(job, page, prices.ForFullPage(), allowedWords);
        if (!page.LacksSolution)
            Planting = new ThemePlanting(job, page, allowedWords, prices.ForFullPage());
    }
}
