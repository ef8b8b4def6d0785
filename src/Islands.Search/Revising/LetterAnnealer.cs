using System.Runtime.CompilerServices;
using Islands.Search.Annealing;
using static Islands.Search.Annealing.PaddedLayout;

namespace Islands.Search.Revising;

/// <summary>
/// Anneals a small window for its penalty and its <see cref="PatternDifficulty"/> together, so clue cells go where they
/// spare the page's answers. The difficulty depends on which runs are still whole, which the <see cref="Annealer"/>'s
/// lookahead cannot see, so every move is scored exactly.
/// </summary>
internal sealed class LetterAnnealer(PaddedLayout padded, PatternDifficulty difficulty, Rng rng)
{
    /// <summary>The best pattern is tracked only after this share of an anneal, or it would be the first.</summary>
    private const double UntrackedShare = 0.3;

    /// <summary>
    /// A move is assumed to lower the difficulty by at most this, so most are refused by their penalty.
    /// </summary>
    private const double LargestRelief = 6;

    /// <summary>Where a swap is possible, this share of the moves is one. It keeps the number of clue cells.</summary>
    private const double SwapShare = 0.67;

    /// <summary>The steps to the cells with which a cell may swap.</summary>
    private readonly int[] swapSteps = [1, -1, padded.Stride, -padded.Stride];

    /// <summary>The board that is annealed.</summary>
    private readonly Board trial = new(padded);

    /// <summary>
    /// Replaces a board by the best pattern of an anneal: the cheapest of those with the fewest defects.
    /// </summary>
    /// <param name="board">The start, and then the outcome.</param>
    /// <param name="window">Where cells may flip.</param>
    /// <param name="schedule">The temperatures and the prices of defects.</param>
    /// <param name="sweeps">The length of the anneal, in moves per cell.</param>
    /// <param name="pointsPerDifficulty">What a unit of difficulty weighs, in points of the default rules.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Anneal(Board board, Area window, Schedule schedule, int sweeps, double pointsPerDifficulty)
    {
        var bounds = padded.Layout.Bounds;
        int[] cells = [.. window.Intersect(bounds).Positions().Select(padded.CellAt).Where(padded.IsFree)];
        double weight = pointsPerDifficulty * padded.Penalties.Scale;

        // A swap reaches one cell beyond the window, and changes the runs beside that one.
        var affected = window.Grow(2).Intersect(bounds);
        trial.CopyFrom(board);
        long wordCost = (long)(weight * difficulty.Within(affected, trial.Pattern));
        var best = new Tally(Penalty: 0, Defects: long.MaxValue);
        for (int sweep = 0; sweep < sweeps; sweep++)
        {
            var weights = schedule.At(sweep / (sweeps - 1.0), padded.Penalties);
            foreach (int cell in cells)
            {
                wordCost = TryMove(cell, weights, wordCost, affected, weight);
                var tally = trial.Tally + new Tally(wordCost, Defects: 0);
                if (sweep >= UntrackedShare * sweeps && tally < best)
                {
                    best = tally;
                    board.CopyFrom(trial);
                }
            }
        }
    }

    /// <summary>
    /// Flips a cell or swaps it with a neighbour, if that is accepted. Returns the cost of the words.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long TryMove(int cell, Weights weights, long wordCost, Area affected, double weight)
    {
        var pattern = trial.Pattern;
        bool isLetter = pattern.IsLetter(cell);
        int neighbour = cell + swapSteps[rng.Below(swapSteps.Length)];
        bool canSwap = padded.IsFree(neighbour) && pattern.IsLetter(neighbour) != isLetter;
        int partner = canSwap && rng.Fraction() < SwapShare ? neighbour : NoCell;
        int newClue = isLetter ? cell : partner;
        int newLetter = isLetter ? partner : cell;
        if (newLetter != NoCell && !pattern.HasLetterBeside(newLetter))
            return wordCost;

        double allowedRise = -weights.Temperature * Math.Log(1 - rng.Fraction());
        double highestCost = weights.CostOf(trial.Tally) + wordCost + allowedRise;
        trial.Flip(cell, partner);
        trial.RepairArrows();
        long maskCost = weights.CostOf(trial.Tally);
        if (maskCost + Math.Max(0, wordCost - weight * LargestRelief) <= highestCost)
        {
            long newWordCost = (long)(weight * difficulty.Within(affected, pattern));
            bool isAccepted = maskCost + newWordCost <= highestCost
                && (newClue == NoCell || trial.FloodFill.LettersMeetAround(pattern, newClue));
            if (isAccepted)
            {
                trial.Commit();
                return newWordCost;
            }
        }

        trial.Undo();
        return wordCost;
    }
}
