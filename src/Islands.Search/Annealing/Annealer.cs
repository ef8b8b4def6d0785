using System.Runtime.CompilerServices;
using static Islands.Search.Annealing.PaddedLayout;

namespace Islands.Search.Annealing;

/// <summary>
/// Simulated annealing on the pattern. It sweeps over the given cells and offers each the three <see cref="Moves"/>.
/// Every move is its own reverse, so sweeping in order favours no direction.
/// </summary>
/// <remarks>
/// A move is judged twice (delayed acceptance): first on the guess of the <see cref="Lookahead"/>, which over 90% fail,
/// then on what the exact score adds to that guess. Nothing is allocated. The hot methods here and in the classes that
/// this one calls skip tiered compilation, which would cost a short run half its moves.
/// </remarks>
internal sealed class Annealer
{
    /// <summary>An anneal follows its schedule in this many steps. The weights are constant within a step.</summary>
    private const int StepCount = 32;

    /// <summary>
    /// A guess within this many points of the default rules from zero is not trusted, and its move goes straight to
    /// the exact score. A larger value sends more moves there, which is slower.
    /// </summary>
    private const int GuessTolerancePoints = 70;

    /// <summary>
    /// The clock is read about once in this many moves, and a sweep is cut into batches of at most this many cells, so
    /// that a deadline is noticed soon on a page of any size.
    /// </summary>
    private const int BatchSize = 4096;

    /// <summary>The most moves that a sweep makes at one cell: a flip and two swaps.</summary>
    private const int MovesPerCell = 3;

    private readonly PaddedLayout padded;
    private readonly Lookahead lookahead;

    /// <summary><see cref="GuessTolerancePoints"/> in the units of the penalty tables.</summary>
    private readonly long guessTolerance;

    private AcceptanceThresholds thresholds;

    // The state of the anneal in progress.
    private Weights weights;
    private Board? bestBoard;
    private int nextCellIndex;

    public Annealer(PaddedLayout padded, ulong seed)
    {
        this.padded = padded;
        thresholds = new AcceptanceThresholds(seed);
        lookahead = new Lookahead(padded);
        guessTolerance = (long)(GuessTolerancePoints * padded.Penalties.Scale);
    }

    /// <summary>
    /// Anneals the cells for <paramref name="moves"/> moves, or for as long as the budget lasts.
    /// <paramref name="best"/> becomes a copy of any state that beats it on the way.
    /// <paramref name="afterSweep"/> can make moves of another kind under the same weights.
    /// </summary>
    public void Anneal(
        Board board,
        ReadOnlySpan<int> cells,
        Schedule schedule,
        long moves,
        Budget budget,
        Board? best = null,
        Action<Weights>? afterSweep = null)
    {
        if (cells.IsEmpty)
            return;

        bestBoard = best;
        nextCellIndex = 0;
        long totalMoves = Math.Min(moves, budget.MovesLeft);
        long movesAtStart = budget.MovesMade;
        double timeShareAtStart = budget.TimeShare;
        for (int step = 0; step < StepCount; step++)
        {
            weights = schedule.At(step / (StepCount - 1.0), padded.Penalties);
            lookahead.Prepare(weights);

            // Each step has a deadline of its own. If time runs short, all steps shrink and the anneal still ends cold.
            double shareDone = (step + 1.0) / StepCount;
            var limits = new StepLimits(
                MovesAtStepEnd: movesAtStart + (long)(totalMoves * shareDone),
                MovesAtAnnealEnd: movesAtStart + totalMoves,
                TimeShareAtStepEnd: timeShareAtStart + (1 - timeShareAtStart) * shareDone);
            RunStep(board, cells, limits, budget, afterSweep);
        }
    }

    /// <summary>Sweeps on from where the last step stopped, until this step's moves or its time are used up.</summary>
    private void RunStep(
        Board board, ReadOnlySpan<int> cells, StepLimits limits, Budget budget, Action<Weights>? afterSweep)
    {
        long nextClockCheck = budget.MovesMade;
        while (budget.MovesMade < limits.MovesAtStepEnd)
        {
            if (budget.MovesMade >= nextClockCheck)
            {
                if (budget.TimeShare >= limits.TimeShareAtStepEnd)
                    return;
                nextClockCheck += BatchSize;
            }

            // The last batches shrink, and the last moves are single flips, so that the anneal makes exactly its moves.
            long movesLeft = limits.MovesAtAnnealEnd - budget.MovesMade;
            int largestBatch = Math.Min(cells.Length - nextCellIndex, BatchSize);
            int cellCount = (int)Math.Clamp(movesLeft / MovesPerCell, 1, largestBatch);
            var offered = movesLeft < MovesPerCell ? Moves.Flip : Moves.All;

            int movesMade = Sweep(board, cells.Slice(nextCellIndex, cellCount), offered);
            budget.Spend(movesMade);
            nextCellIndex = (nextCellIndex + cellCount) % cells.Length;
            afterSweep?.Invoke(weights);
        }
    }

