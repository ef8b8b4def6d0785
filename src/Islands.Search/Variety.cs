namespace Islands.Search;

/// <summary>Keeps the masks of a series clearly different. On a small page, different seeds can lead to the same best mask.</summary>
public sealed class Variety(Grid layout, Rules rules, ulong seed)
{
    /// <summary>Of the free cells, the share that must be a letter in one mask and a clue cell in the other. Unrelated masks have about a third.</summary>
    private const double LeastDifference = 0.15;

    /// <summary>The share of a twin's clue cells that one step of steering forbids.</summary>
    private const double ForbiddenShare = 0.3;

    private readonly List<Grid> masks = [];
    private readonly Rng rng = new(seed);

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
