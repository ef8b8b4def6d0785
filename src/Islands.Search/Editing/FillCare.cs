namespace Islands.Search.Editing;

/// <summary>How hard a <see cref="RegionFiller"/> tries to do without a repair, and to find a cheap one.</summary>
/// <param name="Attempts">The solver's attempts at a window.</param>
/// <param name="Proposals">The variants of the mask that one repair anneals.</param>
/// <param name="ProposalsTried">The best variants, on which the words are really tried.</param>
/// <param name="MovesPerVisit">The moves of a first visit to a tile. Most end far sooner, with a full tile.</param>
internal sealed record FillCare(int Attempts, int Proposals, int ProposalsTried, long MovesPerVisit)
{
    /// <summary>The soonest page. With fewer attempts, needless repairs cost more time than is saved.</summary>
    public static FillCare Quick { get; } =
        new(Attempts: 10, Proposals: 100, ProposalsTried: 4, MovesPerVisit: 6_000_000);

    /// <summary>Takes nearly twice as long, and its repairs cost a quarter less. More care gains nothing.</summary>
    public static FillCare Thorough { get; } =
        new(Attempts: 14, Proposals: 300, ProposalsTried: 10, MovesPerVisit: 12_000_000);
}
