using Islands.Puzzles.Solver;

namespace Islands.Puzzles.Pages;

/// <summary>Swaps the words of a filled page for better ones, a few at a time.</summary>
internal static class WordPolish
{
    /// <summary>The worst of this many random words is worked on, so bad words get most of the tries.</summary>
    private const int WordsCompared = 4;

    /// <summary>The most neighbours that are refilled with it.</summary>
    private const int LargestGroup = 10;

    /// <summary>One try at better words in and around one of these slots.</summary>
    public static void TryOnce(FilledPage page, List<Slot> slots, SolveOptions options)
    {
        var grid = page.Slots;
        if (DrawBadWord(page, slots) is not { } worst)
            return;

        var group = Neighbours.Draw(page, worst, page.Random.Next(1 + LargestGroup), options);
        long demeritBefore = grid.Demerit;
        grid.Clear(group);

        // The solver would otherwise prefer the letters that were there.
        grid.FormerLetters.Clear();
        page.TryFillAndCommit(group, options with { Attempts = 1 }, isWanted: () => grid.Demerit < demeritBefore);
    }

    private static Slot? DrawBadWord(FilledPage page, List<Slot> slots)
    {
        Slot? worst = null;
        int worstDemerit = -1;
        for (int draw = 0; draw < WordsCompared; draw++)
        {
            var slot = slots[page.Random.Next(slots.Count)];
            if (slot.Word is not { } word || slot.IsFixed)
                continue;

            int demerit = page.Slots.DemeritOf(slot, word);
            if (demerit > worstDemerit)
            {
                worst = slot;
                worstDemerit = demerit;
            }
        }

        return worst;
    }
}
