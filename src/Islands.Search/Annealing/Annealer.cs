using System.Numerics;
using System.Runtime.CompilerServices;

namespace Islands.Search.Annealing;

/// <summary>
/// Simulated annealing on the pattern. It sweeps over the given cells and offers each three moves: flip it, swap it with the
/// cell to its right, swap it with the cell below. Every move is its own reverse, so sweeping in order favours no direction.
/// </summary>
/// <remarks>
/// A move is judged twice (delayed acceptance): first on the lookahead's guess, which over 90% fail, then on what the exact
/// score adds to that guess. Nothing is allocated. The hot methods here and below skip tiered compilation, which would cost
/// a short run half its moves.
/// </remarks>
internal sealed class Annealer
{
    private const int Steps = 32;
    private const int DoubtedPoints = 70;
    private const int FlipMove = 1, RightMove = 2, DownMove = 4, AllMoves = 7;

    /// <summary>Sweeps are cut into stretches this long, so that a deadline is noticed soon on any page.</summary>
    private const int LongestStretch = 4096;

    private readonly PaddedLayout padded;
    private readonly Lookahead lookahead;

    /// <summary>Guesses this close to zero are not trusted, and go straight to the exact score.</summary>
    private readonly long doubt;
    private AcceptanceThresholds thresholds;
    private Weights weights;
    private Board? record;

    public Annealer(PaddedLayout padded, ulong seed)
    {
        (this.padded, thresholds) = (padded, new AcceptanceThresholds(seed));
        lookahead = new Lookahead(padded);
        doubt = (long)(DoubtedPoints * padded.Penalties.Scale);
    }

    /// <summary>
    /// Anneals the cells for so many moves. <paramref name="best"/> becomes a copy of any state that beats it on the way.
    /// </summary>
    public void Anneal(Board board, ReadOnlySpan<int> cells, Schedule schedule, long moves, Budget budget, Board? best = null)
    {
        record = best;
        moves = Math.Min(moves, budget.MovesLeft);
        long first = budget.MovesMade;
        double timeAtStart = budget.TimeShare;
        int next = 0;
        for (int step = 0; step < Steps && !cells.IsEmpty; step++)
        {
            weights = schedule.At(step / (Steps - 1.0), padded.Penalties);
            lookahead.Prepare(weights);

            // If time runs short, the steps shrink to fit, so that the anneal still ends cold.
            double share = (step + 1.0) / Steps, lateAt = timeAtStart + (1 - timeAtStart) * share;
            long goal = first + (long)(moves * share), checkAt = budget.MovesMade;
            while (budget.MovesMade < goal)
            {
                if (budget.MovesMade >= checkAt)
                {
                    if (budget.TimeShare >= lateAt)
                        break;
                    checkAt += LongestStretch;
                }

                long left = first + moves - budget.MovesMade;
                int count = (int)Math.Clamp(left / 3, 1, Math.Min(cells.Length - next, LongestStretch));
                budget.Spend(Sweep(board, cells.Slice(next, count), left < 3 ? FlipMove : AllMoves));
                next = (next + count) % cells.Length;
            }
        }
    }

    private static int IfNegative(long value, int bit) => (int)(value >> 63) & bit;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Sweep(Board board, ReadOnlySpan<int> cells, int offered)
    {
        var (neighbourhoods, reaches, free, ahead) = (board.Pattern.Letters, board.Pattern.Reaches, padded.Free, lookahead);
        int moves = 0;
        foreach (int cell in cells)
        {
            moves += BitOperations.PopCount((uint)(offered & Possible(neighbourhoods[cell], free[cell])));
            for (int untried = offered; untried != 0;)
            {
                ulong letters = neighbourhoods[cell];
                ahead.Guess(cell, letters, ref reaches[cell], out long flip, out long right, out long down);
                thresholds.Draw(weights.Temperature, out long first, out long second, out long third);
                int hopeful =
                    untried
                    & Possible(letters, free[cell])
                    & (
                        IfNegative(flip - doubt - first, FlipMove)
                        | IfNegative(right - doubt - second, RightMove)
                        | IfNegative(down - doubt - third, DownMove));
                untried = hopeful == 0 ? 0 : offered & TryHopeful(board, cell, hopeful, flip, right, down);
            }
        }

        return moves;
    }

    /// <summary>A swap needs a free cell of the other kind.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Possible(ulong letters, ulong free)
    {
        ulong partners = (letters ^ (0 - letters / Neighbourhood.Centre % 2)) & free;
        return FlipMove | (int)(partners / Neighbourhood.Right % 2) * RightMove
            | (int)(partners / Neighbourhood.Below % 2) * DownMove;
    }

    /// <summary>
    /// Stops at the first move that is made, and returns the moves after it, whose guesses are then out of date.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private int TryHopeful(Board board, int cell, int hopeful, long flip, long right, long down)
    {
        if ((hopeful & FlipMove) != 0 && Try(board, cell, 0, flip))
            return RightMove | DownMove;
        if ((hopeful & RightMove) != 0 && Try(board, cell, cell + 1, right))
            return DownMove;
        if ((hopeful & DownMove) != 0)
            Try(board, cell, cell + padded.Stride, down);
        return 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Try(Board board, int cell, int other, long guess)
    {
        // No move may part the letters: neither by a new clue cell, nor by a new letter with none beside it.
        var (removed, added) = board.Pattern.IsLetter(cell) ? (other, cell) : (cell, other);
        if (removed != 0 && (board.Pattern.Letters[removed] & Neighbourhood.SideNeighbours) == 0)
            return false;

        thresholds.Draw(weights.Temperature, out long leeway, out _, out _);
        long limit = Cost(board) + leeway + guess - Math.Clamp(guess, -doubt, doubt);
        board.Flip(cell, other);
        board.Settle();
        if (Cost(board) > limit || (added != 0 && !board.FloodFill.LettersMeetAround(board.Pattern, added)))
        {
            board.Undo();
            return false;
        }

        board.Commit();
        if (record is not null && board.Tally < record.Tally)
            record.CopyFrom(board);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long Cost(Board board) =>
        weights.Of(board.Tally) + weights.Word * (board.Pattern.Sums.Words - board.Pattern.Sums.Clues);
}
