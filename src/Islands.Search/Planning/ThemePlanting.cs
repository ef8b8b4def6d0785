using Islands.Puzzles.Index;
using Islands.Puzzles.Pages;
using Islands.Search.Pricing;
using Islands.Search.Regions;
using Islands.Search.Work;

namespace Islands.Search.Planning;

/// <summary>
/// Hands out the theme words that a finished page lacks, the longest first, each for a tile that has few of them.
/// </summary>
internal sealed class ThemePlanting(PageRequest job, MasterPage page, AllowedWords allowedWords, WordPrices prices)
{
    /// <summary>No page holds more theme words than would cover this share of its cells.</summary>
    private const double LargestShare = 0.4;

    private const int TileSide = 16, TileMargin = 6, TilesDrawn = 12;

    /// <summary>The first try is over once each word has failed so often, or so many visits in a row have.</summary>
    private const int MostFailures = 3, MostInVain = 20;

    private const long Visit = 4_000_000;

    private readonly List<Wish> wishes =
        [.. page.Unplaced().Where(word => CouldFit(word.Length, job)).Select(word => new Wish(word))];
    private readonly Rng rng = new(job.Seed);
    private int inVain;

    public bool IsOver => inVain >= MostInVain || wishes.TrueForAll(wish => wish.Failures >= MostFailures);

    /// <summary>The share of the page that the theme is to cover.</summary>
    public static double ShareOf(PageRequest job) => Math.Min(
        LargestShare,
        job.Words!.Brief.Theme.Keys.Sum(answer => CouldFit(answer.Length, job) ? answer.Length : 0.0)
            / (job.Layout.Bounds.Size - job.Layout.Count(Cell.CutOut)));

    /// <summary>Null if no word is left, or each has as many islands as can help.</summary>
    public PlannedWork? Next(Capacity capacity)
    {
        if (wishes.Where(one => one.Awaited < MostFailures)
            .MinBy(one => (one.Failures + one.Awaited, -one.Word.Length)) is not { } wish)
        {
            return null;
        }

        var tile = Enumerable.Range(0, TilesDrawn).Select(_ => AnyTile(wish.Word.Length)).MinBy(Crowdedness);
        var from = page.Cut(tile.Grow(TileMargin), job.Words!.Lexicon.After(allowedWords, Math.Min(1 + wish.Failures, 3)));
        double spacing = ThemeWord.Spacing(job.Layout.Bounds.Size, job.Words.Brief.Theme.Count);
        var item = new PlantTheme(
            from, tile.SeenFrom(from.Region.Context.Corner), wish.Word, spacing, Math.Min(wish.Failures, MostFailures))
        {
            Rules = job.Rules,
            Prices = prices,
            Moves = Math.Min(capacity.MovesLeft, Visit),
        };
        wish.Awaited++;
        return new PlannedWork(item, tile, TakeIn) { WhenLost = () => wish.Awaited-- };

        bool TakeIn(WorkResult result)
        {
            int before = page.Reserved;
            bool isKept = page.Graft(from, result.Mask, ((FilledResult)result).Letters);
            wish.Awaited--;
            (inVain, wish.Failures) = page.Reserved > before && wishes.Remove(wish) ? (0, 0) : (inVain + 1, wish.Failures + 1);
            return isKept;
        }
    }

    private static bool CouldFit(int length, PageRequest job) =>
        length >= job.Rules.ShortestWord && !(length > job.Rules.LongestWord)
            && length <= Math.Max(job.Layout.Width, job.Layout.Height);

    /// <summary>Cut-outs count as taken.</summary>
    private double Crowdedness(Area tile) =>
        (page.ReservedLettersIn(tile) + LargestShare * job.Layout.Crop(tile).Count(Cell.CutOut)) / tile.Size;

    /// <summary>Tiles are drawn as if the page went on, or the edges would get few.</summary>
    private Area AnyTile(int length)
    {
        (int Start, int Length) Along(int side)
        {
            int own = Math.Min(side, Math.Max(TileSide, length + 2));
            return (Math.Clamp(rng.Below(side) - own / 2, 0, side - own), own);
        }

        var (rows, columns) = (Along(job.Layout.Height), Along(job.Layout.Width));
        return new Area(rows.Start, columns.Start, rows.Length, columns.Length);
    }

    private sealed class Wish(ThemeWord word)
    {
        public ThemeWord Word { get; } = word;

        public int Awaited { get; set; }

        public int Failures { get; set; }
    }
}
