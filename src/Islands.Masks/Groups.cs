namespace Islands.Masks;

/// <summary>Finds connected groups of cells.</summary>
internal static class Groups
{
    /// <summary>Groups whose cells share a side.</summary>
    public static IEnumerable<List<Position>> BySides(Grid grid, Func<Position, bool> belongs) =>
        Find(grid, belongs, Position.Sides);

    /// <summary>Groups whose cells share a side or a corner.</summary>
    public static IEnumerable<List<Position>> BySidesAndCorners(Grid grid, Func<Position, bool> belongs) =>
        Find(grid, belongs, Position.SidesAndCorners);

    /// <summary>Groups whose cells lie at most <paramref name="reach"/> rows and columns from one another.</summary>
    public static IEnumerable<List<Position>> Within(int reach, Grid grid, Func<Position, bool> belongs) =>
        Find(grid, belongs, [.. new Area(0, 0, 1, 1).Grow(reach).Positions()]);

    /// <summary>
    /// The groups that are cut off from the rest: in each connected part of the page, every side-connected group of
    /// such cells except the largest.
    /// </summary>
    public static IEnumerable<List<Position>> CutOff(Grid grid, Func<Position, bool> belongs)
    {
        var pieces = BySides(grid, belongs).ToList();
        if (pieces.Count < 2)
            return [];

        int[] partOf = new int[grid.Bounds.Size];
        foreach (var (part, cells) in BySides(grid, at => grid[at] != Cell.CutOut).Index())
        {
            foreach (var at in cells)
                partOf[grid.IndexOf(at)] = part;
        }

        return pieces
            .GroupBy(piece => partOf[grid.IndexOf(piece[0])])
            .SelectMany(part => part.OrderByDescending(piece => piece.Count).Skip(1));
    }

    /// <summary>A breadth-first flood fill, in which each group's list also serves as the queue.</summary>
    private static IEnumerable<List<Position>> Find(Grid grid, Func<Position, bool> belongs, Position[] steps)
    {
        var bounds = grid.Bounds;
        bool[] seen = new bool[bounds.Size];
        foreach (var first in bounds.Positions())
        {
            if (seen[grid.IndexOf(first)] || !belongs(first))
                continue;
            seen[grid.IndexOf(first)] = true;
            List<Position> group = [first];
            for (int i = 0; i < group.Count; i++)
            {
                foreach (var step in steps)
                {
                    var near = group[i] + step;
                    if (bounds.Contains(near) && !seen[grid.IndexOf(near)] && belongs(near))
                    {
                        seen[grid.IndexOf(near)] = true;
                        group.Add(near);
                    }
                }
            }

            yield return group;
        }
    }
}
