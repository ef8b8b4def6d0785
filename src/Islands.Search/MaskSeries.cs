namespace Islands.Search;

/// <summary>Keeps the masks of a series apart. It tells when a new one is too much like an earlier one.</summary>
/// <param name="request">The request for the first mask, whose layout, rules and seed are used.</param>
public sealed class MaskSeries(PageRequest request)
{
    /// <summary>
    /// Of the free cells, the share that must be a letter in one mask and a clue cell in the other. Unrelated masks
    /// have about a third.
    /// </summary>
    private const double LeastDifference = 0.15;

    /// <summary>The share of a twin's clue cells that one call of <see cref="SteerAway"/> forbids.</summary>
    private const double ForbiddenShare = 0.3;

    private readonly List<Grid> masks = [];
    private readonly Rng rng = new(request.Seed);

    public void Add(Grid mask) => masks.Add(mask);

    /// <summary>The index of an earlier mask that this one is too much like, or null.</summary>
    public int? TwinOf(Grid mask)
    {
        double least = LeastDifference * request.Layout.Count(Cell.Free);
        int Difference(Grid earlier) => mask.Positions().Count(at => earlier[at].IsLetter != mask[at].IsLetter);
        int twin = masks.FindIndex(earlier => Difference(earlier) < least);
        return twin < 0 ? null : twin;
    }

    /// <summary>A layout for another try, with letters pinned where the twin has some of its clue cells.</summary>
    public Grid SteerAway(Grid layout, int twin)
    {
        Position[] clues = [.. layout.Positions().Where(at => layout[at] == Cell.Free && masks[twin][at].IsClue)];
        rng.Shuffle(clues.AsSpan());
        var steered = layout.Clone();
        foreach (var at in clues.Take((int)Math.Ceiling(ForbiddenShare * clues.Length)))
        {
            steered[at] = Cell.Letter;

            // Along the border, a letter can be left with no cell that could clue it.
            if (layout.IsBorder(at) && LayoutCheck.Obstacles(steered, request.Rules).Any())
                steered[at] = Cell.Free;
        }

        return steered;
    }
}
