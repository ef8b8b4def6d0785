namespace Islands.Masks.Scoring;

/// <summary>How far masks are from the mix that their rules state.</summary>
/// <param name="Wanted">The rules' mix.</param>
/// <param name="Actual">The mix of all the masks together.</param>
/// <param name="Parts">The mixes of the masks' parts, which overlap by half. A small mask has none.</param>
internal sealed record MixDistance(Mix Wanted, Mix Actual, IReadOnlyList<MixDistance.Part> Parts)
{
    /// <summary>A part that is mostly cut out has too few words to show a mix.</summary>
    private const int FewestCells = Mix.PartSide * Mix.PartSide / 2;

    /// <summary>The distance in cells from one part to the next, so that they overlap by half.</summary>
    private const int PartStep = Mix.PartSide / 2;

    /// <summary>The distance of the word lengths, from 0 (as wanted) to 1.</summary>
    public double Lengths => Wanted.LengthDistanceTo(Actual);

    /// <summary>The part whose word lengths are furthest off, or null if there are no parts.</summary>
    public PartDistance? WorstPart =>
        Parts
            .Select(part => new PartDistance(part.Area, Wanted.LengthDistanceTo(part.Mix)))
            .MaxBy(part => part.Lengths);

    public static MixDistance Of(Mix wanted, IEnumerable<Grid> masks, MaskStatistics statistics) =>
        new(wanted, Mix.Of(statistics), [.. masks.SelectMany(PartsOf)]);

    private static IEnumerable<Part> PartsOf(Grid mask) =>
        from top in PartStarts(mask.Height)
        from left in PartStarts(mask.Width)
        let area = new Area(top, left, Mix.PartSide, Mix.PartSide).Intersect(mask.Bounds)
        where area != mask.Bounds
        let census = Census.Of(mask, area)
        where census[Census.Letters] + census[Census.Clues] >= FewestCells
        select new Part(area, Census.MixOf(census));

    /// <summary>Where parts start along one side of a mask. The last part ends at the edge.</summary>
    private static IEnumerable<int> PartStarts(int side)
    {
        int lastStart = Math.Max(0, side - Mix.PartSide);
        for (int start = 0; start < lastStart; start += PartStep)
            yield return start;
        yield return lastStart;
    }

    /// <summary>A part of a mask and the mix that it has.</summary>
    internal sealed record Part(Area Area, Mix Mix);

    /// <summary>A part of a mask and the distance of its word lengths from the wanted ones.</summary>
    internal sealed record PartDistance(Area Area, double Lengths);
}
