namespace Islands.Puzzles.Solver;

/// <summary>A word of the lexicon, by its length and its number among the words of that length.</summary>
internal readonly record struct WordId(int Length, int Number)
{
    /// <summary>The word that stands in a slot.</summary>
    public static WordId In(Slot slot) => new(slot.Length, slot.Word!.Value);
}
