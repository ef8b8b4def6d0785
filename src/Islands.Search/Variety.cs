using Islands.Search.Annealing;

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

    /// <summary>
    /// The leaning's spread in points, on a page of so many cells. A smaller page has fewer good masks, so it needs more. With
    /// these, about one pair of seeds in 300 gives near twins.
    /// </summary>
    private const double Spread = 62, SpreadCells = 169, FewestCells = 120, Falloff = 0.75;

    /// <summary>
    /// Double cells form a few lattices that are far better than all else, so larger pages need nearly as much.
    /// </summary>
    private const double FalloffWithDoubles = 0.35;

    private readonly List<Grid> masks = [];
    private readonly Rng rng = new(seed);

    /// <summary>
    /// By cell, a small price or reward for a clue there, drawn from the seed. On a small page the search gets so close to the
    /// optimum that all seeds would give the same few masks. This gives each seed an optimum of its own.
    /// </summary>
    public static int[] Leaning(PaddedLayout padded, ulong seed)
    {
        var (leaning, rng) = (new int[padded.Size], new Rng(~seed));
        double falloff = padded.Penalties.AllowsStraightDouble && padded.FreeCells.Length > SpreadCells
            ? FalloffWithDoubles
            : Falloff;
        double spread =
            Spread * Math.Pow(SpreadCells / Math.Max(FewestCells, padded.FreeCells.Length), falloff) * padded.Penalties.Scale;
        foreach (int cell in padded.FreeCells)
            leaning[cell] = (int)(spread * rng.Normal());
        return leaning;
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
