using Islands.Puzzles;

namespace Islands.Search;

/// <summary>
/// What a <see cref="PageReviser"/> has made of a page: another finished page, or what was in the way.
/// </summary>
public sealed class Revision
{
    internal Revision(Puzzle puzzle, IReadOnlyList<Entry> newEntries, double addedPenalty)
    {
        Puzzle = puzzle;
        NewEntries = newEntries;
        AddedPenalty = addedPenalty;
    }

    private Revision(IReadOnlyList<Entry> inTheWay) => InTheWay = inTheWay;

    /// <summary>The revised page. Null if none was found, or the search was cancelled.</summary>
    public Puzzle? Puzzle { get; }

    /// <summary>The answers that are new in their places. One that was typed or is suggested comes first.</summary>
    public IReadOnlyList<Entry> NewEntries { get; } = [];

    /// <summary>What the revision adds to the mask's penalty. It is negative if the mask gets better.</summary>
    public double AddedPenalty { get; }

    /// <summary>Without a page: the locked words that prevented it or, if none did, the words at the place.</summary>
    public IReadOnlyList<Entry> InTheWay { get; } = [];

    internal static Revision Refused(IReadOnlyList<Entry> inTheWay) => new(inTheWay);
}
