using Islands.Puzzles.Index;
using Islands.Puzzles.Solver;
using Islands.Search.Annealing;
using Islands.Search.Editing;
using Islands.Search.Pricing;
using Islands.Search.Regions;
using Islands.Search.Themes;
using Islands.Search.Work;

namespace Islands.Search.Planning;

/// <summary>
/// The last step of a <see cref="PageAttempt"/>, which goes on while the page is improved: hands out tiles that have
/// few theme words, with some of those that the page lacks. What a wanted word may cost rises while visits place none,
/// so the cheap places are taken first.
/// </summary>
internal sealed class ThemePlanting
{
    /// <summary>No page holds more theme words than would cover this share of its cells.</summary>
    private const double LargestShare = 0.4;

    /// <summary>The side of a tile, in cells, unless a word is longer.</summary>
    private const int TileSide = 16;

    /// <summary>Up to this many cells around the tile, words and mask may change to make room.</summary>
    private const int TileMargin = 6;

    /// <summary>The least crowded of this many random tiles gets wanted words.</summary>
    private const int TilesDrawn = 12;

    /// <summary>The same for the pool's alone. With more, a tile that takes none would get every visit.</summary>
    private const int TilesDrawnForPool = 2;

    /// <summary>What a wanted word may cost at first, in points of the default rules.</summary>
    private const double FirstValue = 400;

    /// <summary>That grows by this factor with each level of urgency.</summary>
    private const double ValueGrowth = 1.6;

    /// <summary>The highest level. A word may then cost as much as a plain page of 16×16.</summary>
    private const int MostUrgency = 6;

    /// <summary>A length's turn ends at this level, so that no long word spoils the page for the rest.</summary>
    private const int MostUrgencyInTurn = 4;

    /// <summary>The highest level where a job <see cref="PrefersRetrying"/>: a new mask is cheaper.</summary>
    private const int MostUrgencyIfRetrying = 4;

    /// <summary>In such a job, a length's turn ends at this level.</summary>
    private const int MostUrgencyInTurnIfRetrying = 3;

    /// <summary>A theme that covers more of the page than this is dense: it changes much of the mask.</summary>
    private const double MostSparseShare = 0.2;

    /// <summary>On a page with more cells than this, the luck of a theme's words evens out.</summary>
    private const int MostCellsForLuck = 500;

    /// <summary>Each this many levels widen the choice of the other words as one failed visit to a tile does.</summary>
    private const int UrgencyPerWidening = 2;

    /// <summary>The wanted words have had their chance after this many failed visits at the highest level.</summary>
    private const int MostFailures = 2;

    /// <summary>The pool has had its chance after a visit for each this many cells that it could cover.</summary>
    private const int PoolCellsPerVisit = 40;

    /// <summary>The moves of a visit, unless the coordinator needs longer ones.</summary>
    private const long MovesPerVisit = 3_000_000;

    /// <summary>The moves of a visit at the lowest level of urgency, while the page waits for wanted words.</summary>
    private const double FirstVisitMoves = 500_000;

    /// <summary>That grows by this factor with each level.</summary>
    private const double VisitGrowth = 1.3;

    private readonly SearchJob job;
    private readonly MasterPage page;
    private readonly AllowedWords allowedWords;
    private readonly WordPrices prices;
    private readonly Rng rng;
    private readonly VisitBudget budget;

    /// <summary>The wanted words that could fit. Those that are to stay where they are do not count.</summary>
    private readonly HashSet<WordId> wanted;
    private readonly bool hasPool;
    private readonly bool prefersRetrying;
    private int poolVisitsDue;
    private int urgency;
    private int failures;

    /// <summary>The words of this length and longer ones have had their turn.</summary>
    private int shortestPassed = int.MaxValue;

    public ThemePlanting(SearchJob job, MasterPage page, AllowedWords allowedWords, WordPrices prices)
    {
        this.job = job;
        this.page = page;
        this.allowedWords = allowedWords;
        this.prices = prices;
        rng = new Rng(job.Seed);
        budget = new VisitBudget(new JobBudget(job.Request));

        var movable = job.Words.Theme.Except(job.Words.Pins.Words.Select(word => word.Answer));
        var words = job.IsRevision ? page.UnplacedThemeWords() : IdsOf(movable);
        wanted = [.. words.Where(word => CouldFit(word.Length, job))];
        poolVisitsDue = job.IsRevision ? 0 : (int)Math.Ceiling(CellsOf(job.Words.Pool, job) / PoolCellsPerVisit);
        hasPool = poolVisitsDue > 0 && job.Words.Lexicon.HasPool;
        prefersRetrying = !job.IsRevision && PrefersRetrying(job);
    }

