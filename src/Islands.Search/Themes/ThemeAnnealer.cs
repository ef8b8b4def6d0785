using Islands.Puzzles.Solver;
using Islands.Search.Annealing;
using Islands.Search.Editing;

namespace Islands.Search.Themes;

/// <summary>
/// Makes one proposal, by annealing windows of a pattern together with the theme words in them. A clean mask is too
/// stiff to make room for a word, so the words hop while the pattern is still hot. The proposal's pattern is the
/// <see cref="PricedBoards.Best"/>, and its words are the <see cref="FixedLetters"/>.
/// </summary>
internal sealed class ThemeAnnealer(PricedBoards boards, ThemeStock stock, ThemeRewards rewards, Budget budget, Rng rng)
{
    /// <summary>The hops after each sweep, for each cell of the window.</summary>
    private const double HopsPerCell = 0.3;

    /// <summary>A hop takes as long as this many moves.</summary>
    private const int MovesPerHop = 10;

    /// <summary>Words hop for this share of an anneal. The rest finds the best pattern around them.</summary>
    private const double HoppingShare = 0.85;

    /// <summary>Setting up an anneal takes as long as this many moves.</summary>
    private const int SetUpMoves = 300;

    /// <summary>The most hops that are tried on a cold pattern.</summary>
    private const int ColdHops = 200;

    /// <summary>Defects are more expensive than usual, or words would settle where runs can get no clues.</summary>
    private static readonly Schedule Cooling =
        new(StartTemperature: 100, StartDefectPrice: 150, EndDefectPrice: 1200, DefectPriceExponent: 5);

    /// <summary>What the hops have added to the cost, beside the board's own tally.</summary>
    private long wordCost;
    private WordId? forcedWord;
    private int heldCell = PaddedLayout.NoCell;

    /// <summary>How much worse the proposal is than the page, with prices and rewards.</summary>
    public Tally Change => boards.Best.Tally - boards.Current.Tally + new Tally(wordCost, 0);

    /// <summary>How many more wanted words it has than the page.</summary>
    public int WantedGained { get; private set; }

    /// <summary>Holds every cell that may have changed. A swap reaches one cell beyond its window.</summary>
    public Area Extent { get; private set; }

    /// <summary>Makes one hop on the cold pattern. A word that suits a run as it is costs no penalty at all.</summary>
    public void BeginWithHop(Area window)
    {
        boards.Trial.CopyFrom(boards.Current);
        Extent = window;
        var hopper = HopperFor(window);
        var cold = Cooling.At(shareDone: 1, boards.Trial.Padded.Penalties);
        int hops = 0;
        while (hops < ColdHops && !hopper.HasHopped)
        {
            hopper.Hop(cold);
            hops++;
        }

        boards.Best.CopyFrom(boards.Trial);
        budget.Spend(SetUpMoves + MovesPerHop * hops);
        TakeOver(hopper);
    }

    /// <summary>Anneals a window of the page's own pattern, with a word forced in if one is given.</summary>
    public void Begin(Area window, int movesPerCell, WordId? forced)
    {
        boards.Trial.CopyFrom(boards.Current);
        Extent = window.Grow(1);
        forcedWord = forced;
        var hopper = HopperFor(window);
        if (forced is { } word)
            hopper.Force(word);
        Anneal(window, movesPerCell, hopper);
    }

    /// <summary>Anneals a window of the proposal again, and keeps the outcome whether it is better or worse.</summary>
    /// <param name="window">The window.</param>
    /// <param name="movesPerCell">The length of the anneal.</param>
    /// <param name="flipped">A cell that is flipped first, if it can be, and left out of the sweeps.</param>
    public void Revise(Area window, int movesPerCell, Position? flipped)
    {
        boards.Trial.CopyFrom(boards.Best);
        heldCell = flipped is { } at ? TryFlip(at) : PaddedLayout.NoCell;
        Extent = Area.Around([.. Extent.Positions(), .. window.Grow(1).Positions()]);
        Anneal(window, movesPerCell, HopperFor(window));
    }

    /// <summary>Returns the cell, or <see cref="PaddedLayout.NoCell"/> if it must stay as it is.</summary>
    private int TryFlip(Position at)
    {
        var padded = boards.Trial.Padded;
        int cell = padded.CellAt(at);
        if (!padded.IsFree(cell) || padded.Fixed!.MustKeep(cell))
            return PaddedLayout.NoCell;
        return boards.Trial.TryFlip(cell) ? cell : PaddedLayout.NoCell;
    }

    private ThemeHopper HopperFor(Area window) =>
        new(boards, stock, window, rewards, rng) { Forced = forcedWord, WantedGained = WantedGained };

    private void Anneal(Area window, int movesPerCell, ThemeHopper hopper)
    {
        var padded = boards.Trial.Padded;
        var freeCells = window.Positions().Select(padded.CellAt).Where(padded.IsFree);
        int[] cells = [.. freeCells.Where(cell => cell != heldCell)];
        int hops = (int)Math.Ceiling(HopsPerCell * cells.Length);
        void Hop(Weights weights)
        {
            for (int i = 0; i < hops; i++)
                hopper.Hop(weights);
            budget.Spend(MovesPerHop * hops);
        }

        long moves = (long)movesPerCell * cells.Length;
        long hoppingMoves = (long)(HoppingShare * moves);
        var annealer = boards.Annealer;
        annealer.Anneal(boards.Trial, cells, Cooling with { To = HoppingShare }, hoppingMoves, budget, afterSweep: Hop);
        boards.Best.CopyFrom(boards.Trial);
        var rest = Cooling with { From = HoppingShare };
        annealer.Anneal(boards.Trial, cells, rest, moves - hoppingMoves, budget, boards.Best);
        budget.Spend(SetUpMoves);
        TakeOver(hopper);
    }

    private void TakeOver(ThemeHopper hopper)
    {
        wordCost += hopper.AddedCost;
        WantedGained = hopper.WantedGained;
    }
}
