namespace Islands.Masks.Scoring;

/// <summary>How far masks are from the mix that their rules state.</summary>
/// <param name="Wanted">The rules' mix.</param>
/// <param name="Actual">That of all the masks together.</param>
/// <param name="Parts">Those of their parts, which overlap by half. A small mask has none.</param>
internal sealed record MixDistance(Mix Wanted, Mix Actual, IReadOnlyList<(Area Area, Mix Mix)> Parts)
{
    /// <summary>A part that is mostly cut out has too few words to show a mix.</summary>
    private const int FewestCells = Mix.PartSide * Mix.PartSide / 2;

    public double Lengths => Wanted.LengthDistanceTo(Actual);

    /// <summary>The part whose word lengths are furthest off.</summary>
    public (Area Area, double Lengths)? WorstPart =>
        Parts.Count == 0 ? null : Parts.Select(part => (part.Area, Wanted.LengthDistanceTo(part.Mix))).MaxBy(part => part.Item2);

    public static MixDistance Of(Mix wanted, IEnumerable<Grid> masks, MaskStatistics statistics) =>
        new(wanted, Mix.Of(statistics), [.. masks.SelectMany(PartsOf)]);

    private static IEnumerable<(Area, Mix)> PartsOf(Grid mask) =>
        from top in Starts(mask.Height)
        from left in Starts(mask.Width)
        let part = new Area(top, left, Mix.PartSide, Mix.PartSide).Intersect(mask.Bounds)
        where part != mask.Bounds
        let census = Census.Of(mask, part)
        where census[Census.Letters] + census[Census.Clues] >= FewestCells
        select (part, Census.MixOf(census));

    private static IEnumerable<int> Starts(int side) =>
        Enumerable.Range(0, 1 + side / (Mix.PartSide / 2))
            .Select(step => Math.Max(0, Math.Min(step * Mix.PartSide / 2, side - Mix.PartSide))).Distinct();
}
