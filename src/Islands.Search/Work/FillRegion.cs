using Islands.Search.Editing;

namespace Islands.Search.Work;

/// <summary>
/// Fills a tile's empty slots, and changes its mask where they cannot be filled. See <see cref="RegionFiller.Fill"/>.
/// </summary>
internal sealed record FillRegion(FilledRegion From, Area Tile, int Setbacks) : WordWork(From)
{
    /// <summary>Whether the words around the empty slots are an editor's, and are to change as little as they can.</summary>
    public bool IsSparing { get; init; }

    protected override void Run(RegionWorkspace workspace)
    {
        foreach (var slot in IsSparing && Setbacks == 0 ? workspace.Grid.EmptyIn(Tile) : [])
            workspace.Reviser.Mend(slot, From.AllowedWords);
        workspace.Filler.IsSparing = IsSparing;
        new RegionFiller(workspace).Fill(Tile, Setbacks);
    }
}
