using Islands.Puzzles.Solver;

namespace Islands.Puzzles.Pages;

/// <summary>Gives a filled page the letters that its solution word needs.</summary>
internal static class SolutionLetters
{
    /// <summary>The random cells at which a missing letter is tried, over all letters, before giving up.</summary>
    private const int CellsTried = 300;

    /// <summary>The solver's attempts at the words through such a cell.</summary>
    private const int Attempts = 10;

    /// <summary>Works in the letters that a solution word lacks, and returns its cells. Null if that fails.</summary>
    public static IReadOnlyList<Position>? Place(FilledPage page, SolutionWord solution, SolveOptions options)
    {
        var grid = page.Slots;
        if (SolutionCells.StandIn(grid, solution, solution.Cells))
            return solution.Cells;

        // A letter that is worked in stays pinned until the end, so that it is not lost for the next.
        List<Position> pinned = [];
        var area = options.Movable ?? grid.Bounds;
        var choice = SolutionCells.Choose(grid, solution, area);
        for (int tries = 0; choice.Cells is null && tries < CellsTried && !options.MustStop(); tries++)
        {
            var at = area.Corner + new Position(page.Random.Next(area.Height), page.Random.Next(area.Width));
            if (!MayChange(grid, at, pinned) || !TryPin(page, at, choice.MissingLetter, options))
                continue;

            pinned.Add(at);
            choice = SolutionCells.Choose(grid, solution, area);
        }

        foreach (var at in pinned)
            grid.Pins.Remove(at);
        return choice.Cells;
    }

    private static bool MayChange(SlotGrid grid, Position at, List<Position> pinned)
    {
        var slots = grid.Through(at);
        return slots.Count > 0
            && !grid.Pins.ContainsKey(at)
            && !slots.Exists(slot => slot.IsFixed || pinned.Exists(slot.Area.Contains));
    }

    private static bool TryPin(FilledPage page, Position at, char letter, SolveOptions options)
    {
        var slots = page.Slots.Through(at);
        page.Slots.Pins[at] = page.Lexicon.Letters.IndexOf(letter);
        page.Slots.Clear(slots);
        if (page.TryFillAndCommit(slots, options with { Attempts = Attempts }).IsFilled)
            return true;

        page.Slots.Pins.Remove(at);
        return false;
    }
}
