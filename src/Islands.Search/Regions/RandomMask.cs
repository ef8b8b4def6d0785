using Islands.Search.Annealing;

namespace Islands.Search.Regions;

/// <summary>
/// The mask that a page starts from, with clue cells scattered at random. It is far from valid, but its letters are
/// connected and its runs are short, so a region can be cut out of it and scored alone.
/// </summary>
internal static class RandomMask
{
    /// <summary>
    /// A run is never ended before it has this many letters. A smaller value scatters more clue cells.
    /// </summary>
    private const int ShortestRunLimit = 4;

    /// <summary>
    /// A run of this many letters is always ended, unless that could cut letters off. A larger value gives regions
    /// larger surroundings.
    /// </summary>
    private const int LongestRunLimit = 8;

    public static Grid Of(Grid layout, Rules rules, Rng rng)
    {
        var freeCells = layout.Positions().Where(at => layout[at] == Cell.Free);
        var mask = layout.Clone();
        foreach (var at in freeCells)
            mask[at] = Cell.Letter;

        foreach (var at in freeCells)
        {
            int runFromLeft = mask.LettersFrom(at, Position.Across * -1);
            int runFromAbove = mask.LettersFrom(at, Position.Down * -1);
            int runLimit = rng.Between(ShortestRunLimit, LongestRunLimit);
            if (Math.Max(runFromLeft, runFromAbove) > runLimit && LettersMeetAround(mask, at))
                mask[at] = rules.ClueCells[0];
        }

        return mask;
    }

    /// <summary>Whether the letters beside a cell reach one another through its eight neighbours.</summary>
    private static bool LettersMeetAround(Grid mask, Position at)
    {
        ulong letters = 0;
        for (int row = -1; row <= 1; row++)
        {
            for (int column = -1; column <= 1; column++)
            {
                int bit = (Neighbourhood.Middle + row) * Neighbourhood.Side + Neighbourhood.Middle + column;
                if (mask[at + new Position(row, column)].IsLetter)
                    letters |= 1UL << bit;
            }
        }

        return Neighbourhood.SidesMeet(letters & Neighbourhood.Neighbours);
    }
}
