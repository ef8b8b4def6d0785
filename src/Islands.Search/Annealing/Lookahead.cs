using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Islands.Search.Annealing;

/// <summary>
/// Guesses what the three moves at a cell would cost, all at once, with no branch and without touching the board.
/// A move and its reverse get opposite guesses, which lets the annealer correct a wrong guess exactly.
/// </summary>
/// <remarks>
/// A guess has two parts. The change in the runs comes from the <see cref="RunCostTables"/>. The change in the
/// <see cref="NearbyFlaws"/> comes from a vector with four lanes: the cell's neighbourhood as it is, and after each
/// move.
/// </remarks>
internal sealed class Lookahead(PaddedLayout padded)
{
    private const int UnchangedLane = 0;
    private const int FlipLane = 1;
    private const int SwapRightLane = 2;
    private const int SwapDownLane = 3;

    private readonly RunCostTables runCosts = new(padded.Penalties);
    private readonly long deadEndPrice = padded.Penalties.DeadEnd;

    /// <summary>The cells that may not hold both straight arrows: none or all, as a mask to spare a branch.</summary>
    private readonly ulong withoutStraightDouble = padded.Penalties.AllowsStraightDouble ? 0 : ulong.MaxValue;

    private long defectPrice;

    /// <summary>What two clue cells cost more when they touch than when they are apart.</summary>
    private long touchingPrice;

    /// <summary>The word price that the run tables were last filled for.</summary>
    private long? tabledWordPrice;

    /// <summary>Sets the weights for the guesses that follow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Prepare(Weights weights)
    {
        var penalties = padded.Penalties;
        defectPrice = weights.DefectPrice;
        touchingPrice = weights.CostOf(penalties.CluePair - penalties.LoneClue * 2);

        // The price of a defect matters to the run tables only if a word's length can breach a limit.
        if (weights.WordPrice != tabledWordPrice || penalties.LimitsWordLengths)
        {
            runCosts.Fill(weights);
            tabledWordPrice = weights.WordPrice;
        }
    }

    /// <summary>Guesses each move's cost. A swap's guess means something only if its two cells differ.</summary>
    /// <param name="cell">The cell at which the moves are made.</param>
    /// <param name="letters">The cell's neighbourhood of the letters.</param>
    /// <param name="reach">The cell's element of <see cref="Pattern.Reaches"/>. Its neighbours are read too.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public MoveCosts Guess(int cell, ulong letters, ref Reach reach)
    {
        var flaws = GuessNearbyFlaws(cell, letters);
        var runs = GuessRuns(letters, ref reach);
        return new MoveCosts(flaws.Flip + runs.Flip, flaws.SwapRight + runs.SwapRight, flaws.SwapDown + runs.SwapDown);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private MoveCosts GuessNearbyFlaws(int cell, ulong lettersNow)
    {
        var flippedInEachLane = Vector256.Create(
            0,
            Neighbourhood.Centre,
            Neighbourhood.Centre | Neighbourhood.RightOfCentre,
            Neighbourhood.Centre | Neighbourhood.BelowCentre);
        var letters = Vector256.Create(lettersNow) ^ flippedInEachLane;
        var page = Vector256.Create(padded.Page[cell]);
        var inland = Vector256.Create(padded.Inland[cell]);
        var clues = page & ~letters;

        var deadEnds = NearbyFlaws.DeadEnds(letters, inland);
        var defects = NearbyFlaws.CertainDefects(letters, clues, page, Vector256.Create(withoutStraightDouble));
        var touching = NearbyFlaws.TouchingClues(clues, inland);

        long now = Price(deadEnds[UnchangedLane], defects[UnchangedLane], touching[UnchangedLane]);
        return new MoveCosts(
            Flip: Price(deadEnds[FlipLane], defects[FlipLane], touching[FlipLane]) - now,
            SwapRight: Price(deadEnds[SwapRightLane], defects[SwapRightLane], touching[SwapRightLane]) - now,
            SwapDown: Price(deadEnds[SwapDownLane], defects[SwapDownLane], touching[SwapDownLane]) - now);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private MoveCosts GuessRuns(ulong letters, ref Reach reach)
    {
        var own = new CappedReach(ref reach);
        var right = new CappedReach(ref Unsafe.Add(ref reach, 1));
        var below = new CappedReach(ref Unsafe.Add(ref reach, padded.Stride));
        int ownHalf = RunCostTables.HalfFor(letters);
        int partnerHalf = RunCostTables.OtherHalf(ownHalf);

        long ownRow = runCosts.Flip(ownHalf, own.Across);
        long ownColumn = runCosts.Flip(ownHalf, own.Down);

        // A swap moves a clue cell along the line that its two cells share, and is a flip in the two lines across it.
        long sharedRow = runCosts.Swap(ownHalf, CappedReach.AcrossAround(own, right));
        long rightColumn = runCosts.Flip(partnerHalf, right.Down);
        long sharedColumn = runCosts.Swap(ownHalf, CappedReach.DownAround(own, below));
        long rowBelow = runCosts.Flip(partnerHalf, below.Across);
        return new MoveCosts(
            Flip: ownRow + ownColumn,
            SwapRight: sharedRow + ownColumn + rightColumn,
            SwapDown: sharedColumn + ownRow + rowBelow);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long Price(ulong deadEnds, ulong defects, ulong touchingClues) =>
        deadEndPrice * BitOperations.PopCount(deadEnds)
        + defectPrice * BitOperations.PopCount(defects)
        + touchingPrice * BitOperations.PopCount(touchingClues);
}
