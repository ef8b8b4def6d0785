using System.Runtime.CompilerServices;
using Islands.Puzzles.Solver;
using Islands.Search.Annealing;
using Islands.Search.Editing;
using static Islands.Search.Annealing.PaddedLayout;

namespace Islands.Search.Themes;

/// <summary>
/// The moves of theme words in the anneal of a window. A hop lifts a word, or puts one on a run. The word may come from
/// another run and may oust the one that is there, and up to two cells may be flipped to give the run its length. A hop
/// is accepted like any move, by what it adds to the cost less the rewards of the words.
/// </summary>
internal sealed class ThemeHopper(PricedBoards boards, ThemeStock stock, Area window, ThemeRewards rewards, Rng rng)
{
    /// <summary>A board takes back no more flips than this in one move.</summary>
    private const int MostFlips = 2;

    /// <summary>The share of the hops that try to lift a word.</summary>
    private const double LiftingShare = 0.05;

    /// <summary>The share that try to move one. The rest try to add one.</summary>
    private const double MovingShare = 0.2;

    /// <summary>A proposal gains at most this many wanted words. Their rewards would crowd in too many.</summary>
    private const int MostWantedGained = 1;

    /// <summary>A word is forced in at the best of this many random places.</summary>
    private const int PlacesCompared = 30;

    /// <summary>The most cells that are flipped for it. More would leave nothing of the pattern to build on.</summary>
    private const int MostForcedFlips = 8;

    private readonly Board board = boards.Trial;
    private readonly PaddedLayout padded = boards.Trial.Padded;
    private readonly FixedLetters letters = boards.Trial.Padded.Fixed!;

    /// <summary>The words of the page that hops have lifted. They can come back, even to another place.</summary>
    private readonly List<WordId> displaced = [];

    /// <summary>The words that the hop in progress has lifted.</summary>
    private readonly List<WordPlacement> lifted = [];

    /// <summary>The cells that it has to flip.</summary>
    private readonly List<int> flips = [];

    /// <summary>What the accepted hops have added to the cost beside the board's own tally, less rewards.</summary>
    public long AddedCost { get; private set; }

    /// <summary>A word that may move, but not leave the page.</summary>
    public WordId? Forced { get; init; }

    /// <summary>How many more wanted words there are than on the page.</summary>
    public int WantedGained { get; set; }

