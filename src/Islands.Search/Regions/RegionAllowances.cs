using Islands.Search.Mixing;

namespace Islands.Search.Regions;

/// <summary>
/// How the rest of the page affects a layout that is searched by itself. The defaults suit a layout that is the whole
/// page.
/// </summary>
internal sealed record RegionAllowances
{
    /// <summary>By how many cells the free double cells may exceed their share of the layout's clue cells.</summary>
    public double DoubleAllowance { get; init; }

    /// <summary>By how many cells the clue cells may exceed their share of all the layout's cells.</summary>
    public double ClueAllowance { get; init; }

    /// <summary>The pull towards the rules' mix. Null if they have none.</summary>
    public MixPull? Pull { get; init; }

    /// <summary>
    /// The <see cref="Masks.Scoring.Census"/> of the <see cref="Region.Part"/> in which the mix is judged, minus that
    /// of the layout. The layout's pinned double cells count as outside.
    /// </summary>
    public int[]? Outside { get; init; }

    /// <summary>The seed of the <see cref="Annealing.SeedSteering.ExtraClueCosts"/>, if there is one.</summary>
    public ulong? SteeringSeed { get; init; }
}
