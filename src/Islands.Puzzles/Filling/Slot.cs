namespace Islands.Puzzles.Filling;

/// <summary>Another slot that shares a cell, and the position of that cell in it.</summary>
internal readonly record struct Crossing(Slot? Slot, int Position);

/// <summary>A word of the mask while it is being filled.</summary>
internal sealed class Slot(Word word, WordsOfLength shelf)
{
    public Word Word { get; } = word;

    public WordsOfLength Words { get; } = shelf;

    public Crossing[] Crossings { get; } = new Crossing[word.Length];

    /// <summary>The word it holds for now, as an index on its shelf, or -1.</summary>
    public int Held { get; private set; } = -1;

    /// <summary>Grows each time the slot is part of a dead end, and draws the search to it sooner.</summary>
    public double Failures { get; set; }

    /// <summary>While it is open in a window: the words it may still take, and how many they are.</summary>
    public ulong[]? Candidates { get; set; }

    public int Count { get; set; }

    /// <summary>While it is open: for each position, the letters that its candidates may have there.</summary>
    public ulong[] Letters { get; } = new ulong[word.Length];

    public IEnumerable<Slot> Neighbours => Crossings.Select(crossing => crossing.Slot).OfType<Slot>();

    public void Hold(int word)
    {
        Held = word;
        Words.Unused[word / 64] &= ~(1UL << word);
    }

    public void Release()
    {
        if (Held >= 0)
            Words.Unused[Held / 64] |= 1UL << Held;
        Held = -1;
    }
}