    public bool HasHopped { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Hop(Weights weights)
    {
        double draw = rng.Fraction();
        if (draw >= LiftingShare + MovingShare || letters.Words.Count == 0)
        {
            if (DrawWord() is { } word)
                TryPut(word, weights);
            return;
        }

        var placed = rng.Pick(letters.Words);
        if (!MayLift(placed))
            return;
        if (draw < LiftingShare && placed.Word != Forced)
            TryLift(placed, weights);
        else
            TryPut(placed.Word, weights);
    }

    /// <summary>Puts a word where it needs few flips, whatever that costs. A long one would seldom hop in.</summary>
    public void Force(WordId word)
    {
        if (FindPlaceToForce(word) is not { } placement)
            return;

        FindFlips(placement, MostForcedFlips);
        foreach (int cell in flips.OrderBy(board.Pattern.IsLetter))
        {
            if (!board.TryFlip(cell))
                return;
        }

        AddedCost += CostOfAdding(placement);
        WantedGained++;
        letters.Add(placement);
    }

    private WordPlacement? FindPlaceToForce(WordId word)
    {
        WordPlacement? best = null;
        int fewestFlips = MostForcedFlips + 1;
        for (int i = 0; i < PlacesCompared; i++)
        {
            if (DrawPlacement(word, RandomCell()) is not { } placement || !FindFlips(placement, fewestFlips - 1))
                continue;
            if (!letters.Admits(placement) || flips.Exists(letters.MustKeep))
                continue;
            best = placement;
            fewestFlips = flips.Count;
        }

        return best;
    }

    /// <summary>Wanted words get half of the draws, however large the pool is.</summary>
    private WordId? DrawWord()
    {
        bool takesPool = stock.Missing.Count == 0 || (stock.UnusedPool.Count > 0 && rng.Below(2) == 0);
        var words = takesPool ? stock.UnusedPool : stock.Missing;
        if (words.Count + displaced.Count == 0)
            return null;

        int index = rng.Below(words.Count + displaced.Count);
        return index < words.Count ? words[index] : displaced[index - words.Count];
    }

    private Position RandomCell() => window.Corner + new Position(rng.Below(window.Height), rng.Below(window.Width));

    private void TryLift(WordPlacement placed, Weights weights)
    {
        lifted.Clear();
        long cost = Lift(placed);
        if (cost <= AllowedRise(weights))
            Accept(cost, added: null);
        else
            letters.Add(placed);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TryPut(WordId word, Weights weights)
    {
        var at = RandomCell();
        if (DrawPlacement(word, at) is not { } placement || !FindFlips(placement, MostFlips))
            return;

        lifted.Clear();
        long? costOfLifting = LiftRivals(placement, padded.CellAt(at));
        if (costOfLifting is { } cost && letters.Admits(placement) && TryAdd(placement, cost, weights))
            return;
        foreach (var rival in lifted)
            letters.Add(rival);
    }

    /// <summary>A place that begins or ends where a run through the cell does. Null if it leaves the region.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private WordPlacement? DrawPlacement(WordId word, Position at)
    {
        bool isAcross = rng.Below(2) == 0;
        var reach = board.Pattern.Reaches[padded.CellAt(at)];
        int lettersBefore = isAcross ? reach.Left : reach.Up;
        int lettersAfter = isAcross ? reach.Right : reach.Down;
        int index = rng.Below(2) == 0 ? lettersBefore : word.Length - 1 - lettersAfter;
        if (index < 0 || index >= word.Length)
            return null;

        var direction = isAcross ? Position.Across : Position.Down;
        var first = at - direction * index;
        if (!stock.Area.Contains(first) || !stock.Area.Contains(first + direction * (word.Length - 1)))
            return null;
        return new WordPlacement(word, padded.CellAt(first), isAcross ? 1 : padded.Stride);
    }

    /// <summary>Lists the flips that make a place a run. False if they are too many or not allowed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool FindFlips(WordPlacement placement, int mostFlips)
    {
        flips.Clear();
        for (int cell = placement.CellBefore; cell <= placement.CellAfter; cell += placement.Step)
        {
            bool isEnd = cell == placement.CellBefore || cell == placement.CellAfter;
            if (board.Pattern.IsLetter(cell) != isEnd)
                continue;
            if (!padded.IsFree(cell) || !window.Contains(padded.PositionOf(cell)))
                return false;
            flips.Add(cell);
        }

        return flips.Count <= mostFlips;
    }

    /// <summary>Lifts the word from its old place, and the one that covers a cell. Null if one must stay.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long? LiftRivals(WordPlacement placement, int cell)
    {
        long cost = 0;
        for (int i = letters.Words.Count - 1; i >= 0; i--)
        {
            var other = letters.Words[i];
            if (other.Word != placement.Word && !(other.Step == placement.Step && other.Covers(cell)))
                continue;
            if (other == placement || !MayLift(other) || (other.Word == Forced && placement.Word != Forced))
                return null;
            cost += Lift(other);
        }

        return cost;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryAdd(WordPlacement placement, long costOfLifting, Weights weights)
    {
        if (WantedGainedWith(placement.Word) > MostWantedGained)
            return false;
        foreach (int cell in flips)
        {
            if (letters.MustKeep(cell))
                return false;
        }

        long highestCost = weights.CostOf(board) + AllowedRise(weights);
        if (flips.Count > 0)
        {
            board.Flip(flips[0], flips.Count > 1 ? flips[1] : NoCell);
            board.RepairArrows();
        }

        long cost = costOfLifting + CostOfAdding(placement);
        if (weights.CostOf(board) + cost > highestCost || DisconnectsLetters())
        {
            if (flips.Count > 0)
                board.Undo();
            return false;
        }

        board.Commit();
        letters.Add(placement);
        Accept(cost, placement.Word);
        return true;
    }

    private void Accept(long cost, WordId? added)
    {
        WantedGained = WantedGainedWith(added);
        AddedCost += cost;
        HasHopped = true;
        foreach (var placed in lifted)
        {
            if (!displaced.Contains(placed.Word))
                displaced.Add(placed.Word);
        }
    }

    /// <summary>The <see cref="WantedGained"/> if the hop in progress is accepted.</summary>
    private int WantedGainedWith(WordId? added)
    {
        int gained = added is { } word && !stock.IsFromPool(word) ? WantedGained + 1 : WantedGained;
        foreach (var placed in lifted)
        {
            if (!stock.IsFromPool(placed.Word))
                gained--;
        }

        return gained;
    }

    private bool DisconnectsLetters()
    {
        foreach (int cell in flips)
        {
            if (!board.Pattern.IsLetter(cell) && !board.FloodFill.LettersMeetAround(board.Pattern, cell))
                return true;
        }

        return false;
    }

    private bool MayLift(WordPlacement placed) =>
        placed.AreaIn(padded).Intersect(window).Size > 0 && !stock.MustStay(placed);

    /// <summary>Returns what that adds to the cost.</summary>
    private long Lift(WordPlacement placed)
    {
        letters.Remove(placed);
        lifted.Add(placed);
        return -CostOfAdding(placed);
    }

    private long CostOfAdding(WordPlacement placement)
    {
        long reward = stock.IsFromPool(placement.Word) ? rewards.FromPool : rewards.Wanted;
        return letters.CostOfAdding(placement, board.Pattern) + boards.CostOfGivenWord(placement.Word.Length) - reward;
    }

    private long AllowedRise(Weights weights) => (long)(-weights.Temperature * Math.Log(1 - rng.Fraction()));
}
