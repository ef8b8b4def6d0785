using System.Runtime.InteropServices;
using Islands.Puzzles.Index;
using Islands.Puzzles.Solver;
using Islands.Search.Annealing;
using Islands.Search.Pricing;
using Islands.Search.Regions;

namespace Islands.Search.Editing;

/// <summary>
/// Proposes changes to a region's mask, and makes those that the caller chooses. A proposal reheats one window on a
/// copy of the mask whose penalties include the word prices. The outcome is then rated twice: by its penalty under the
/// user's rules, and by how much harder it makes the filling.
/// </summary>
internal sealed class MaskEditor
{
    /// <summary>
    /// The points of the default rules for a unit of <see cref="FillRisk"/>. A risk of about 50 means one repair, and a
    /// repair costs some 450 points.
    /// </summary>
    private const double PointsPerRisk = 9;

    /// <summary>The share of the word prices that counts in a burden. The risk already covers most of them.</summary>
    private const double PriceShare = 0.3;

    /// <summary>
    /// The best pattern is tracked only after this share of an anneal. Otherwise it would be the starting pattern.
    /// </summary>
    private const double UntrackedShare = 0.6;

    /// <summary>The moves charged to the budget for the time that setting up an anneal takes.</summary>
    private const int SetUpMoves = 100;

    /// <summary>The moves charged to the budget for the time that rating an anneal's result takes.</summary>
    private const int RatingMoves = 400;

    /// <summary>
    /// A change of up to this many flips is dropped if its arrows do not follow from the flips, because finding it
    /// again is quicker than saving its whole mask.
    /// </summary>
    private const int MostFlipsOfSmallChange = 20;

    /// <summary>A forced flip leaves defects that the usual low price on defects would not clear.</summary>
    private static readonly Schedule AfterForcedFlip =
        Schedule.Reheating with { StartDefectPrice = 200, EndDefectPrice = 1500, DefectPriceExponent = 5 };

    /// <summary>Each proposal multiplies the prices by one of these, since each leads to other patterns.</summary>
    private static readonly double[] PriceFactors = [0.5, 1, 2];

    private readonly Region region;
    private readonly Rules rules;
    private readonly WordPrices prices;
    private readonly Rng rng;
    private readonly FillRisk risk;

    /// <summary>The current mask, under the user's rules.</summary>
    private readonly Board current;

    /// <summary>The mask with the change that is being rated, under the user's rules.</summary>
    private readonly Board candidate;

    private readonly Dictionary<double, PricedBoards> boardsByPriceFactor = [];

    /// <summary>The cells that the running proposal may flip. The list is reused.</summary>
    private readonly List<int> windowCells = [];

    private int changesMade;

    public MaskEditor(Region region, Rules rules, WordPrices prices, SlotGrid grid, AllowedWords allowedWords, Rng rng)
    {
        this.region = region;
        this.rules = rules;
        this.prices = prices;
        this.rng = rng;

        current = new Board(new PaddedLayout(region.Layout, rules, region.Allowances));
        current.Load(region.Start);
        candidate = current.Clone();

        bool fixesLetters = grid.Pins.Count > 0 || grid.Lexicon.HasReserved || grid.Lexicon.HasPool;
        Fixed = fixesLetters ? new FixedLetters(Padded, grid, allowedWords) : null;
        risk = new FillRisk(Padded, prices, Fixed);
        Scale = PenaltyTables.ScaleOf(rules);
    }

    /// <summary>What a point of the default rules is worth in the job's rules.</summary>
    public double Scale { get; }

    /// <summary>Null in a job that fixes no letters.</summary>
    public FixedLetters? Fixed { get; }

    public PaddedLayout Padded => current.Padded;

    public Grid Mask() => changesMade == 0 ? region.Start : current.ToMask();

    /// <summary>Anneals a window once, and returns the outcome whether it is better or worse.</summary>
    /// <param name="area">The window.</param>
    /// <param name="movesPerCell">The length of the anneal, in moves for each free cell of the window.</param>
    /// <param name="budget">Is charged with the moves.</param>
    /// <param name="flipped">A cell that is flipped first and may not flip back.</param>
    /// <returns>Null if the cell cannot be flipped, or the outcome is unchanged or has more defects.</returns>
    public MaskChange? Propose(Area area, int movesPerCell, Budget budget, Position? flipped = null)
    {
        var boards = BeginProposal(area, budget);
        var schedule = Schedule.Reheating;
        if (flipped is { } at)
        {
            if (!TryForceFlip(boards.Trial, Padded.CellAt(at)))
                return null;
            schedule = AfterForcedFlip;
        }

        var cells = CollectionsMarshal.AsSpan(windowCells);
        long moves = (long)movesPerCell * cells.Length;
        long untrackedMoves = (long)(UntrackedShare * moves);
        long trackedMoves = (long)((1 - UntrackedShare) * moves);
        var untrackedStretch = schedule with { To = UntrackedShare };
        var trackedStretch = schedule with { From = UntrackedShare };

        boards.Annealer.Anneal(boards.Trial, cells, untrackedStretch, untrackedMoves, budget);
        boards.Best.CopyFrom(boards.Trial);
        boards.Annealer.Anneal(boards.Trial, cells, trackedStretch, trackedMoves, budget, boards.Best);
        return RateOutcome(boards, area, budget);
    }

