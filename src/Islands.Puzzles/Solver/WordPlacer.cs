namespace Islands.Puzzles.Solver;

/// <summary>
/// The solver's last step. With every crossing decided, it gives each slot its most wanted word, no two the same.
/// </summary>
internal sealed class WordPlacer(SlotGrid grid, Propagator propagator, Random random)
{
    /// <summary>Chance multiplies a word's value by 1 up to 1 plus this, so that pages differ.</summary>
    private const float Noise = 3;

    /// <summary>What refusing a word costs in the propagator's steps, whatever the number of words left.</summary>
    private const int StepsPerRefusal = 100;

    /// <summary>What each word that is left adds to that.</summary>
    private const int StepsPerWordCompared = 4;

    /// <summary>Fills the propagator's first <paramref name="slotCount"/> slots, or else none of them.</summary>
    public bool TryPlace(int slotCount, float[] preference, SolveOptions options, ref long failuresLeft)
    {
        int[] order = [.. Enumerable.Range(0, slotCount).OrderBy(number => propagator[number].Count)];
        Slot[] slots = Array.ConvertAll(order, number => propagator[number].Slot);
        int startMark = grid.Mark;

        // For each slot that is filled, and the one whose turn it is: the words that it has not tried yet.
        List<List<int>> untried = [];
        int turn = 0;
        while (turn < slotCount)
        {
            if (untried.Count == turn)
                untried.Add([.. propagator.Candidates(order[turn])]);
            if (TakeBest(slots[turn], untried[turn], preference, options) is { } word)
            {
                grid.Fill(slots[turn], word);
                turn++;
                continue;
            }

            slots[turn].Failures++;
            turn = TurnToRedo(slots, untried, turn);
            if (turn >= 0)
                failuresLeft--;
            if (turn < 0 || failuresLeft < 0)
            {
                grid.Undo(startMark);
                return false;
            }

            untried.RemoveRange(turn + 1, untried.Count - turn - 1);
            grid.Undo(startMark + turn);
        }

        return true;
    }

    /// <summary>
    /// Nearly always, it is an earlier word of the same length that is in the way. This finds the latest such slot that
    /// has another word to try, or else -1.
    /// </summary>
    private static int TurnToRedo(Slot[] slots, List<List<int>> untried, int failedTurn)
    {
        int turn = failedTurn - 1;
        while (turn >= 0 && (slots[turn].Length != slots[failedTurn].Length || untried[turn].Count == 0))
            turn--;
        return turn;
    }

    /// <summary>Takes words off the list, the most wanted first, until one gets along with those on the grid.</summary>
    private int? TakeBest(Slot slot, List<int> words, float[] preference, SolveOptions options)
    {
        var choice = new WordChoice(grid, options.AllowedWords);
        while (words.Count > 0)
        {
            int best = IndexOfBest(slot, words, preference, options.KeepsFormerWords);
            int word = words[best];
            words.RemoveAt(best);
            if (choice.Allows(slot, word))
                return word;
            propagator.Steps += StepsPerRefusal + StepsPerWordCompared * words.Count;
        }

        return null;
    }

    private int IndexOfBest(Slot slot, List<int> words, float[] preference, bool keepsFormerWords)
    {
        int best = 0;
        float bestValue = -1;
        for (int i = 0; i < words.Count; i++)
        {
            float value = keepsFormerWords && grid.WasIn(slot, words[i])
                ? float.MaxValue
                : preference[slot.Words.Merits[words[i]]] * (1 + Noise * random.NextSingle());
            if (value > bestValue)
            {
                best = i;
                bestValue = value;
            }
        }

        return best;
    }
}