    /// <summary>Offers the moves to each cell in turn. Returns the number of moves, accepted or not.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Sweep(Board board, ReadOnlySpan<int> cells, Moves offered)
    {
        // Locals, so that the loop does not load these again for every cell.
        var letterNeighbourhoods = board.Pattern.Letters;
        var freeNeighbourhoods = padded.Free;
        var reaches = board.Pattern.Reaches;
        var guesser = lookahead;

        int moveCount = 0;
        foreach (int cell in cells)
        {
            var possibleAtStart = MoveSets.Possible(letterNeighbourhoods[cell], freeNeighbourhoods[cell]);
            moveCount += MoveSets.Count(offered & possibleAtStart);

            // An accepted move changes the cell, so the moves after it go round this loop again for new guesses.
            var untried = offered;
            while (untried != Moves.None)
            {
                ulong letters = letterNeighbourhoods[cell];
                var guesses = guesser.Guess(cell, letters, ref reaches[cell]);
                var allowedRises = thresholds.Draw(weights.Temperature);
                var promising = untried
                    & MoveSets.Possible(letters, freeNeighbourhoods[cell])
                    & MoveSets.Passing(guesses, allowedRises, guessTolerance);
                if (promising == Moves.None)
                    break;

                var remaining = TryUntilAccepted(board, cell, promising, guesses);
                untried = offered & remaining;
            }
        }

        return moveCount;
    }

    /// <summary>
    /// Tries the moves in order and stops at the first that is accepted. Returns the moves after that one, whose
    /// guesses are then out of date.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private Moves TryUntilAccepted(Board board, int cell, Moves moves, MoveCosts guesses)
    {
        if (MoveSets.Contains(moves, Moves.Flip))
        {
            if (TryMove(board, cell, NoCell, guesses.Flip))
                return Moves.SwapRight | Moves.SwapDown;
        }

        if (MoveSets.Contains(moves, Moves.SwapRight))
        {
            if (TryMove(board, cell, cell + 1, guesses.SwapRight))
                return Moves.SwapDown;
        }

        if (MoveSets.Contains(moves, Moves.SwapDown))
            TryMove(board, cell, cell + padded.Stride, guesses.SwapDown);
        return Moves.None;
    }

    /// <summary>
    /// Flips the cell, and its partner unless that is <see cref="NoCell"/>. Keeps the move if its exact cost is
    /// accepted and it does not disconnect the letters.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryMove(Board board, int cell, int partner, long guess)
    {
        bool isLetter = board.Pattern.IsLetter(cell);
        int newClue = isLetter ? cell : partner;
        int newLetter = isLetter ? partner : cell;
        if (newLetter != NoCell && !board.Pattern.HasLetterBeside(newLetter))
            return false;

        // The trusted part of the guess has already been judged, so only the rest of the rise counts here. This needs
        // only one of the three thresholds.
        long allowedRise = thresholds.Draw(weights.Temperature).Flip;
        long trustedGuess = guess - Math.Clamp(guess, -guessTolerance, guessTolerance);
        long highestCost = weights.CostOf(board) + allowedRise + trustedGuess;

        board.Flip(cell, partner);
        board.RepairArrows();
        if (weights.CostOf(board) > highestCost || DisconnectsLetters(board, newClue))
        {
            board.Undo();
            return false;
        }

        board.Commit();
        if (bestBoard is not null && board.Tally < bestBoard.Tally)
            bestBoard.CopyFrom(board);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool DisconnectsLetters(Board board, int newClue) =>
        newClue != NoCell && !board.FloodFill.LettersMeetAround(board.Pattern, newClue);

    /// <summary>When a step and its anneal end, as readings of the <see cref="Budget"/>.</summary>
    private readonly record struct StepLimits(long MovesAtStepEnd, long MovesAtAnnealEnd, double TimeShareAtStepEnd);
}
