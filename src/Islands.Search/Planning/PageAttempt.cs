using Islands.Puzzles.Index;
using Islands.Search.Pricing;
using Islands.Search.Work;

namespace Islands.Search.Planning;

/// <summary>One go at a finished page: a mask is shaped under the words' prices, filled, and given its theme words.</summary>
internal sealed class PageAttempt
{
    /// <summary>Around a tile, words may be taken back and the mask may change.</summary>
    private const int TileMargin = 9;

    /// <summary>A mask that is not clean after this many times its moves is given up.</summary>
    private const int MostOverrun = 30;

    /// <summary>After so many visits in vain, the words around a tile's holes are taken out, but only so often.</summary>
    private const int MostSetbacks = 6, MostRetreats = 3, CellsPerFurtherRetreat = 4000;

    /// <summary>
    /// Prices follow about this share of the page's latest tiles, but no one tile counts for more than the second.
    /// </summary>
    private const double PriceMemory = 0.7, MostPerTile = 0.1;

    /// <summary>
    /// A visit that needs all its moves counts as a setback for the tiles after it too, since the best words are running out. Any
    /// other takes back so much of that.
    /// </summary>
    private const double Easing = 0.05, MostResistance = 6;

    private const long FillingVisit = 6_000_000;

    private readonly PageRequest job;
    private readonly long shapingMoves;
    private readonly AllowedWords allowedWords;
    private PriceFeedback feedback;
    private MaskPlan? shaping;
    private FillScheduler? filling;
    private int retreats;
    private double resistance;
    private long handedOut, awaited;

    /// <summary>Shapes a mask in so many moves, from nothing or from the job's draft.</summary>
    public PageAttempt(PageRequest job, PriceFeedback feedback, AllowedWords allowedWords, long moves)
    {
        (this.job, this.feedback, this.allowedWords, shapingMoves) = (job, feedback, allowedWords, moves);
        var period = job.MigrateEvery == PageRequest.Never ? job.MigrateEvery : null;
        var request = job with { Moves = moves, Time = null, Target = null, Stall = null, MigrateEvery = period };
        shaping = new MaskPlan(request with { Layout = PinnedEnds.Close(job) }, null, PricesFor);
    }

    /// <summary>Fills a clean mask that is there.</summary>
    public PageAttempt(PageRequest job, PriceFeedback feedback, AllowedWords allowedWords, MasterPage page)
    {
        (this.job, this.feedback, this.allowedWords) = (job, feedback, allowedWords);
        BeginFilling(page);
    }

    /// <summary>Null while the mask is being shaped.</summary>
    public MasterPage? Page { get; private set; }

    /// <summary>Null until the page is finished, which it is with or without its theme words.</summary>
    public ThemePlanting? Planting { get; private set; }

    public bool LacksSolution { get; private set; }

    public Grid Mask => Page?.Mask ?? shaping!.Mask;

    public int Flaws => Page?.Flaws ?? shaping!.Flaws;

    /// <summary>How far the shaping is, from 0 to 1, while it lasts.</summary>
    public double? Shaped => Page is null ? Math.Min(1, (handedOut - awaited) / (double)shapingMoves) : null;

    public bool HasFailed =>
        filling is null
            ? Flaws > 0 && handedOut > MostOverrun * shapingMoves
            : LacksSolution || retreats > MostRetreats + Mask.Bounds.Size / CellsPerFurtherRetreat;

    /// <summary>In a hurry, the filling begins as soon as the mask is clean.</summary>
    public PlannedWork? Next(Capacity capacity, bool hurries)
    {
        // Waiting for the very last results would let one slow island hold up all.
        if (shaping is { Flaws: 0 } && (hurries || (handedOut >= shapingMoves && awaited < shapingMoves / 10)))
            BeginFilling(new MasterPage(job, shaping.Mask));
        return shaping is not null ? Shape(shaping, capacity)
            : Planting is not null ? Planting.Next(capacity)
            : Fill(Page!, filling!, capacity);
    }

    /// <summary>A page is filled from the top down.</summary>
    private WordPrices PricesFor(Area area) => feedback.Prices((area.Top + 0.75 * area.Height) / job.Layout.Height);

    private void BeginFilling(MasterPage page)
    {
        (Page, shaping, filling) = (page, null, new FillScheduler(page));
        feedback = feedback.After(page.Mask, page.Mask.Bounds, share: 1);
        NoteIfFilled(page);
    }

    private void NoteIfFilled(MasterPage page)
    {
        if (Planting is not null || LacksSolution || page is not { EmptySlots: 0, Flaws: 0 })
            return;
        LacksSolution = !page.TrySupplySolution(allowedWords);
        Planting = LacksSolution ? null : new ThemePlanting(job, page, allowedWords, feedback.Prices());
    }

    private PlannedWork? Shape(MaskPlan plan, Capacity capacity)
    {
        if (handedOut >= shapingMoves && plan.Flaws == 0)
            return null;
        if (plan.Next(capacity with { Spent = handedOut, Elapsed = TimeSpan.Zero }) is not { } work)
            return null;
        (handedOut, awaited) = (handedOut + work.Item.Moves, awaited + work.Item.Moves);
        return work with { IsGroundwork = true, TakeIn = TakeIn, WhenLost = Requeue };

        bool TakeIn(WorkResult result)
        {
            awaited -= work.Item.Moves;
            if (shaping is null)
                return false;
            bool isKept = work.TakeIn(result);

            // A small page's populations keep the prices that they began with.
            double share = Math.Min(MostPerTile, work.Area.Size / (PriceMemory * Mask.Bounds.Size));
            feedback = work.Item is BreedPage ? feedback : feedback.After(plan.Latest, work.Area, share);
            return isKept;
        }

        void Requeue()
        {
            (handedOut, awaited) = (handedOut - work.Item.Moves, awaited - work.Item.Moves);
            work.WhenLost?.Invoke();
        }
    }

    private PlannedWork? Fill(MasterPage page, FillScheduler scheduler, Capacity capacity)
    {
        if (scheduler.Next() is not { } tile)
            return null;
        int setbacks = (int)resistance + tile.Setbacks + (tile.Setbacks > 0 ? retreats : 0);
        var from = page.Cut(tile.Area.Grow(TileMargin), job.Words!.Lexicon.After(allowedWords, setbacks));
        var item = new FillRegion(from, tile.Area.SeenFrom(from.Region.Context.Corner), tile.Setbacks)
        {
            Rules = job.Rules,
            Prices = PricesFor(tile.Area),
            IsSparing = job.Words.Brief.Earlier is not null,
            Moves = Math.Min(capacity.MovesLeft, FillingVisit * (1 + Math.Min(3, tile.Setbacks))),
        };
        return new PlannedWork(item, tile.Area, TakeIn) { IsGroundwork = true, WhenLost = () => scheduler.Requeue(tile) };

        bool TakeIn(WorkResult result)
        {
            bool isKept = page.Graft(from, result.Mask, ((FilledResult)result).Letters);
            scheduler.Finish(tile);
            resistance = Math.Clamp(resistance + (result.Moves >= FillingVisit ? 1 : -Easing), 0, MostResistance);
            NoteIfFilled(page);
            if (scheduler != filling || tile.Setbacks < MostSetbacks)
                return isKept;
            retreats++;
            if (!HasFailed)
                page.EmptyIn(tile.Area).ForEach(slot => page.Clear(slot.Area.Grow(TileMargin)));
            filling = new FillScheduler(page);
            return isKept;
        }
    }
}
