using Islands.Puzzles.Index;
using Islands.Search.Editing;
using Islands.Search.Pricing;
using Islands.Search.Regions;

namespace Islands.Search.Planning;

/// <summary>
/// Decides which attempts at a page a job makes. The first has cautious prices and few moves, so that a finished page
/// is there early. A slow one with bolder prices follows if the budget allows, or several shorter ones if the list is
/// tight. Caution is the weight of the words' prices: more of it gives a mask that fills more easily and scores worse.
/// </summary>
internal sealed class AttemptPolicy
{
    /// <summary>The moves per cell that the first mask gets.</summary>
    private const double QuickMovesPerCell = 1500;

    /// <summary>A later attempt is worth making only with this many times those moves.</summary>
    private const double LeastMovesFactor = 2;

    /// <summary>The caution of later attempts, where the list has words to spare.</summary>
    private const double BoldCaution = 12;

    /// <summary>Spare islands lower that further, unless the filling would then take more than this share.</summary>
    private const double MostFillingShare = 0.4;

    /// <summary>Filling takes about twice as long at half the caution. This many times that is set aside.</summary>
    private const double FillingReserve = 1.5;

    /// <summary>A filling can afford to be thorough if it needs less than this share of the budget.</summary>
    private const double ThoroughFillingShare = 0.1;

    /// <summary>A bold mask's shaping gets this share of what else is left. The rest goes to improving.</summary>
    private const double ShapingShare = 0.5;

    /// <summary>A later attempt is begun only while this share of the budget is left.</summary>
    private const double LatestStart = 0.55;

    /// <summary>A small page without a pool needs only this share left, as improving it takes little time.</summary>
    private const double LatestStartOnSmallPage = 0.22;

    /// <summary>With less margin, luck in the filling outweighs a better mask, so several attempts beat one.</summary>
    private const double TightMargin = 1;

    /// <summary>Each of those gets this many moves per cell, unless <see cref="ShortShare"/> is more.</summary>
    private const double ShortMovesPerCell = 60_000;

    /// <summary>On a long budget, each gets this share of it.</summary>
    private const double ShortShare = 0.05;

    /// <summary>With this share of the budget left, an attempt takes the shortest way to a finished page.</summary>
    private const double HurryingShare = 0.15;

    /// <summary>So it does once its filling has used this share of what was left, as the end fills slowest.</summary>
    private const double MostUnhurriedFilling = 0.25;

    /// <summary>Theme words fix letters, so caution grows by this times the square of the share they cover.</summary>
    private const double ThemeCautionFactor = 30;

    /// <summary>A theme that multiplies the caution by more than this makes the page count as tight.</summary>
    private const double TightCautionFactor = 1.2;

    /// <summary>A themed page's first mask gets this many times the usual moves, as theme words freeze it.</summary>
    private const double ThemedMaskMovesFactor = 4;

    /// <summary>A job with no time or moves of the user's choosing gives up after this many failed attempts.</summary>
    private const int MostFailures = 3;

    /// <summary>Each of those failures adds this share to the next attempt's caution.</summary>
    private const double CautionPerFailure = 0.3;

    /// <summary>Each also widens its choice of words as this many failed visits to a tile do.</summary>
    private const int FailedVisitsPerFailure = 2;

    /// <summary>An attempt after a failure gets this share of the moves that are left.</summary>
    private const double RetryShare = 0.1;

    /// <summary>It gets no more than this many times the moves of a first attempt.</summary>
    private const double MostRetryFactor = 10;

    /// <summary>A large odd number that keeps the seeds of a job's attempts far apart.</summary>
    private const ulong SeedSpacing = 0x9E3779B97F4A7C15;

    private readonly SearchJob job;
    private readonly ListFit fit;
    private readonly JobClock clock;
    private readonly JobBudget budget;
    private readonly CoolingBudget coolingBudget;
    private readonly SpareIslands spare;
    private readonly int cells;
    private readonly double themeShare;
    private readonly bool retriesForTheme;

