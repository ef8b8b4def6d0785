using Islands.Puzzles;
using Islands.Puzzles.Index;
using Islands.Search.Annealing;
using Islands.Search.Planning;
using Islands.Search.Regions;

namespace Islands.Search.Pricing;

/// <summary>Whether a word list is large enough for a page, judged from a sample of the masks that would suit it best.</summary>
internal sealed class ListFit
{
    /// <summary>The caution of a first attempt, which is about as much as still helps.</summary>
    private const double SafeCaution = 16;

    /// <summary>With more margin than the first, pages get finished. With less than the second, none has been.</summary>
    private const double EdgeMargin = 0.45, HopelessMargin = -0.8;

    /// <summary>
    /// Doubtful words are left out from the first margin on, those of earlier puzzles from the second, and obscure ones are kept
    /// from crossing where the others alone have the third.
    /// </summary>
    private const double AmpleMargin = 0.6, SeriesMargin = 0.3, ApartMargin = -0.3;

    /// <summary>A large page has more bad spots, so an ample margin grows by this for each factor of e in its cells.</summary>
    private const double AmpleGrowth = 0.15;

    private const int SmallestPage = 6, PlacesNamed = 3;

    /// <summary>A large draft that takes more of some length's words than this is reshaped before it is filled.</summary>
    private const double MostDrainOfDraft = 0.6;

    private static readonly IEnumerable<int> Lengths = Enumerable.Range(2, WordPrices.LongestPriced - 1);

    private readonly PageRequest job;
    private readonly Lexicon lexicon;
    private readonly List<string> unlistedPins;

    /// <summary>For the words that the solver may choose from under a allowedWords.</summary>
    public ListFit(PageRequest job, AllowedWords allowedWords = AllowedWords.Recurring)
    {
        (this.job, lexicon, AllowedWords) = (job, job.Words!.Lexicon, allowedWords);
        Supply = new WordSupply(lexicon.Under(allowedWords), job.Layout, job.RepeatDistance);
        var fresh = new PriceFeedback(Supply, PenaltyTables.ScaleOf(job.Rules), SafeCaution, WordDemand.None);

        // A page that is only corrected needs prices for a repair at most, and its editor is waiting.
        Safe = SamplePage.Settle(fresh, job.Layout, job.Rules, job.Pull, isRough: job.Words.Brief.Earlier is not null);
        unlistedPins = [.. UnlistedPins().Take(PlacesNamed)];
    }

    public AllowedWords AllowedWords { get; private set; }

    public WordSupply Supply { get; }

    /// <summary>Prices for a first attempt.</summary>
    public PriceFeedback Safe { get; }

    public double Margin => Safe.Margin;

    public bool IsNearEdge => Margin < EdgeMargin;

    /// <summary>
    /// A mask that is given may have been made for these very words, so it is tried if they are enough in number.
    /// </summary>
    public bool IsHopeless =>
        unlistedPins.Count > 0 || (Margin < HopelessMargin && !(GivenMask is { } mask && HasWordsFor(mask, share: 1)));

    public Grid? GivenMask => job.Draft ?? (job.Layout.Count(Cell.Free) == 0 ? job.Layout : null);

    /// <summary>Whether there is a given mask that is worth filling as it is.</summary>
    public bool SuitsGivenMask =>
        GivenMask is { } mask
        && (job.Draft is null || mask.Bounds.Size <= RegionScheduler.LargestWholePage || HasWordsFor(mask, MostDrainOfDraft));

    /// <summary>The fit of the most welcome words that are enough for the page.</summary>
    public static ListFit Strictest(PageRequest job)
    {
        var lexicon = job.Words!.Lexicon;
        ListFit? stricter = null;
        foreach (var allowedWords in new[] { AllowedWords.None, AllowedWords.Unclued, AllowedWords.Obscure, AllowedWords.Recurring }.DistinctBy(
            lexicon.CountUnder))
        {
            // Answers that recur in a series are worse than a high penalty.
            var fit = new ListFit(job, allowedWords);
            bool isLast = lexicon.CountUnder(allowedWords) == lexicon.CountUnder(AllowedWords.Obscure);

            // On a large page, keeping obscure words apart from the start makes the filling several times slower.
            bool keepsApart = allowedWords == AllowedWords.Obscure && !fit.IsNearEdge && stricter?.Margin > ApartMargin
                && job.Layout.Bounds.Size <= RegionScheduler.LargestWholePage;
            fit.AllowedWords = keepsApart ? AllowedWords.Apart : allowedWords;
            double size = Math.Max(0, Math.Log(fit.Supply.RivalCells / RegionScheduler.LargestWholePage));
            if (fit.Margin >= (isLast ? SeriesMargin : AmpleMargin + AmpleGrowth * size))
                return fit;
            stricter = fit;
        }

        return stricter!;
    }

