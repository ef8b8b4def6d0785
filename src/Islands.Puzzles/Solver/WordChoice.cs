using System.Runtime.CompilerServices;
using Islands.Puzzles.Index;

namespace Islands.Puzzles.Solver;

/// <summary>Which words the solver may put in a slot, beyond their fitting its letters.</summary>
internal readonly struct WordChoice(SlotGrid grid, AllowedWords allowedWords)
{
    private bool KeepsObscureApart => allowedWords == AllowedWords.ObscureApart;

    private bool AllowsRelatives => allowedWords == AllowedWords.Related;

    /// <summary>
    /// Writes the bitset of the slot's words that are allowed, unused and not banned. Relatives are too expensive to
    /// rule out for a whole bitset, so <see cref="Sift"/> does that once few words are left.
    /// </summary>
    public void Allowed(Slot slot, Span<ulong> words)
    {
        grid.Used.Allowed(slot, words);
        grid.Banned.RemoveFrom(slot, words);

        // The words are ordered by tier, so the allowed ones are the first of the set.
        bool mustAvoidObscure = KeepsObscureApart && CrossesObscure(slot);
        int count = slot.Words.CountAllowed(mustAvoidObscure ? AllowedWords.Unclued : allowedWords);
        int lastBlock = count / 64;
        if (lastBlock < words.Length)
        {
            words[lastBlock] &= (1UL << count) - 1;
            words[(lastBlock + 1)..].Clear();
        }
    }

    /// <summary>Moves the words with no relative nearby to the front, and returns their number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Sift(Slot slot, Span<int> words)
    {
        if (AllowsRelatives)
            return words.Length;

        int count = 0;
        foreach (int word in words)
        {
            if (grid.Relatives.CountNear(slot, word) == 0)
                words[count++] = word;
        }

        return count;
    }

    /// <summary>Whether a word gets along with those on the grid.</summary>
    public bool Allows(Slot slot, int word)
    {
        if (!grid.Used.Allows(slot, word) || grid.Banned.Contains(slot, word))
            return false;
        if (!AllowsRelatives && grid.Relatives.CountNear(slot, word) > 0)
            return false;
        return !(KeepsObscureApart && IsObscure(slot, word) && CrossesObscure(slot));
    }

    /// <summary>Whether two empty slots cannot both take these words.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Clash(Slot one, int word, Slot other, int otherWord)
    {
        bool isSameWord = word == otherWord && one.Length == other.Length;
        if (isSameWord && grid.Used.AreClose(one.Area, other.Area))
            return true;
        if (!AllowsRelatives && grid.Relatives.Clash(one, word, other, otherWord))
            return true;
        return KeepsObscureApart
            && IsObscure(one, word)
            && IsObscure(other, otherWord)
            && one.Area.Intersect(other.Area).Size > 0;
    }

    private static bool IsObscure(Slot slot, int word) => slot.Words.TierOf(word) == Tier.Obscure;

    private bool CrossesObscure(Slot slot) => grid.ObscureCrossings(slot) > 0;
}
