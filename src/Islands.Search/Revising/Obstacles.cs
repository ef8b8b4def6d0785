using Islands.Puzzles;

namespace Islands.Search.Revising;

/// <summary>Finds what keeps a word from a place.</summary>
internal static class Obstacles
{
    /// <summary>A locked word within this many cells of a failed revision is likely to be its cause.</summary>
    private const int BlamingReach = 2;

    public static bool StaysOnPage(Grid mask, Place place) => place.Area.Positions().All(at => mask[at] != Cell.CutOut);

    /// <summary>The locked words that cannot share the page with a slot, or with an answer in it.</summary>
    public static List<Entry> LockedAgainst(Puzzle puzzle, Place place, string? answer) =>
        [.. puzzle.Entries.Where(entry => entry.IsLocked && Collides(entry, place, answer))];

    /// <summary>After a search has failed: the locked words near an area or, if there are none, those in it.</summary>
    public static List<Entry> Around(Puzzle puzzle, Area area)
    {
        var near = puzzle.Entries.Where(entry => Place.Of(entry.Word).Touches(area.Grow(BlamingReach))).ToList();
        var locked = near.FindAll(entry => entry.IsLocked);
        return locked.Count > 0 ? locked : near.FindAll(entry => Place.Of(entry.Word).Touches(area));
    }

    public static bool Collides(Entry entry, Place place, string? answer)
    {
        var other = Place.Of(entry.Word);
        if (place.Ends.Any(other.Area.Contains) || other.Ends.Any(place.Area.Contains))
            return true;
        if (!other.Touches(place.Area))
            return false;
        if (other.IsAcross == place.IsAcross)
            return true;

        var shared = other.Area.Intersect(place.Area).Corner;
        return answer is not null && answer[place.IndexOf(shared)] != entry.Answer[other.IndexOf(shared)];
    }
}
