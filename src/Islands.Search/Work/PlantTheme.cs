using Islands.Search.Editing;
using Islands.Search.Themes;

namespace Islands.Search.Work;

/// <summary>Works theme words into a finished page, and moves those that it has to cheaper places.</summary>
/// <param name="From">The region around the tile.</param>
/// <param name="Tile">Where the words are to go, as seen from the context's corner.</param>
/// <param name="Offer">The words.</param>
internal sealed record PlantTheme(FilledRegion From, Area Tile, ThemeOffer Offer) : WordWork(From)
{
    protected override void Run(RegionWorkspace workspace) => new ThemePlanter(workspace, Tile, Offer).Plant();
}