    /// <summary>The boards for a multiple of the word prices, with the current mask on them.</summary>
    public PricedBoards Prepare(double priceFactor)
    {
        if (!boardsByPriceFactor.TryGetValue(priceFactor, out var boards))
        {
            boards = new PricedBoards(region, rules, prices, priceFactor, Fixed, rng.Next());
            boardsByPriceFactor[priceFactor] = boards;
        }

        if (boards.ChangesFollowed != changesMade)
        {
            boards.Current.Follow(current);
            boards.ChangesFollowed = changesMade;
        }

        Fixed?.SetWeight(boards.Weight);
        return boards;
    }

    public bool IsLetter(Position at) =>
        region.Layout.Bounds.Contains(at) && current.Pattern.IsLetter(Padded.CellAt(at));

    /// <summary>A test for which cells are letters once the change is made.</summary>
    public Func<Position, bool> LettersAfter(MaskChange change) => at => IsLetter(at) != change.Flips.Contains(at);

    public void Apply(MaskChange change)
    {
        Flip(current, change.Flips);
        if (change.MaskWithArrows is { } mask)
            current.Load(mask);
        changesMade++;
    }

    private static void Flip(Board board, Position[] flips)
    {
        foreach (var at in flips)
        {
            int cell = board.Padded.CellAt(at);
            bool wasLetter = board.Pattern.IsLetter(cell);
            board.Set(cell, isClue: wasLetter);
        }
    }

    /// <summary>Draws a price factor, and prepares its trial board and the list of the window's cells.</summary>
    private PricedBoards BeginProposal(Area window, Budget budget)
    {
        var boards = Prepare(rng.Pick(PriceFactors));
        boards.Trial.CopyFrom(boards.Current);

        windowCells.Clear();
        foreach (var at in window.Intersect(region.Layout.Bounds).Positions())
        {
            int cell = Padded.CellAt(at);
            if (Padded.IsFree(cell) && Fixed?.MustKeep(cell) != true)
                windowCells.Add(cell);
        }

        budget.Spend(SetUpMoves);
        return boards;
    }

    /// <summary>Flips a cell and takes it out of the window, so that the anneal does not choose it.</summary>
    private bool TryForceFlip(Board trial, int cell)
    {
        bool wasInWindow = windowCells.Remove(cell);
        if (!wasInWindow)
            return false;
        return trial.TryFlip(cell);
    }

    /// <summary>Describes how the best pattern of an anneal differs from the current one within an area.</summary>
    public MaskChange? RateOutcome(PricedBoards boards, Area area, Budget budget)
    {
        if (boards.Best.Tally.Defects > boards.Current.Tally.Defects)
            return null;

        var flips = FlipsTo(boards.Best, area);
        if (flips.Length == 0)
            return null;

        candidate.CopyFrom(current);
        Flip(candidate, flips);
        budget.Spend(RatingMoves);

        // Made flip by flip, the change may leave arrows unmatched that the anneal had matched.
        Grid? maskWithArrows = null;
        if (CandidateAddsDefects() && flips.Length > MostFlipsOfSmallChange)
        {
            maskWithArrows = boards.Best.ToMask();
            candidate.Load(maskWithArrows);
        }

        if (CandidateAddsDefects())
            return null;

        double addedPenalty = PointsAdded(current, candidate);
        double addedPrice = (PointsAdded(boards.Current, boards.Best) - addedPenalty) / boards.PriceFactor;
        var changedArea = Area.Around(flips);
        double addedRisk = risk.Around(changedArea, candidate.Pattern) - risk.Around(changedArea, current.Pattern);
        double burden = PriceShare * addedPrice + PointsPerRisk * Scale * addedRisk;
        return new MaskChange(flips, addedPenalty, burden) { MaskWithArrows = maskWithArrows };
    }

    /// <summary>The cells of an area in which a board's pattern differs from the current one.</summary>
    public Position[] FlipsTo(Board board, Area area)
    {
        bool IsFlipped(Position at) => board.Pattern.IsLetter(Padded.CellAt(at)) != IsLetter(at);
        return [.. area.Intersect(region.Layout.Bounds).Positions().Where(IsFlipped)];
    }

    private bool CandidateAddsDefects() => candidate.Tally.Defects > current.Tally.Defects;

    private static double PointsAdded(Board before, Board after) =>
        (after.Tally - before.Tally).Penalty / (double)Tally.PerPoint;
}
