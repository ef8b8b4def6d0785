using Islands.Search.Editing;

namespace Islands.Search.Work;

/// <summary>Fills a tile's empty slots, and changes its mask where they cannot be filled.</summary>
/// <param name="From">The region around the tile.</param>
/// <param name="Tile">As seen from the context's corner.</param>
/// <param name="FailedVisits">The visits in a row that have made no progress on the tile.</param>
internal sealed record FillRegion(FilledRegion From, Area Tile, int FailedVisits) : WordWork(From)
{
    /// <summary>Whether the words around the gaps are an editor's, and are to change as little as they can.</summary>
    public bool KeepsFormerWords { get; init; }

    /// <summary>Whether the page beyond the tile is empty, so that the tile is worth opening up towards it.</summary>
    public bool MayReopen { get; init; }

    public FillDirection Direction { get; init; }

    public FillCare Care { get; init; } = FillCare.Quick;

    protected override void Run(RegionWorkspace workspace)
    {
        var options = workspace.Options with { KeepsFormerWords = KeepsFormerWords };
        if (KeepsFormerWords && FailedVisits == 0)
        {
            foreach (var slot in workspace.Slots.EmptyIn(Tile))
                workspace.Page.RefillMinimally(slot, options);
        }

        var filler = new RegionFiller(workspace, options) { MayReopen = MayReopen, Direction = Direction, Care = Care };
        filler.Fill(Tile, FailedVisits);
    }
}
