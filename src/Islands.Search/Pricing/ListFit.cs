using Islands.Puzzles.Index;
using Islands.Search.Annealing;
using Islands.Search.Regions;

namespace Islands.Search.Pricing;

/// <summary>
/// Whether a word list is large enough for a page. It anneals a small sample page under the list's prices, and judges
/// by the margin of that sample: the logarithm of the choices that its mean slot has left after paying for crossings.
/// </summary>
internal sealed class ListFit
{
    /// <summary>The weight of a first attempt's prices. More would hardly make its mask easier to fill.</summary>
    private const double SafeCaution = 16;

    /// <summary>With more margin than this, pages get finished.</summary>
    private const double EdgeMargin = 0.45;

    /// <summary>With less margin than this, no page has ever been finished.</summary>
    private const double HopelessMargin = -0.8;

    /// <summary>Doubtful words are left out where the others alone have this margin.</summary>
    private const double AmpleMargin = 0.6;

    /// <summary>A large page has more bad spots, so that margin grows by this for each factor of e in cells.</summary>
    private const double AmpleMarginGrowth = 0.15;

    /// <summary>Answers of earlier puzzles are left out where the others alone have this margin.</summary>
    private const double SeriesMargin = 0.3;

    /// <summary>Obscure words are kept from crossing each other where the others alone have this margin.</summary>
    private const double ApartMargin = -0.3;

    /// <summary>A large draft that takes more of some length's words than this share is reshaped first.</summary>
    private const double MostUsedByDraft = 0.6;

    /// <summary>A length with under this share of the slots does not count, since repairs remove those few.</summary>
    private const double NegligibleShareOfSlots = 0.002;

    /// <summary>Each level allows the words of the levels before it too, so the last allows all.</summary>
    private static readonly AllowedWords[] StrictestFirst =
        [AllowedWords.SoundOnly, AllowedWords.Unclued, AllowedWords.Obscure, AllowedWords.Recurring];

    /// <summary>Judges the words that the solver may choose from.</summary>
    public ListFit(SearchJob job, AllowedWords allowedWords = AllowedWords.Recurring)
    {
        Job = job;
        AllowedWords = allowedWords;
        Supply = new WordSupply(job.Words.Lexicon.Under(allowedWords), job.Layout, job.Request.RepeatDistance);
        var fresh = new PriceFeedback(Supply, PenaltyTables.ScaleOf(job.Rules), SafeCaution, WordDemand.None);

        // A page that is only corrected needs prices for a repair at most, and its editor is waiting.
        SafePrices = SamplePage.LearnPrices(fresh, job.Layout, job.Rules, job.Pull, isRough: job.IsRevision);
        ImpossiblePins = [.. FindImpossiblePins(job.Layout, job.Words.Lexicon)];
    }

    /// <summary>The lengths that have a price.</summary>
    public static IEnumerable<int> Lengths { get; } = Enumerable.Range(2, WordPrices.LongestPriced - 1);

    public SearchJob Job { get; }

    /// <summary>The words that the solver starts with.</summary>
    public AllowedWords AllowedWords { get; private set; }

    public WordSupply Supply { get; }

    /// <summary>Prices for a first attempt.</summary>
    public PriceFeedback SafePrices { get; }

    /// <summary>A line for each run of pinned letter cells that needs a word of a length that the lists lack.</summary>
    public IReadOnlyList<string> ImpossiblePins { get; }

    public double Margin => SafePrices.Margin;

    public bool IsNearEdge => Margin < EdgeMargin;

    /// <summary>A given mask may have been made for these very words, so it is tried if they are enough.</summary>
    public bool IsHopeless
    {
        get
        {
            if (ImpossiblePins.Count > 0)
                return true;
            return Margin < HopelessMargin && !(GivenMask is { } mask && HasWordsFor(mask, mostUsed: 1));
        }
    }

    /// <summary>The job's draft, or its layout if that has no free cell.</summary>
    public Grid? GivenMask => Job.Draft ?? (Job.IsFullyPinned ? Job.Layout : null);

    /// <summary>Whether there is a given mask that is worth filling as it is.</summary>
    public bool SuitsGivenMask
    {
        get
        {
            if (Job.Draft is not { } draft)
                return Job.IsFullyPinned;
            return draft.Bounds.Size <= RegionScheduler.LargestWholePage || HasWordsFor(draft, MostUsedByDraft);
        }
    }

    /// <summary>The fit of the best words that are enough for the page, or else that of all words.</summary>
    public static ListFit Strictest(SearchJob job)
    {
        ListFit? stricter = null;
        foreach (var allowedWords in StrictestFirst.DistinctBy(job.Words.Lexicon.CountAllowed))
        {
            var fit = new ListFit(job, allowedWords);
            bool isEnough = fit.Margin >= fit.MarginNeeded();
            if (allowedWords == AllowedWords.Obscure && fit.CanKeepObscureApart(stricter))
                fit.AllowedWords = AllowedWords.ObscureApart;
            if (isEnough)
                return fit;
            stricter = fit;
        }

        return stricter!;
    }

    public WordDemand DemandOf(Grid mask) => WordDemand.Of(mask, mask.Bounds, Job.Words.Lexicon.Crossings);

    private static IEnumerable<string> FindImpossiblePins(Grid layout, Lexicon lexicon)
    {
        foreach (var start in layout.Positions().Where(at => layout[at].IsLetter))
        {
            foreach (var step in new[] { Position.Across, Position.Down })
            {
                if (layout[start - step].IsLetter)
                    continue;

                int length = layout.LettersFrom(start, step);
                bool isClosed = layout[start - step] != Cell.Free && layout[start + step * length] != Cell.Free;
                bool isImpossible = isClosed ? lexicon[length].Count == 0 : length > lexicon.LongestWord;
                if (length >= 2 && isImpossible)
                {
                    yield return $"{start}: the pinned letters need a word of {length}{(isClosed ? "" : " or more")} "
                        + "letters, and the lists have none";
                }
            }
        }
    }

    /// <summary>The margin from which the job does without the worse words.</summary>
    private double MarginNeeded()
    {
        var lexicon = Job.Words.Lexicon;
        bool omitsOnlyRecurring = lexicon.CountAllowed(AllowedWords) == lexicon.CountAllowed(AllowedWords.Obscure);
        if (omitsOnlyRecurring)
            return SeriesMargin;

        double size = Math.Max(0, Math.Log(Supply.CompetingCells / RegionScheduler.LargestWholePage));
        return AmpleMargin + AmpleMarginGrowth * size;
    }

    /// <summary>On a large page, keeping them apart from the start makes the filling several times slower.</summary>
    private bool CanKeepObscureApart(ListFit? withoutObscure) =>
        !IsNearEdge
        && withoutObscure?.Margin > ApartMargin
        && Job.Layout.Bounds.Size <= RegionScheduler.LargestWholePage;

    /// <summary>Whether the mask takes at most this share of the words of each length that matters.</summary>
    private bool HasWordsFor(Grid mask, double mostUsed)
    {
        var demand = DemandOf(mask);
        bool IsNegligible(int length) => demand.Slots[length] < NegligibleShareOfSlots * demand.AllSlots;
        return Lengths.All(length => Supply.ShareUsed(demand, length) <= mostUsed || IsNegligible(length));
    }
}
