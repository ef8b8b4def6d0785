using Islands.Puzzles.Pages;
using Islands.Puzzles.Solver;
using Islands.Search.Editing;

namespace Islands.Search.Work;

/// <summary>Works a theme word into a finished page.</summary>
/// <param name="From">The region around the tile.</param>
/// <param name="Tile">Where the word is to go, as seen from the context's corner.</param>
/// <param name="Word">The word.</param>
/// <param name="Spacing">How many cells apart the theme words should be.</param>
/// <param name="FailedVisits">How often islands have failed with this word.</param>
internal sealed record PlantTheme(FilledRegion From, Area Tile, WordId Word, double Spacing, int FailedVisits)
    : WordWork(From)
{
    protected override void Run(RegionWorkspace workspace)
    {
        var costs = new ThemePlacementCost(workspace.Slots, Spacing, From.AllowedWords);
        new ThemePlanter(workspace, Tile, costs, Word).Plant(FailedVisits);
    }
}
