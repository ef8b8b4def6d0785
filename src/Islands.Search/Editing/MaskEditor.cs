using System.Runtime.InteropServices;
using Islands.Puzzles.Index;
using Islands.Puzzles.Solver;
using Islands.Search.Annealing;
using Islands.Search.Pricing;
using Islands.Search.Regions;

namespace Islands.Search.Editing;

/// <summary>
/// Proposes changes to a region's mask by reheating a window under the words' prices, and makes those that are wanted.
/// </summary>
internal sealed class MaskEditor
{
    /// <summary>A repair costs some 450 points. The risk tells most of what the prices do, so they count only in part.</summary>
    private const double RiskWeight = 9, PriceShare = 0.3;

    /// <summary>The best pattern counts from this share of an anneal on, or it would be the one that it started from.</summary>
    private const double Recorded = 0.6;

    /// <summary>What setting up an anneal and weighing its result take, in moves.</summary>
    private const int SetUpMoves = 100, WeighingMoves = 400;

    /// <summary>A forced flip leaves defects that cheap prices would not clear.</summary>
    private static readonly Schedule Forcing = Schedule.Reheating with { FirstDefect = 200, LastDefect = 1500, Lateness = 5 };

    /// <summary>Other weights of the prices lead to other patterns.</summary>
    private static readonly double[] Weights = [0.5, 1, 2];

    /// <summary>A change this small is sooner found anew than saved.</summary>
    private const int FewFlips = 20;

    private readonly FillRisk risk;
    private readonly Region region;
    private readonly Rules rules;
    private readonly Rng rng;
    private readonly Board plain;
    private readonly Board spare;
    private readonly Dictionary<double, Priced> byWeight = [];
    private readonly WordPrices prices;
    private readonly List<int> window = [];
    private int edits;

    public MaskEditor(Region region, Rules rules, WordPrices prices, SlotGrid grid, AllowedWords allowedWords, Rng rng)
    {
        (this.region, this.rules, this.prices, this.rng) = (region, rules, prices, rng);
        plain = new Board(new PaddedLayout(region.Layout, rules, region.Allowances));
        plain.Load(region.Start);
        spare = plain.Clone();
        Fixed = grid.Pins.Count > 0 || grid.Lexicon.HasReserved ? new FixedLetters(Padded, grid, allowedWords) : null;
        risk = new FillRisk(Padded, prices, Fixed);
        Scale = PenaltyTables.ScaleOf(rules);
    }

    private PaddedLayout Padded => plain.Padded;

    /// <summary>What a point of the default rules is worth in the job's.</summary>
    public double Scale { get; }

    /// <summary>Null in a job that fixes no letters.</summary>
    public FixedLetters? Fixed { get; }

    public Grid Mask() => edits == 0 ? region.Start : plain.ToMask();

    /// <summary>
    /// Where one anneal of a window leads, better or worse, unless that is the present pattern or has more defects.
    /// </summary>
    /// <param name="area">The window.</param>
    /// <param name="movesPerCell">Its length.</param>
    /// <param name="budget">Is charged with the moves.</param>
    /// <param name="flipped">A cell that is flipped first, and held so.</param>
    public MaskChange? Propose(Area area, int movesPerCell, Budget budget, Position? flipped = null)
    {
        var at = Open(area, rng.Pick(Weights));
        budget.Spend(SetUpMoves);
        if (flipped is { } cell && !(window.Remove(Padded.CellAt(cell)) && at.Trial.TryFlip(Padded.CellAt(cell))))
            return null;

        var schedule = flipped is null ? Schedule.Reheating : Forcing;
        var cells = CollectionsMarshal.AsSpan(window);
        long moves = (long)movesPerCell * cells.Length;
        at.Annealer.Anneal(at.Trial, cells, schedule with { To = Recorded }, (long)(Recorded * moves), budget);
        at.Best.CopyFrom(at.Trial);
        at.Annealer.Anneal(at.Trial, cells, schedule with { From = Recorded }, (long)((1 - Recorded) * moves), budget, at.Best);
        return at.Best.Tally.Defects > at.Present.Tally.Defects ? null : Weigh(at, area, budget);
    }

