using Islands.Search.Mixing;

namespace Islands.Search.Regions;

/// <summary>How the whole page bears on a layout that is searched by itself. The default is that of a whole page.</summary>
internal sealed record RegionAllowances
{
    /// <summary>By how much the free double cells may exceed their share of all clue cells here.</summary>
    public double DoubleAllowance { get; init; }

    /// <summary>By how much the clue cells may exceed their share of all cells here.</summary>
    public double ClueAllowance { get; init; }

    public MixPull? Pull { get; init; }

    /// <summary>
    /// What the <see cref="Masks.Scoring.Census"/> of the part that is held to the mix has beyond that of the layout. Pinned double cells count
    /// here.
    /// </summary>
    public int[]? Outside { get; init; }

    /// <summary>The seed of the <see cref="Variety.Leaning"/>, if there is one.</summary>
    public ulong? LeaningSeed { get; init; }
}
