namespace Islands.Masks.Scoring;

/// <summary>Clue cells in a line of equal knight's steps. Long ones make a page look like wallpaper.</summary>
internal static class Chains
{
    /// <summary>From this many cells on, a chain catches the eye.</summary>
    public const int Noticeable = 5;

    /// <summary>The four knight's steps that lead down the page.</summary>
    public static readonly Position[] Steps = [new(1, 2), new(2, 1), new(1, -2), new(2, -1)];

    /// <summary>The chains of at least <paramref name="least"/> cells, each from its topmost cell.</summary>
    public static IEnumerable<Position[]> Of(Grid mask, int least) =>
        from first in mask.Positions()
        where mask[first].IsClue
        from step in Steps
        where !mask[first - step].IsClue
        let length = CluesFrom(mask, first, step)
        where length >= least
        select Enumerable.Range(0, length).Select(i => first + step * i).ToArray();

    /// <summary>The number of consecutive clue cells from <paramref name="first"/> on.</summary>
    public static int CluesFrom(Grid mask, Position first, Position step)
    {
        int count = 0;
        while (mask[first + step * count].IsClue)
            count++;
        return count;
    }

    public static int Longest(Grid mask) => Of(mask, 1).Select(chain => chain.Length).DefaultIfEmpty().Max();

    /// <summary>
    /// Of the clue cells outside the top row and the left column, the share that is in noticeable chains.
    /// </summary>
    public static double Share(IReadOnlyCollection<Grid> masks)
    {
        int inChains = masks.Sum(mask => Of(mask, Noticeable).SelectMany(chain => chain).Distinct().Count(IsInner));
        int clueCells = masks.Sum(mask => mask.Positions().Count(at => IsInner(at) && mask[at].IsClue));
        return inChains / Math.Max(1.0, clueCells);
    }

    private static bool IsInner(Position at) => at.Row > 0 && at.Column > 0;
}
