using Islands.Masks.Scoring;

namespace Islands.Search.Regions;

/// <summary>
/// Finds the part of a mask whose score can depend on an area, so that a change there is scored without the rest.
/// </summary>
internal static class Surroundings
{
    /// <summary>One cell for whatever ends a run or clues it, and one more to tell whether that is a border cell.</summary>
    private const int Margin = 2;

    /// <summary>The runs that reach the area, the runs that cross those, and the clusters and chains that touch it.</summary>
    public static Area Of(Grid mask, Area area, Rules rules)
    {
        var near = area.Grow(Margin).Intersect(mask.Bounds);
        Area wide = Widened(mask, near), tall = Heightened(mask, near);
        Area one = Heightened(mask, wide), other = Widened(mask, tall);
        List<Position> extremes =
        [
            one.Corner,
            new(one.Bottom - 1, one.Right - 1),
            other.Corner,
            new(other.Bottom - 1, other.Right - 1),
        ];
        extremes.AddRange(ClustersTouching(mask, area));
        extremes.AddRange(rules.LongestChain is null ? [] : EndsOfChains(mask, area));
        return Area.Around(extremes).Grow(Margin).Intersect(mask.Bounds);
    }

    private static Area Widened(Grid mask, Area area)
    {
        int left = 0, right = 0;
        for (int row = area.Top; row < area.Bottom; row++)
        {
            left = Math.Max(left, mask.LettersFrom(new(row, area.Left - 1), Position.Across * -1));
            right = Math.Max(right, mask.LettersFrom(new(row, area.Right), Position.Across));
        }

        return area with { Left = area.Left - left, Width = left + area.Width + right };
    }

    private static Area Heightened(Grid mask, Area area)
    {
        int up = 0, down = 0;
        for (int column = area.Left; column < area.Right; column++)
        {
            up = Math.Max(up, mask.LettersFrom(new(area.Top - 1, column), Position.Down * -1));
            down = Math.Max(down, mask.LettersFrom(new(area.Bottom, column), Position.Down));
        }

        return area with { Top = area.Top - up, Height = up + area.Height + down };
    }

    private static IEnumerable<Position> EndsOfChains(Grid mask, Area area) =>
        from at in area.Grow(Margin).Positions()
        where !area.Contains(at) && mask[at].IsClue
        from step in Chains.Steps.Concat(Chains.Steps.Select(step => step * -1))
        where area.Contains(at - step)
        select at + step * (Chains.CluesFrom(mask, at, step) - 1);

    private static HashSet<Position> ClustersTouching(Grid mask, Area area)
    {
        HashSet<Position> seen = [.. area.Grow(1).Positions().Where(at => !area.Contains(at) && mask[at].IsClue)];
        for (var open = new Stack<Position>(seen); open.TryPop(out var at);)
        {
            foreach (var next in new Area(at.Row, at.Column, 1, 1).Grow(1).Positions())
            {
                if (!area.Contains(next) && mask[next].IsClue && seen.Add(next))
                    open.Push(next);
            }
        }

        return seen;
    }
}
