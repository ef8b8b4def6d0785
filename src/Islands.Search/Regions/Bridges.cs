namespace Islands.Search.Regions;

/// <summary>
/// Joins up letters that a draft, a crossing or a paste has parted. The annealer never parts letters, but neither does it join
/// them.
/// </summary>
internal static class Bridges
{
    /// <summary>
    /// Turns clue cells into letters, as few as possible for each piece that is cut off. Returns whether it did.
    /// </summary>
    public static bool Build(Grid mask, Grid layout)
    {
        bool builtAny = false;
        for (bool built = true; built; builtAny |= built)
        {
            built = false;
            foreach (var piece in Groups.CutOff(mask, at => mask[at].IsLetter).ToList())
                built |= BuildFrom(piece, mask, layout);
        }

        return builtAny;
    }

    private static bool BuildFrom(List<Position> piece, Grid mask, Grid layout)
    {
        var cameFrom = piece.ToDictionary(at => at);
        for (var open = new Queue<Position>(piece); open.TryDequeue(out var at);)
        {
            foreach (var next in new[] { at + Position.Across, at - Position.Across, at + Position.Down, at - Position.Down })
            {
                if (!(mask[next].IsLetter || layout[next] == Cell.Free) || !cameFrom.TryAdd(next, at))
                    continue;
                open.Enqueue(next);
                if (!mask[next].IsLetter)
                    continue;
                for (; !mask[at].IsLetter; at = cameFrom[at])
                    mask[at] = Cell.Letter;
                return true;
            }
        }

        return false;
    }
}
