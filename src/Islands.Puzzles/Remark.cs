using Islands.Puzzles.Pages;

namespace Islands.Puzzles;

/// <summary>An entry of a finished page that an editor should look at.</summary>
public sealed class Remark
{
    internal Remark(Entry entry, string reason, RemarkWeight weight)
    {
        Entry = entry;
        Reason = reason;
        Weight = weight;
    }

    public Entry Entry { get; }

    /// <summary>What is wrong, worded to follow the answer: "needs a clue".</summary>
    public string Reason { get; }

    /// <summary>Whether the page cannot be printed like this: a theme word or a pinned word has no clue.</summary>
    public bool IsUrgent => Weight == RemarkWeight.OwnWordWithoutClue;

    internal RemarkWeight Weight { get; }
}
