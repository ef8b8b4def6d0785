namespace Islands.Search.Annealing;

/// <summary>
/// On a small page the search gets so close to the optimum that all seeds would give the same few masks. A small random
/// price or reward for a clue in each cell gives every seed an optimum of its own.
/// </summary>
internal static class SeedSteering
{
    /// <summary>
    /// The prices' standard deviation, in points, on a page of <see cref="ReferenceCells"/>. With it, about one pair of
    /// seeds in 300 gives near twins.
    /// </summary>
    private const double ReferenceSpread = 62;

    /// <summary>A page of 13×13.</summary>
    private const double ReferenceCells = 169;

    /// <summary>A smaller page counts as having this many cells, so that prices never drown the penalties.</summary>
    private const double FewestCells = 120;

    /// <summary>A larger page has more good masks, so the spread falls with its cells to this power.</summary>
    private const double Falloff = 0.75;

    /// <summary>Double cells form a few lattices that beat all else, so larger pages need nearly as much.</summary>
    private const double FalloffWithDoubles = 0.35;

    /// <summary>By cell, what a clue there costs for this seed.</summary>
    public static int[] ExtraClueCosts(PaddedLayout padded, ulong seed)
    {
        int cells = padded.FreeCells.Length;
        double falloff = padded.Penalties.AllowsStraightDouble && cells > ReferenceCells ? FalloffWithDoubles : Falloff;
        double sizeFactor = Math.Pow(ReferenceCells / Math.Max(FewestCells, cells), falloff);
        double spread = ReferenceSpread * sizeFactor * padded.Penalties.Scale;

        var rng = new Rng(~seed);
        int[] prices = new int[padded.Size];
        foreach (int cell in padded.FreeCells)
            prices[cell] = (int)(spread * rng.Normal());
        return prices;
    }
}
