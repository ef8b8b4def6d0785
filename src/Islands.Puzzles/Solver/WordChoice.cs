using System.Runtime.CompilerServices;
using Islands.Puzzles.Index;

namespace Islands.Puzzles.Solver;

/// <summary>Which words the solver may put in a slot, beyond their fitting its letters.</summary>
internal sealed class WordChoice(SlotGrid grid)
{
    public AllowedWords AllowedWords { get; set; } = AllowedWords.Related;

    private bool KeepsApart => AllowedWords == AllowedWords.Apart;

    /// <summary>Writes the bitset of the slot's words that are unused and welcome. <see cref="Sift"/> does the rest.</summary>
    public void Allowed(Slot slot, Span<ulong> words)
    {
        grid.Used.Allowed(slot, words);
        int count = slot.Words.CountUnder(KeepsApart && CrossesObscure(slot) ? AllowedWords.Unclued : AllowedWords);
        if (count / 64 < words.Length)
        {
            words[count / 64] &= (1UL << count) - 1;
            words[(count / 64 + 1)..].Clear();
        }
    }

    /// <summary>Moves the words with no relative nearby to the front, and returns their number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Sift(Slot slot, Span<int> words)
    {
        if (AllowedWords == AllowedWords.Related)
            return words.Length;
        int count = 0;
        foreach (int word in words)
        {
            if (grid.Relatives.Near(slot, word) == 0)
                words[count++] = word;
        }

        return count;
    }

    /// <summary>Whether a word gets along with those on the grid.</summary>
    public bool Allows(Slot slot, int word) =>
        grid.Used.Allows(slot, word)
        && (AllowedWords == AllowedWords.Related || grid.Relatives.Near(slot, word) == 0)
        && !(KeepsApart && slot.Words.TierOf(word) == Tier.Obscure && CrossesObscure(slot));

    /// <summary>Whether two empty slots cannot both take these words.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Clash(Slot one, int word, Slot other, int otherWord) =>
        (word == otherWord && one.Length == other.Length && grid.Used.AreClose(one.Area, other.Area))
        || (AllowedWords < AllowedWords.Related && grid.Relatives.Clash(one, word, other, otherWord))
        || (KeepsApart && one.Words.TierOf(word) == Tier.Obscure && other.Words.TierOf(otherWord) == Tier.Obscure
            && one.Area.Intersect(other.Area).Size > 0);

    private bool CrossesObscure(Slot slot) => grid.ObscureCrossings(slot) > 0;
}
