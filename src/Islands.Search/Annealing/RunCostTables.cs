using System.Runtime.CompilerServices;
using static Islands.Search.Annealing.CappedReach;

namespace Islands.Search.Annealing;

/// <summary>
/// The <see cref="Lookahead"/>'s tables of how a move changes the cost of the runs in one direction. They are indexed
/// by a pair of a <see cref="CappedReach"/>. The first half of each is for a move at a clue cell, and the second half
/// is for the reverse move, at a letter.
/// </summary>
internal readonly struct RunCostTables(PenaltyTables penalties)
{
    /// <summary>The run lengths that the tables need: from 0 to two longest reaches and the cell between.</summary>
    public const int RunLengthCount = 2 * Longest + 2;

    private const int AtClue = 0;
    private const int AtLetter = PairCount;

    private readonly UncheckedArray<long> flips = new(2 * PairCount);
    private readonly UncheckedArray<long> swaps = new(2 * PairCount);

    /// <summary>The offset of the half of the tables that applies to the centre of this neighbourhood.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int HalfFor(ulong letters) => Neighbourhood.BitAt(letters, Neighbourhood.Centre) * AtLetter;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int OtherHalf(int half) => half ^ AtLetter;

    /// <summary>For flipping a cell that has this pair around it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Flip(int half, int pair) => flips[half + pair];

    /// <summary>For swapping a cell with the next one along the run, with this pair around the two.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Swap(int half, int pair) => swaps[half + pair];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Fill(Weights weights)
    {
        Span<long> runCosts = stackalloc long[RunLengthCount];
        for (int length = 0; length < runCosts.Length; length++)
        {
            long wordPrice = length >= Pattern.ShortestWord ? weights.WordPrice : 0;
            runCosts[length] = weights.CostOf(penalties.Runs[length]) + wordPrice;
        }

        // Each of a clue cell's two directions carries half of what the cell itself costs.
        long clueCost = weights.CostOf(penalties.LoneClue) - penalties.LetterOverClue - weights.WordPrice;
        long halfClueCost = clueCost / 2;
        for (int pair = 0; pair < PairCount; pair++)
        {
            int before = LettersBefore(pair);
            int after = LettersAfter(pair);

            long splitRun = runCosts[before] + runCosts[after] - runCosts[before + after + 1] + halfClueCost;
            flips[AtLetter + pair] = splitRun;
            flips[AtClue + pair] = -splitRun;

            long moveClueForward = runCosts[before + 1] + runCosts[after] - runCosts[before] - runCosts[after + 1];
            swaps[AtClue + pair] = moveClueForward;
            swaps[AtLetter + pair] = -moveClueForward;
        }
    }
}
