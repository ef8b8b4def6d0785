using Islands.Search.Words;

namespace Islands.Search.Work;

/// <summary>
/// Fills a tile's empty slots, and changes its mask where they cannot be filled. See <see cref="RegionFiller.Fill"/>.
/// </summary>
internal sealed record FillRegion(FilledRegion From, Area Tile, int Setbacks) : WordWork(From)
{
    protected override void Run(RegionFiller filler) => filler.Fill(Tile, Setbacks);
}
