using Islands.Puzzles.Index;

namespace Islands.Puzzles.Solver;

/// <summary>A place for a word.</summary>
internal sealed class Slot(Position start, bool isAcross, WordsOfLength words)
{
    public Position Start { get; } = start;

    public bool IsAcross { get; } = isAcross;

    /// <summary>The words that it chooses from.</summary>
    public WordsOfLength Words { get; } = words;

    /// <summary>Whether <see cref="Words"/> is not the lexicon's, but just one answer that no list has.</summary>
    public bool IsUnlisted { get; init; }

    public int Length => Words.Length;

    public Area Area => new(Start.Row, Start.Column, IsAcross ? 1 : Length, IsAcross ? Length : 1);

    /// <summary>Its word, by number among <see cref="Words"/>. Only its <see cref="SlotGrid"/> sets this.</summary>
    public int? Word { get; set; }

    public Tier? Tier => Word is { } word ? Words.TierOf(word) : null;

    /// <summary>Whether it holds a theme word, a pinned word or an unlisted one.</summary>
    public bool IsReserved => Tier == Index.Tier.Reserved;

    /// <summary>Whether it holds a word of the theme pool.</summary>
    public bool IsFromPool => Word < Words.PoolCount;

    /// <summary>Whether an editor wants its word to stay, or a search that is to keep the pool's words.</summary>
    public bool IsLocked { get; set; }

    /// <summary>Whether the solver must leave its word alone.</summary>
    public bool IsFixed => IsLocked || IsReserved;

    /// <summary>Grows each time the slot is part of a dead end, and draws the search to it sooner.</summary>
    public float Failures { get; set; }

    /// <summary>Its number in the <see cref="Propagator"/> that had it last.</summary>
    public int Number { get; set; }

    public Position this[int letter] =>
        IsAcross ? new(Start.Row, Start.Column + letter) : new(Start.Row + letter, Start.Column);

    public int IndexOf(Position at) => at.Row - Start.Row + at.Column - Start.Column;

    public override string ToString() => $"{Start}: the word {(IsAcross ? "across" : "down")} of {Length} letters";
}
