namespace Islands.Search.Editing;

/// <summary>Another pattern for one window of a mask, with no more defects than it had.</summary>
/// <param name="Flips">The cells that turn from letters to clue cells or back, in reading order.</param>
/// <param name="Plain">What it adds to the penalty under the user's rules.</param>
/// <param name="Burden">What it adds for the words' sake, in points: their prices, and the <see cref="FillRisk"/>.</param>
internal sealed record MaskChange(Position[] Flips, double Plain, double Burden)
{
    /// <summary>The whole mask after it, if its arrows do not follow from the flips.</summary>
    public Grid? Arrows { get; init; }

    public int Key { get; } = Flips.Aggregate(0, (key, at) => (key * 1009 + at.Row) * 1013 + at.Column);
}
