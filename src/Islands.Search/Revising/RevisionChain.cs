using Islands.Puzzles;
using Islands.Search.Regions;

namespace Islands.Search.Revising;

/// <summary>Several revisions in a row, each of the page that the one before has made, which count as one.</summary>
internal sealed class RevisionChain(Supplies supplies, Puzzle start)
{
    private readonly Puzzle first = start;
    private double addedPenalty;

    public Puzzle Puzzle { get; private set; } = start;

    /// <summary>
    /// Goes on from a revision's page. False if there is none, or it has no room for the solution word.
    /// </summary>
    public bool TryAdd(Revision? revision)
    {
        if (revision?.Puzzle is not { } revised || SolutionKeeper.KeepOrWorkIn(revised, supplies) is not { } kept)
            return false;

        Puzzle = kept;
        addedPenalty += revision.AddedPenalty;
        return true;
    }

    /// <summary>All the revisions together.</summary>
    /// <param name="asked">The place of an entry that is listed first, even if it stood there before.</param>
    public Revision Result(Place? asked = null)
    {
        var old = first.Entries.Select(entry => (Place.Of(entry.Word), entry.Answer)).ToHashSet();
        var newEntries = Puzzle.Entries
            .Where(entry => Place.Of(entry.Word) == asked || !old.Contains((Place.Of(entry.Word), entry.Answer)))
            .OrderBy(entry => Place.Of(entry.Word) != asked);
        return new Revision(Puzzle, [.. newEntries], Math.Round(addedPenalty, AdditiveScore.PenaltyDecimals));
    }
}