    /// <summary>The prices of later attempts, before a theme adds to their caution.</summary>
    private readonly PriceFeedback plainPrices;
    private readonly PriceFeedback boldPrices;
    private ulong attemptNumber;

    /// <summary>The caution of the latest attempt.</summary>
    private double latestCaution;

    /// <summary>The share of the budget that the latest successful filling took, times its caution.</summary>
    private double fillingCost;
    private double? shareLeftWhenFillingBegan;

    public AttemptPolicy(SearchJob job, ListFit fit, JobClock clock)
    {
        this.job = job;
        this.fit = fit;
        this.clock = clock;
        budget = new JobBudget(job.Request);
        coolingBudget = new CoolingBudget(budget);
        cells = job.CountCells();
        spare = new SpareIslands(budget, cells);
        themeShare = ThemePlanting.ShareOf(job);
        retriesForTheme = ThemePlanting.PrefersRetrying(job);
        plainPrices = fit.IsNearEdge ? fit.SafePrices : fit.SafePrices with { Caution = BoldCaution };
        double themeFactor = 1 + ThemeCautionFactor * Math.Pow(themeShare, 2);
        boldPrices = plainPrices with { Caution = plainPrices.Caution * themeFactor };

        latestCaution = fit.SafePrices.Caution;

        // A resumed job must not repeat the attempts that it has made.
        attemptNumber = (ulong)clock.Moves;

        // A mask that the user gave is kept as far as the words allow.
        WantsAnother = fit.GivenMask is null;
    }

    public int Failures { get; private set; }

    public bool WantsAnother { get; set; }

    /// <summary>A job with a time or moves of the user's own choosing keeps trying for as long as they last.</summary>
    public bool HasRunOutOfTries => Failures >= MostFailures && !HasDeadline;

    public bool MustHurry => HasDeadline && (ShareLeft < HurryingShare || IsFillingLate);

    private double ShareLeft => 1 - clock.ShareSpent(budget.Seconds);

    private bool IsFillingLate => ShareLeft < (1 - MostUnhurriedFilling) * shareLeftWhenFillingBegan;

    private bool HasDeadline => job.Request.Moves is not null || job.Request.Time is not null;

    private double QuickMoves => QuickMovesPerCell * cells;

    private bool IsTight => fit.Margin < TightMargin || boldPrices.Caution > TightCautionFactor * plainPrices.Caution;

    /// <summary>
    /// A quick attempt. Islands beyond those that shorten its shaping give it more moves. That pays for more caution,
    /// and so for fewer of the repairs that hold up the wavefront.
    /// </summary>
    public PageAttempt First(int islands = 1)
    {
        if (themeShare > 0)
            return Begin(job, boldPrices, InMoves(ThemedMaskMovesFactor * QuickMoves), fit.AllowedWords);

        var prices = fit.SafePrices with { Caution = fit.SafePrices.Caution * spare.CautionFactor(islands) };
        return Begin(job, prices, InMoves(spare.Effort(islands) * QuickMoves), fit.AllowedWords);
    }

    /// <summary>Whether <see cref="First"/> would differ from the attempt for one island.</summary>
    public bool HasSpare(int islands) => spare.Effort(islands) > 1;

    /// <summary>After a failure and with no page yet: from nothing, with higher prices and more moves.</summary>
    public PageAttempt Retry(Capacity capacity)
    {
        double caution = fit.SafePrices.Caution * (1 + CautionPerFailure * Math.Min(Failures, MostFailures));
        double moves = Math.Clamp(RetryShare * MovesLeft(capacity), QuickMoves, MostRetryFactor * QuickMoves);
        var withoutDraft = job with { Request = job.Request with { Draft = null } };
        return Begin(withoutDraft, fit.SafePrices with { Caution = caution }, InMoves(moves), AllowedAfterFailures());
    }

