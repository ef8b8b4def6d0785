using Islands.Search.Annealing;

namespace Islands.Search.Regions;

/// <summary>
/// The mask a page starts from: clue cells strewn at random. It is far from valid, but its letters are connected and its
/// runs short, so that a region can be cut out of it and scored alone.
/// </summary>
internal static class RandomMask
{
    public static Grid Of(Grid layout, Rules rules, Rng rng)
    {
        var mask = layout.Clone();
        foreach (var at in layout.Positions().Where(at => layout[at] == Cell.Free))
            mask[at] = Cell.Letter;

        foreach (var at in layout.Positions().Where(at => layout[at] == Cell.Free))
        {
            int longer = Math.Max(mask.LettersFrom(at, Position.Across * -1), mask.LettersFrom(at, Position.Down * -1));
            if (longer > rng.Between(4, 8) && LettersMeetAround(mask, at))
                mask[at] = rules.ClueCells[0];
        }

        return mask;
    }

    private static bool LettersMeetAround(Grid mask, Position at)
    {
        ulong letters = 0;
        for (int row = -1; row <= 1; row++)
        {
            for (int column = -1; column <= 1; column++)
            {
                letters |= mask[at + new Position(row, column)].IsLetter
                    ? 1UL << ((Neighbourhood.Middle + row) * Neighbourhood.Side + Neighbourhood.Middle + column)
                    : 0;
            }
        }

        return Neighbourhood.SidesMeet(letters & Neighbourhood.Neighbours);
    }
}
