namespace Islands.Search;

/// <summary>Keeps masks apart: those of different seeds as a rule, and those of a series for certain.</summary>
internal sealed class Variety(Grid layout, Rules rules, ulong seed)
{
    /// <summary>
    /// Of the free cells, the share that must be a letter in one mask and a clue cell in the other. Unrelated masks have about a
    /// third.
    /// </summary>
    private const double LeastDifference = 0.15;

    /// <summary>The share of a twin's clue cells that one step of steering forbids.</summary>
    private const double ForbiddenShare = 0.3;

    private readonly List<Grid> masks = [];
    private readonly Rng rng = new(seed);

    /// <summary>
    /// The layout with a few inner cells, chosen by the seed, pinned as letters. On a small page the search gets so close to the
    /// optimum that all seeds would give the same few masks; this parts them, for 1 to 2% of the penalty.
    /// </summary>
    public static Grid ForSeed(Grid layout, ulong seed)
    {
        var steered = layout.Clone();
        bool IsInner(Position at) =>
            new Area(at.Row, at.Column, 1, 1).Grow(1).Positions().All(near => steered[near] == Cell.Free);
        Position[] inner = [.. layout.Positions().Where(IsInner)];
        new Rng(seed).Shuffle(inner.AsSpan());
        foreach (var at in inner.Where(IsInner).Take((int)Math.Sqrt(inner.Length)))
            steered[at] = Cell.Letter;
        return steered;
    }

    public void Add(Grid mask) => masks.Add(mask);

    /// <summary>The index of an earlier mask that this one is too much like.</summary>
    public int? TwinOf(Grid mask)
    {
        double least = LeastDifference * layout.Count(Cell.Free);
        int twin = masks.FindIndex(earlier => layout.Positions().Count(at => earlier[at].IsLetter != mask[at].IsLetter) < least);
        return twin < 0 ? null : twin;
    }

    /// <summary>The layout with letters pinned where the twin has some of its clue cells.</summary>
    public Grid SteerAway(Grid from, int twin)
    {
        Position[] clues = [.. from.Positions().Where(at => from[at] == Cell.Free && masks[twin][at].IsClue)];
        rng.Shuffle(clues.AsSpan());
        var steered = from.Clone();
        foreach (var at in clues.Take((int)Math.Ceiling(ForbiddenShare * clues.Length)))
        {
            steered[at] = Cell.Letter;
            if (from.IsBorder(at) && LayoutCheck.Obstacles(steered, rules).Any())
                steered[at] = Cell.Free;
        }

        return steered;
    }
}