    /// <summary>An attempt at a better page, if one is wanted and the budget allows it to be finished.</summary>
    public PageAttempt? Another(Capacity capacity, bool hasPage)
    {
        double shareLeft = ShareLeft;
        bool isSoonImproved = cells <= RegionScheduler.LargestWholePage && job.Words.Pool.Count == 0;
        double latestStart = isSoonImproved ? LatestStartOnSmallPage : LatestStart;
        if (!WantsAnother || shareLeft <= latestStart)
            return null;
        if (hasPage && retriesForTheme)
            return First();

        double left = MovesLeft(capacity);
        double total = left / shareLeft;
        var prices = BoldestPricesFor(capacity.Islands);
        double moves = ShapingShare * (left - FillingShareUnder(prices) * total);
        if (moves <= LeastMovesFactor * QuickMoves)
            return null;

        WantsAnother = IsTight;
        if (IsTight)
            moves = Math.Min(moves, Math.Max(ShortMovesPerCell * cells, ShortShare * total));

        // By the clock, the mask is ready on time however many islands come, go or wait.
        var shaping = budget.GoesByClock
            ? new ShapingBudget(Moves: null, Seconds: budget.Seconds * moves / total)
            : new ShapingBudget((long)moves, Seconds: null);
        var attempt = Begin(job, prices, shaping, hasPage ? fit.AllowedWords : AllowedAfterFailures());
        if (hasPage && FillingShareUnder(prices) < ThoroughFillingShare)
            attempt.Care = FillCare.Thorough;
        return attempt;
    }

    /// <summary>Times the filling of each attempt, to know what to set aside for the next.</summary>
    public void NoteStage(Stage stage)
    {
        if (stage == Stage.Filling)
        {
            shareLeftWhenFillingBegan ??= ShareLeft;
            return;
        }

        if (stage == Stage.Improving && shareLeftWhenFillingBegan is { } leftBefore)
            fillingCost = latestCaution * (leftBefore - ShareLeft);
        shareLeftWhenFillingBegan = null;
    }

    public void NoteFailure() => Failures++;

    public void NoteSuccess()
    {
        // A dense theme changes too much of a mask to repay a slow shaping.
        if (ThemePlanting.IsDense(job) && !retriesForTheme)
            WantsAnother = false;
    }

    /// <summary>The prices under which a finished page with this mask is improved.</summary>
    public WordPrices ImprovingPrices(Grid mask) => plainPrices.After(mask, mask.Bounds, share: 1).Prices();

    private static ShapingBudget InMoves(double moves) => new((long)moves, Seconds: null);

    /// <summary>The share of the budget to set aside for filling a mask that was shaped under these prices.</summary>
    private double FillingShareUnder(PriceFeedback prices) => FillingReserve * fillingCost / prices.Caution;

    /// <summary>Islands that race get through repairs sooner, so they can afford a mask that needs more.</summary>
    private PriceFeedback BoldestPricesFor(int islands)
    {
        var bolder = boldPrices with { Caution = boldPrices.Caution / spare.CautionFactor(islands) };
        return IsTight || FillingShareUnder(bolder) > MostFillingShare ? boldPrices : bolder;
    }

    private AllowedWords AllowedAfterFailures() =>
        job.Words.Lexicon.LevelAfterFailures(fit.AllowedWords, FailedVisitsPerFailure * Failures);

    private double MovesLeft(Capacity capacity) => budget.MovesLeft(coolingBudget.WhileCooling(capacity));

    private PageAttempt Begin(SearchJob basis, PriceFeedback prices, ShapingBudget shaping, AllowedWords allowedWords)
    {
        ulong seed = unchecked(job.Seed + attemptNumber * SeedSpacing);
        attemptNumber++;
        latestCaution = prices.Caution;
        var seeded = basis with { Request = basis.Request with { Seed = seed } };
        return PageAttempt.Shaping(seeded, prices, allowedWords, shaping);
    }
}
