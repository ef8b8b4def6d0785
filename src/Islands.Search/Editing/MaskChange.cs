namespace Islands.Search.Editing;

/// <summary>A proposed new pattern for one window of a mask. It has no more defects than the current one.</summary>
/// <param name="Flips">The cells that turn from letters into clue cells or back, in reading order.</param>
/// <param name="AddedPenalty">What the change adds to the penalty under the user's rules, in points.</param>
/// <param name="FillBurden">
/// How much harder the change makes the filling, in points. It combines the word prices and the <see cref="FillRisk"/>.
/// </param>
internal sealed record MaskChange(Position[] Flips, double AddedPenalty, double FillBurden)
{
    /// <summary>A prime that mixes a flip's row into the <see cref="Key"/>.</summary>
    private const int RowHashFactor = 1009;

    /// <summary>A prime that mixes a flip's column into the <see cref="Key"/>.</summary>
    private const int ColumnHashFactor = 1013;

    /// <summary>The whole mask after the change. Null if its arrows follow from making the flips one by one.</summary>
    public Grid? MaskWithArrows { get; init; }

    /// <summary>A hash of the flips, for recognising a change that has been proposed before.</summary>
    public int Key { get; } = HashOf(Flips);

    private static int HashOf(Position[] flips)
    {
        int hash = 0;
        foreach (var at in flips)
        {
            hash = hash * RowHashFactor + at.Row;
            hash = hash * ColumnHashFactor + at.Column;
        }

        return hash;
    }
}
