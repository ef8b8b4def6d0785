namespace Islands.Puzzles.Solver;

/// <summary>Words of the lexicon that one page hides from the solver, so that a ban needs no new index.</summary>
internal sealed class BannedWords
{
    /// <summary>Replaced as a whole, so that a snapshot can keep it.</summary>
    public IReadOnlyList<WordId> Words { get; set; } = [];

    public void Add(WordId word) => Words = [.. Words, word];

    public bool Contains(Slot slot, int word) => Words.Count > 0 && Words.Contains(new WordId(slot.Length, word));

    /// <summary>Clears their bits in a set of the slot's words.</summary>
    public void RemoveFrom(Slot slot, Span<ulong> words)
    {
        for (int i = 0; i < Words.Count; i++)
        {
            var (length, number) = Words[i];
            if (length == slot.Length)
                words[number / 64] &= ~(1UL << number);
        }
    }
}
