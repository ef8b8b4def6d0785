using Islands.Puzzles.Pages;
using Islands.Search.Editing;

namespace Islands.Search.Work;

/// <summary>Works a theme word into a tile of a finished page, on which theme words are to be so far apart.</summary>
internal sealed record PlantTheme(FilledRegion From, Area Tile, ThemeWord Word, double Spacing, int Failures) : WordWork(From)
{
    protected override void Run(RegionWorkspace workspace) =>
        new ThemePlanter(workspace, Tile, new ThemePlacementCost(workspace.Grid, Spacing), Word).Plant(Failures);
}
