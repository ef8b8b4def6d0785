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

    /// <summary>
    /// Whether the page cannot be printed like this: the answer is banned, or a theme word or pinned word has no clue.
    /// </summary>
    public bool IsUrgent => Weight is RemarkWeight.Banned or RemarkWeight.OwnWordWithoutClue;

    internal RemarkWeight Weight { get; }

    /// <summary>The remark as one line: "row 2, column 1, across: OTTER needs a clue".</summary>
    public override string ToString()
    {
        string direction = Entry.Word.Arrow.IsAcross ? "across" : "down";
        return $"{Entry.Word.Start}, {direction}: {Entry.Answer} {Reason}";
    }
}
