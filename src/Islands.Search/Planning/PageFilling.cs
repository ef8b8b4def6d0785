using Islands.Puzzles.Index;
using Islands.Search.Editing;
using Islands.Search.Pricing;
using Islands.Search.Work;

namespace Islands.Search.Planning;

/// <summary>
/// The second step of a <see cref="PageAttempt"/>: hands out the tiles that have empty slots. Where a tile keeps
/// failing, it allows worse words, and in the end it retreats: it takes out the words around the gaps and starts over.
/// </summary>
internal sealed class PageFilling(SearchJob job, MasterPage page, PagePrices prices, AllowedWords allowedWords)
{
    /// <summary>Up to this many cells around a tile, words may be taken back and the mask may change.</summary>
    public const int TileMargin = 9;

    /// <summary>Each failed visit adds the moves of a first visit to the next, up to this many times.</summary>
    private const int MostExtraVisits = 3;

    /// <summary>The failed visits to one tile that cause a retreat.</summary>
    private const int FailedVisitsBeforeRetreat = 6;

    /// <summary>The attempt is given up after more retreats than this.</summary>
    private const int MostRetreats = 3;

    /// <summary>A large page has more bad spots, and gets another retreat for each this many cells.</summary>
    private const int CellsPerFurtherRetreat = 4000;

    /// <summary>What a visit that ends within its moves takes off <see cref="exhaustion"/>.</summary>
    private const double Recovery = 0.05;

    /// <summary>By this much exhaustion all words are allowed, so more would only delay the recovery.</summary>
    private const double MostExhaustion = 6;

    /// <summary>It is made at the next call for work, when the islands are known.</summary>
    private FillScheduler? scheduler;
    private int retreats;

    /// <summary>
    /// A visit that needs all its moves shows that the best words are running out, so it counts as a failed visit for
    /// the tiles after it too.
    /// </summary>
    private double exhaustion;

    public bool HasFailed => retreats > MostRetreats + page.Mask.Bounds.Size / CellsPerFurtherRetreat;

    public PlannedWork? Next(Capacity capacity, FillCare care)
    {
        scheduler ??= new FillScheduler(page, TilesFor(capacity.Islands));
        var source = scheduler;
        if (source.Next() is not { } tile)
            return null;

        int failures = (int)exhaustion + tile.FailedVisits + (tile.FailedVisits > 0 ? retreats : 0);
        var movable = tile.Extent.Grow(TileMargin);
        var from = page.Cut(movable, job.Words.Lexicon.LevelAfterFailures(allowedWords, failures));
        long moves = care.MovesPerVisit * (1 + Math.Min(MostExtraVisits, tile.FailedVisits));
        var item = new FillRegion(from, tile.Extent.SeenFrom(from.Region.Context.Corner), tile.FailedVisits)
        {
            Rules = job.Rules,
            Prices = prices.For(tile.Area),
            KeepsFormerWords = job.IsRevision,
            MayReopen = !job.IsRevision && !tile.IsPassed,
            Direction = tile.Direction,
            Care = care,
            Moves = Math.Min(capacity.MovesToHandOut, moves),
        };
        return new PlannedWork(item, tile.Area, TakeIn)
        {
            IsGroundwork = true,
            IsRace = true,
            WhenLost = () => source.Requeue(tile),
        };

        bool TakeIn(WorkResult result)
        {
            bool isKept = page.Graft(from, (FilledResult)result);
            source.Finish(tile, movable);
            exhaustion += result.Moves >= care.MovesPerVisit ? 1 : -Recovery;
            exhaustion = Math.Clamp(exhaustion, 0, MostExhaustion);
            if (source == scheduler && tile.FailedVisits >= FailedVisitsBeforeRetreat)
                Retreat(tile.Extent);
            return isKept;
        }
    }

    private FillTiles TilesFor(int islands) =>
        FillTiles.For(page.Mask.Bounds, islands, mustGoTopDown: prices.DifferByRow || job.IsRevision);

    private void Retreat(Area tile)
    {
        retreats++;
        scheduler = null;

        // An attempt that is given up keeps its gaps, so that the report can name them.
        if (HasFailed)
            return;
        foreach (var slot in page.EmptyIn(tile))
            page.Clear(slot.Area.Grow(TileMargin));
    }
}
