using Islands.Puzzles.Solver;

namespace Islands.Search.Editing;

/// <summary>
/// The way in which a tile is filled, row by row: away from the words that are there already. The default is reading
/// order.
/// </summary>
internal readonly record struct FillDirection(bool IsUpwards, bool IsLeftwards)
{
    /// <summary>The solver's windows in a tile, in the order in which they are filled.</summary>
    public IEnumerable<Area> WindowsOf(Area tile) => WindowFiller.WindowsOf(Mirror(tile)).Select(Mirror);

    /// <summary>Whether a word is first met in this window, or in one that is filled before it.</summary>
    public bool ReachesBy(Area word, Area window)
    {
        var first = Mirror(word).Corner;
        var current = Mirror(window);
        return first.Row < current.Top || (first.Row < current.Bottom && first.Column < current.Right);
    }

    /// <summary>Whether a word is first met inside this area.</summary>
    public bool ReachesIn(Area word, Area area) => Mirror(area).Contains(Mirror(word).Corner);

    /// <summary>Reflects an area so that this direction becomes reading order. Doing it twice undoes it.</summary>
    private Area Mirror(Area area) =>
        area with { Top = IsUpwards ? -area.Bottom : area.Top, Left = IsLeftwards ? -area.Right : area.Left };
}
