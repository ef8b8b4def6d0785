using System.Runtime.CompilerServices;

namespace Islands.Search.Annealing;

/// <summary>The annealer's temperature and prices at one moment, in the units of the penalty tables.</summary>
/// <param name="Temperature">The mean of the rise in cost that a move is allowed.</param>
/// <param name="DefectPrice">The price of a defect.</param>
/// <param name="WordPrice">The price of each word beyond the number of clue cells.</param>
internal readonly record struct Weights(long Temperature, long DefectPrice, long WordPrice)
{
    public long CostOf(Tally tally) => tally.Penalty + DefectPrice * tally.Defects;

    /// <summary>What an anneal minimises: the penalty, plus the prices of defects and of words.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long CostOf(Board board)
    {
        int extraWords = board.Pattern.Totals.Words - board.Pattern.Totals.Clues;
        return CostOf(board.Tally) + WordPrice * extraWords;
    }
}
