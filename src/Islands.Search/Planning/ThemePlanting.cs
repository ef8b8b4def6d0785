using Islands.Puzzles.Index;
using Islands.Puzzles.Pages;
using Islands.Puzzles.Solver;
using Islands.Search.Editing;
using Islands.Search.Pricing;
using Islands.Search.Regions;
using Islands.Search.Work;

namespace Islands.Search.Planning;

/// <summary>
/// The last step of a <see cref="PageAttempt"/>: hands out the theme words that a finished page lacks, the longest
/// first, each for a tile that has few of them.
/// </summary>
internal sealed class ThemePlanting
{
    /// <summary>No page holds more theme words than would cover this share of its cells.</summary>
    private const double LargestShare = 0.4;

    /// <summary>The side of the tile in which a word seeks its place, in cells, unless the word is longer.</summary>
    private const int TileSide = 16;

    /// <summary>Up to this many cells around the tile, words and mask may change to make room.</summary>
    private const int TileMargin = 6;

    /// <summary>The least crowded of this many random tiles gets the word.</summary>
    private const int TilesDrawn = 12;

    /// <summary>A word has had its chance after this many failed visits.</summary>
    private const int MostFailuresPerWord = 3;

    /// <summary>All words have had their chance after this many failed visits in a row.</summary>
    private const int MostFailuresInARow = 20;

    /// <summary>A word's failures widen the choice of the words around it, up to this many steps.</summary>
    private const int MostWideningSteps = 3;

    /// <summary>The moves of a visit. It ends as soon as the word is placed.</summary>
    private const long MovesPerVisit = 4_000_000;

    private readonly SearchJob job;
    private readonly MasterPage page;
    private readonly AllowedWords allowedWords;
    private readonly WordPrices prices;
    private readonly Rng rng;
    private readonly List<PendingWord> pendingWords;
    private int failuresInARow;

    public ThemePlanting(SearchJob job, MasterPage page, AllowedWords allowedWords, WordPrices prices)
    {
        this.job = job;
        this.page = page;
        this.allowedWords = allowedWords;
        this.prices = prices;
        rng = new Rng(job.Seed);
        var possible = page.UnplacedThemeWords().Where(word => CouldFit(word.Length, job));
        pendingWords = [.. possible.Select(word => new PendingWord(word))];
    }

    /// <summary>Whether every word is placed or has had its chance. Those that are left can still be tried.</summary>
    public bool IsOver =>
        failuresInARow >= MostFailuresInARow || pendingWords.TrueForAll(word => word.Failures >= MostFailuresPerWord);

    /// <summary>The share of the page that the theme is to cover.</summary>
    public static double ShareOf(SearchJob job)
    {
        int letters = job.Words.Theme.Where(answer => CouldFit(answer.Length, job)).Sum(answer => answer.Length);
        return Math.Min(LargestShare, letters / (double)job.CountCells());
    }

    /// <summary>Null if no word is left, or all are being tried.</summary>
    public PlannedWork? Next(Capacity capacity)
    {
        bool isAwaited = !IsOver;
        var available = pendingWords.Where(one => !one.IsOut && (!isAwaited || one.Failures < MostFailuresPerWord));
        if (available.MinBy(one => (one.Failures, -one.Id.Length)) is not { } word)
            return null;

        var tile = Enumerable.Range(0, TilesDrawn).Select(_ => RandomTile(word.Id.Length)).MinBy(Crowdedness);
        int wideningSteps = Math.Min(1 + word.Failures, MostWideningSteps);
        var allowed = job.Words.Lexicon.LevelAfterFailures(allowedWords, wideningSteps);
        var from = page.Cut(tile.Grow(TileMargin), allowed);
        double spacing = ThemeWords.Spacing(job.Layout.Bounds.Size, job.Words.Theme.Count);
        int failures = Math.Min(word.Failures, MostFailuresPerWord);
        var item = new PlantTheme(from, tile.SeenFrom(from.Region.Context.Corner), word.Id, spacing, failures)
        {
            Rules = job.Rules,
            Prices = prices,
            Moves = Math.Min(capacity.MovesToHandOut, MovesPerVisit),
        };
        word.IsOut = true;
        return new PlannedWork(item, tile, result => TakeIn(word, from, (FilledResult)result))
        {
            IsGroundwork = isAwaited,
            IsRace = isAwaited,
            WhenLost = () => word.IsOut = false,
        };
    }

    private static bool CouldFit(int length, SearchJob job) =>
        length >= job.Rules.ShortestWord
        && length <= (job.Rules.LongestWord ?? int.MaxValue)
        && length <= Math.Max(job.Layout.Width, job.Layout.Height);

    private bool TakeIn(PendingWord word, FilledRegion from, FilledResult result)
    {
        word.IsOut = false;
        int countBefore = page.ReservedWords;
        bool isKept = page.Graft(from, result);
        if (page.ReservedWords > countBefore)
        {
            pendingWords.Remove(word);
            failuresInARow = 0;
        }
        else
        {
            word.Failures++;
            failuresInARow++;
        }

        return isKept;
    }

    /// <summary>The share of a tile that theme words cover. Cut-outs count as full.</summary>
    private double Crowdedness(Area tile) =>
        (page.ReservedLettersIn(tile) + LargestShare * job.Layout.Crop(tile).Count(Cell.CutOut)) / tile.Size;

    private Area RandomTile(int wordLength)
    {
        // The tile also holds the two cells that end the word.
        int side = Math.Max(TileSide, wordLength + 2);
        var rows = RandomStrip(side, job.Layout.Height);
        var columns = RandomStrip(side, job.Layout.Width);
        return Strip.Intersection(rows, columns);
    }

    /// <summary>It is drawn as if the page went on, and then pushed inside, or the edges would get few tiles.</summary>
    private Strip RandomStrip(int length, int pageSide)
    {
        length = Math.Min(length, pageSide);
        return new Strip(Math.Clamp(rng.Below(pageSide) - length / 2, 0, pageSide - length), length);
    }

    private sealed class PendingWord(WordId id)
    {
        public WordId Id { get; } = id;

        /// <summary>Whether an island is at work on it.</summary>
        public bool IsOut { get; set; }

        public int Failures { get; set; }
    }
}
