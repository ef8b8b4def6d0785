using Islands.Masks.Scoring;

namespace Islands.Search.Regions;

/// <summary>
/// Finds the part of a mask whose score can depend on an area, so that a change in that area can be scored without the
/// rest of the mask.
/// </summary>
internal static class Surroundings
{
    /// <summary>
    /// One cell for whatever ends a run or holds its clue, and one more to tell whether that is a border cell.
    /// </summary>
    private const int Margin = 2;

    /// <summary>
    /// A rectangle around the runs that reach the area, the runs that cross those, and the clusters and chains of clue
    /// cells that touch the area.
    /// </summary>
    public static Area Of(Grid mask, Area area, Rules rules)
    {
        var near = area.Grow(Margin).Intersect(mask.Bounds);
        var acrossThenDown = ExtendAlongDownRuns(mask, ExtendAlongAcrossRuns(mask, near));
        var downThenAcross = ExtendAlongAcrossRuns(mask, ExtendAlongDownRuns(mask, near));

        List<Position> cellsToCover =
        [
            acrossThenDown.Corner,
            LastCellOf(acrossThenDown),
            downThenAcross.Corner,
            LastCellOf(downThenAcross),
        ];
        cellsToCover.AddRange(CellsOfTouchingClusters(mask, area));
        if (rules.LongestChain is not null)
            cellsToCover.AddRange(FarEndsOfTouchingChains(mask, area));

        return Area.Around(cellsToCover).Grow(Margin).Intersect(mask.Bounds);
    }

    private static Position LastCellOf(Area area) => new(area.Bottom - 1, area.Right - 1);

    /// <summary>Widens an area until it holds the across runs that adjoin its left and right sides.</summary>
    private static Area ExtendAlongAcrossRuns(Grid mask, Area area)
    {
        int left = 0;
        int right = 0;
        for (int row = area.Top; row < area.Bottom; row++)
        {
            left = Math.Max(left, mask.LettersFrom(new Position(row, area.Left - 1), Position.Across * -1));
            right = Math.Max(right, mask.LettersFrom(new Position(row, area.Right), Position.Across));
        }

        return area with { Left = area.Left - left, Width = left + area.Width + right };
    }

    /// <summary>Makes an area taller until it holds the down runs that adjoin its top and bottom.</summary>
    private static Area ExtendAlongDownRuns(Grid mask, Area area)
    {
        int up = 0;
        int down = 0;
        for (int column = area.Left; column < area.Right; column++)
        {
            up = Math.Max(up, mask.LettersFrom(new Position(area.Top - 1, column), Position.Down * -1));
            down = Math.Max(down, mask.LettersFrom(new Position(area.Bottom, column), Position.Down));
        }

        return area with { Top = area.Top - up, Height = up + area.Height + down };
    }

    /// <summary>The last clue cell of each chain that leads away from the area.</summary>
    private static IEnumerable<Position> FarEndsOfTouchingChains(Grid mask, Area area)
    {
        var backwardSteps = Chains.Steps.Select(step => step * -1);
        Position[] steps = [.. Chains.Steps, .. backwardSteps];
        foreach (var at in area.Grow(Margin).Positions().Where(at => IsClueOutside(mask, area, at)))
        {
            foreach (var step in steps)
            {
                bool leadsAway = area.Contains(at - step);
                if (leadsAway)
                    yield return at + step * (Chains.CluesFrom(mask, at, step) - 1);
            }
        }
    }

    /// <summary>The clue cells outside the area that touch it by sides or corners, directly or via others.</summary>
    private static HashSet<Position> CellsOfTouchingClusters(Grid mask, Area area)
    {
        HashSet<Position> found = [.. area.Grow(1).Positions().Where(at => IsClueOutside(mask, area, at))];
        var unexplored = new Stack<Position>(found);
        while (unexplored.Count > 0)
        {
            var at = unexplored.Pop();
            foreach (var step in Position.SidesAndCorners)
            {
                var neighbour = at + step;
                if (IsClueOutside(mask, area, neighbour) && !found.Contains(neighbour))
                {
                    found.Add(neighbour);
                    unexplored.Push(neighbour);
                }
            }
        }

        return found;
    }

    private static bool IsClueOutside(Grid mask, Area area, Position at) => !area.Contains(at) && mask[at].IsClue;
}
