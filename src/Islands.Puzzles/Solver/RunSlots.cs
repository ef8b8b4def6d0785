namespace Islands.Puzzles.Solver;

/// <summary>Gives a grid a slot for each run of two or more letters, which in a clean mask are the words.</summary>
internal static class RunSlots
{
    /// <summary>Makes the slots in and beside an area match a pattern. A slot that stays keeps its word.</summary>
    public static void Reshape(SlotGrid grid, Area area, Func<Position, bool> isLetter)
    {
        area = area.Grow(1).Intersect(grid.Bounds);
        foreach (var slot in grid.SlotsIn(area))
        {
            if (RunAt(grid.Bounds, slot.Start, slot.IsAcross, isLetter) != new Run(slot.Start, slot.Length))
                grid.Remove(slot);
        }

        foreach (var at in area.Positions())
        {
            AddRun(grid, at, isAcross: true, isLetter);
            AddRun(grid, at, isAcross: false, isLetter);
        }
    }

    /// <summary>Adds the run through a cell as a slot, unless it is one already or has a single letter.</summary>
    public static void AddRun(SlotGrid grid, Position at, bool isAcross, Func<Position, bool> isLetter)
    {
        if (grid.At(at, isAcross) is not null)
            return;

        var run = RunAt(grid.Bounds, at, isAcross, isLetter);
        if (run.Length >= 2)
            grid.Add(new Slot(run.Start, isAcross, grid.Lexicon[run.Length]));
    }

    private static Run RunAt(Area bounds, Position at, bool isAcross, Func<Position, bool> isLetter)
    {
        if (!isLetter(at))
            return new Run(at, 0);

        var step = isAcross ? Position.Across : Position.Down;
        var start = at;
        while (bounds.Contains(start - step) && isLetter(start - step))
            start -= step;

        int length = 1;
        while (bounds.Contains(start + step * length) && isLetter(start + step * length))
            length++;
        return new Run(start, length);
    }

    private readonly record struct Run(Position Start, int Length);
}