    /// <summary>Where an anneal of a window leads in which a theme word seeks a slot.</summary>
    public MaskChange? Propose(Area area, int movesPerCell, Budget budget, ThemeAnnealer theme)
    {
        var at = Open(area, rng.Pick(Weights));
        budget.Spend(SetUpMoves);
        if (window.Count == 0 || !theme.Anneal(at.Trial, at.Annealer, [.. window], (long)movesPerCell * window.Count, budget))
            return null;
        at.Best.CopyFrom(at.Trial);
        return at.Best.Tally.Defects > at.Present.Tally.Defects ? null : Weigh(at, region.Layout.Bounds, budget);
    }

    /// <summary>Keeps a slot as it is, now that it holds a reserved word.</summary>
    public void Hold(Slot slot)
    {
        Fixed!.Add(slot);
        byWeight.Clear();
    }

    public bool IsLetter(Position at) => region.Layout.Bounds.Contains(at) && plain.Pattern.IsLetter(Padded.CellAt(at));

    /// <summary>Which cells are letters once the change is made.</summary>
    public Func<Position, bool> LettersAfter(MaskChange change) => at => IsLetter(at) != change.Flips.Contains(at);

    public void Make(MaskChange change)
    {
        Flip(plain, change.Flips);
        if (change.Arrows is { } arrows)
            plain.Load(arrows);
        edits++;
    }

    private static void Flip(Board board, Position[] flips)
    {
        foreach (var at in flips)
            board.Set(board.Padded.CellAt(at), isClue: board.Pattern.IsLetter(board.Padded.CellAt(at)));
    }

    private Priced Open(Area area, double weight)
    {
        if (!byWeight.TryGetValue(weight, out var at))
        {
            var padded = new PaddedLayout(region.Layout, prices.Times(weight).Apply(rules), region.Allowances) { Fixed = Fixed };

            // The cells that reserved words need take no part in an anneal.
            foreach (int cell in Fixed is null ? [] : padded.FreeCells.Where(Fixed.Holds))
                padded.Hold(cell);
            byWeight[weight] = at = new Priced(new Board(padded), weight, rng.Next());
        }

        if (at.Edits != edits)
            at.Present.Follow(plain);
        at.Edits = edits;
        at.Trial.CopyFrom(at.Present);
        window.Clear();
        window.AddRange(area.Intersect(region.Layout.Bounds).Positions().Select(Padded.CellAt).Where(at.Present.Padded.IsFree));
        return at;
    }

    private MaskChange? Weigh(Priced at, Area area, Budget budget)
    {
        bool Differs(Position cell) => at.Best.Pattern.IsLetter(Padded.CellAt(cell)) != IsLetter(cell);
        Position[] flips = [.. area.Intersect(region.Layout.Bounds).Positions().Where(Differs)];
        if (flips.Length == 0)
            return null;

        // Made flip by flip, the change may leave arrows unmatched that the anneal had matched.
        spare.CopyFrom(plain);
        Flip(spare, flips);
        budget.Spend(WeighingMoves);
        var arrows = spare.Tally.Defects > plain.Tally.Defects && flips.Length > FewFlips ? at.Best.ToMask() : null;
        if (arrows is not null)
            spare.Load(arrows);
        if (spare.Tally.Defects > plain.Tally.Defects)
            return null;

        double rise = (spare.Tally - plain.Tally).Penalty / (double)Tally.PerPoint;
        double price = ((at.Best.Tally - at.Present.Tally).Penalty / (double)Tally.PerPoint - rise) / at.Weight;
        var changed = Area.Around(flips);
        double riskier = risk.Around(changed, spare.Pattern) - risk.Around(changed, plain.Pattern);
        return new MaskChange(flips, rise, PriceShare * price + RiskWeight * Scale * riskier) { Arrows = arrows };
    }

    /// <summary>The mask under one weight of the prices, with room for an anneal.</summary>
    private sealed class Priced(Board blank, double weight, ulong seed)
    {
        public double Weight { get; } = weight;

        public Board Present { get; } = blank;

        public Board Trial { get; } = blank.Clone();

        public Board Best { get; } = blank.Clone();

        public Annealer Annealer { get; } = new(blank.Padded, seed);

        public int Edits { get; set; } = -1;
    }
}