    public IReadOnlyList<string> WhyUnfinished(MasterPage page, bool isStuck)
    {
        string count = $"{page.EmptySlots:N0} of {page.Slots:N0} slots are still empty";
        var places = page.EmptyIn(page.Mask.Bounds).Take(PlacesNamed).Select(slot => slot.ToString());
        return isStuck || IsNearEdge
            ? [count, .. places, .. ByLength(page.Mask), .. WaysOut()]
            : [count, "the lists look large enough, so give the search longer"];
    }

    /// <summary>The words needed and available by length, for a mask or else for the sample's.</summary>
    public IEnumerable<string> ByLength(Grid? mask = null)
    {
        var wanted = mask is null ? Safe.Demand : WordDemand.Of(mask, mask.Bounds, lexicon.Crossings);
        string within = job.RepeatDistance is null ? "" : " within the repeat distance";
        bool Matters(int length) =>
            Supply.Needed(wanted, length) >= 0.5
                && (wanted.Slots[length] > 0.01 * wanted.AllSlots || Supply.Drain(wanted, length) > 1);
        return unlistedPins.Count > 0
            ? unlistedPins
            : Lengths.Where(Matters).Select(length =>
                $"length {length}: about {Supply.Needed(wanted, length):N0} needed{within}, {Supply.Words[length]:N0} in the lists")
                .Append("a word must fit its crossings, so the lists need several times as many as the page takes");
    }

    /// <summary>The side of about the largest square page, below a limit, that a list fills without repeats.</summary>
    public static int? ComfortableSide(WordList words, Rules rules, double limit)
    {
        bool Fills(double side) =>
            !new ListFit(new PageRequest(new Grid((int)side, (int)side, Cell.Free)) { Rules = rules, Words = words }).IsNearEdge;

        // A page takes a word for about every four cells.
        double fills = SmallestPage, fails = Math.Min(limit, 2 * Math.Sqrt(words.Count));
        if (fails <= fills || !Fills(fills))
            return null;
        while (fails > 1.15 * fills)
        {
            double middle = Math.Sqrt(fills * fails);
            (fills, fails) = Fills(middle) ? (middle, fails) : (fills, middle);
        }

        return (int)fills;
    }

    public int? ComfortableSide() => ComfortableSide(job.Words!, job.Rules, Math.Sqrt(Supply.RivalCells));

    public IEnumerable<string> WaysOut()
    {
        yield return unlistedPins.Count > 0 ? "add such a word, or change the layout there" : "add words, short ones above all";
        if (unlistedPins.Count > 0)
            yield break;
        if (job.Layout.Count(Cell.Free) == 0)
        {
            yield return "or let the mask change, with --from in place of --layout";
            yield break;
        }

        if (ComfortableSide() is not { } side)
        {
            yield return "or try a smaller page, or let answers recur with --repeat-distance";
            yield break;
        }

        yield return $"or make a page of up to about {side}x{side}";
        yield return $"or let answers recur, with --repeat-distance {WordSupply.DistanceFor(side * side)}";
    }

    /// <summary>A few slots too many of a length do not count on a large page, where they are mended on the spot.</summary>
    private bool HasWordsFor(Grid mask, double share)
    {
        var wanted = WordDemand.Of(mask, mask.Bounds, lexicon.Crossings);
        return Lengths.All(length => Supply.Drain(wanted, length) <= share || wanted.Slots[length] < 0.002 * wanted.AllSlots);
    }

    /// <summary>Pinned letters that must be a word of a length that the lists lack.</summary>
    private IEnumerable<string> UnlistedPins()
    {
        var layout = job.Layout;
        foreach (var at in layout.Positions().Where(at => layout[at].IsLetter))
        {
            foreach (var step in new[] { Position.Across, Position.Down }.Where(step => !layout[at - step].IsLetter))
            {
                int length = layout.LettersFrom(at, step);
                bool isClosed = layout[at - step] != Cell.Free && layout[at + step * length] != Cell.Free;
                if (length >= 2 && (isClosed ? lexicon[length].Count == 0 : length > lexicon.LongestWord))
                    yield return $"{at}: the pinned letters need a word of {length}{(isClosed ? "" : " or more")} letters, and the lists have none";
            }
        }
    }
}