    /// <summary>Whether every word is placed or has had its chance. Those that are left can still be tried.</summary>
    public bool IsOver => !AwaitsWanted && (!hasPool || poolVisitsDue <= 0);

    /// <summary>Whether a wanted word is not on the page.</summary>
    public bool LacksWords => Missing().Count > 0;

    /// <summary>The pool waits for that, or its words would take the room.</summary>
    private bool AwaitsWanted => failures < MostFailures && LacksWords;

    /// <summary>The last missing word may always reach <see cref="MostUrgency"/>, as it completes the theme.</summary>
    private int HighestUrgency => prefersRetrying && Missing().Count > 1 ? MostUrgencyIfRetrying : MostUrgency;

    private int HighestUrgencyInTurn => prefersRetrying ? MostUrgencyInTurnIfRetrying : MostUrgencyInTurn;

    public static bool IsDense(SearchJob job) => ShareOf(job) > MostSparseShare;

    /// <summary>How much of a dense theme a small page takes is mostly luck, so many quick attempts beat one.</summary>
    public static bool PrefersRetrying(SearchJob job) =>
        IsDense(job) && job.Words.Pool.Count == 0 && job.CountCells() <= MostCellsForLuck;

    /// <summary>The share of the page that the theme and the pool could cover.</summary>
    public static double ShareOf(SearchJob job) =>
        CellsOf(job.Words.Theme.Union(job.Words.Pool), job) / Math.Max(1, job.CountCells());

    /// <summary>Null if there are no words to work with.</summary>
    public PlannedWork? Next(Capacity capacity)
    {
        if (wanted.Count == 0 && !hasPool)
            return null;

        var missing = DrawMissingWords();
        var tile = ChooseTile(missing);
        var area = tile.Grow(TileMargin).Intersect(job.Layout.Bounds);
        int failedVisits = missing.Length > 0 ? urgency / UrgencyPerWidening : 0;
        var from = page.Cut(area, job.Words.Lexicon.LevelAfterFailures(allowedWords, failedVisits));
        var placed = page.ReservedSlots.Where(slot => area.Intersect(slot.Area) == slot.Area).Select(WordId.In);
        WordId[] offered = [.. missing, .. placed.Where(wanted.Contains)];
        var offer = new ThemeOffer(offered, ValueOf(missing))
        {
            UsesPool = hasPool && !AwaitsWanted,
            EndsWhenPlaced = AwaitsWanted,
            IsRevision = job.IsRevision,
        };
        var item = new PlantTheme(from, tile.SeenFrom(from.Region.Context.Corner), offer)
        {
            Rules = job.Rules,
            Prices = prices,
            Moves = budget.Paced(MovesForVisit(), area.Size, capacity),
        };
        var start = new VisitStart(from, offer, urgency, page.ReservedWords);
        return new PlannedWork(item, tile, result => TakeIn(start, (FilledResult)result)) { IsGroundwork = !IsOver };
    }

    private static double CellsOf(IEnumerable<string> answers, SearchJob job)
    {
        int letters = answers.Where(answer => CouldFit(answer.Length, job)).Sum(answer => answer.Length);
        return Math.Min(letters, LargestShare * job.CountCells());
    }

    private static bool CouldFit(int length, SearchJob job) =>
        job.Rules.AllowsWordLength(length) && length <= Math.Max(job.Layout.Width, job.Layout.Height);

    private IEnumerable<WordId> IdsOf(IEnumerable<string> answers)
    {
        foreach (string answer in answers)
        {
            if (job.Words.Lexicon.Find(answer) is { } number)
                yield return new WordId(answer.Length, number);
        }
    }

    /// <summary>Cheap places are found soon or not at all, so the first levels get short visits.</summary>
    private double MovesForVisit() =>
        AwaitsWanted ? Math.Min(MovesPerVisit, FirstVisitMoves * Math.Pow(VisitGrowth, urgency)) : MovesPerVisit;

    /// <summary>What one of these words may cost. No place spares it the penalty for its length.</summary>
    private double ValueOf(WordId[] missing)
    {
        double forLength = missing.Select(word => job.Rules.WordPenalty(word.Length)).DefaultIfEmpty().Max();
        return FirstValue * Math.Pow(ValueGrowth, urgency) + forLength / PenaltyTables.ScaleOf(job.Rules);
    }

    private List<WordId> Missing() => [.. wanted.Except(page.ReservedSlots.Select(WordId.In))];

    /// <summary>Long words have the fewest places, so the lengths first take turns. Null after the last.</summary>
    private int? LengthInTurn() =>
        Missing().Where(word => word.Length < shortestPassed).Max(word => (int?)word.Length);

    /// <summary>No more than a tile's part of the theme, so that the words spread over the page.</summary>
    private WordId[] DrawMissingWords()
    {
        WordId[] missing = [.. Missing()];
        if (LengthInTurn() is { } length)
            missing = Array.FindAll(missing, word => word.Length == length);
        rng.Shuffle(missing.AsSpan());
        double tileShare = TileSide * TileSide / (double)job.CountCells();
        return [.. missing.Take((int)Math.Ceiling(tileShare * wanted.Count))];
    }

    private Area ChooseTile(WordId[] missing)
    {
        if (missing.Length == 0 && !hasPool)
            return TileAround(rng.Pick([.. page.ReservedSlots]).Start, TileSide);

        // The tile also holds the two cells that end a word.
        int side = Math.Max(TileSide, missing.Select(word => word.Length + 2).DefaultIfEmpty().Max());
        Position RandomCell() => new(rng.Below(job.Layout.Height), rng.Below(job.Layout.Width));
        int draws = missing.Length > 0 ? TilesDrawn : TilesDrawnForPool;
        return Enumerable.Range(0, draws).Select(_ => TileAround(RandomCell(), side)).MinBy(Crowdedness);
    }

    private bool TakeIn(VisitStart start, FilledResult result)
    {
        // Visits to a whole page collide, so each is compared with the page as it is now, and the better one stays.
        bool isWholePage = start.From.Movable.Size == job.Layout.Bounds.Size;
        var from = isWholePage ? page.Cut(job.Layout.Bounds, start.From.AllowedWords) : start.From;
        int countBefore = page.ReservedWords;
        bool isKept = page.Graft(from, result);
        if (start.Offer.UsesPool)
            poolVisitsDue--;
        if (page.ReservedWords > countBefore)
        {
            urgency = Math.Max(0, urgency - 1);
            failures = 0;
        }
        else if (start.Urgency == urgency && start.ReservedWords == countBefore && LacksWords)
        {
            NoteFailure();
        }

        return isKept;
    }

    private void NoteFailure()
    {
        if (urgency >= HighestUrgencyInTurn && LengthInTurn() is { } length)
        {
            shortestPassed = length;
            urgency = 0;
        }
        else if (urgency < HighestUrgency)
        {
            urgency++;
        }
        else
        {
            failures++;
        }
    }

    /// <summary>The share of a tile that theme words cover. Cut-outs count as full.</summary>
    private double Crowdedness(Area tile) =>
        (page.ThemeLettersIn(tile) + LargestShare * job.Layout.Crop(tile).Count(Cell.CutOut)) / tile.Size;

    private Area TileAround(Position centre, int side) => Strip.Intersection(
        StripAround(centre.Row, side, job.Layout.Height), StripAround(centre.Column, side, job.Layout.Width));

    /// <summary>It is placed as if the page went on, and pushed inside, or the edges would get few tiles.</summary>
    private static Strip StripAround(int centre, int length, int pageSide)
    {
        length = Math.Min(length, pageSide);
        return new Strip(Math.Clamp(centre - length / 2, 0, pageSide - length), length);
    }

    /// <summary>How things stood when a visit was handed out. If they have changed, its failure says little.</summary>
    private sealed record VisitStart(FilledRegion From, ThemeOffer Offer, int Urgency, int ReservedWords);
}
