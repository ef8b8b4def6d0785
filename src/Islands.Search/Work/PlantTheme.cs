using Islands.Puzzles.Filling;
using Islands.Search.Words;

namespace Islands.Search.Work;

/// <summary>Works a theme word into a tile of a finished page, on which theme words are to be so far apart.</summary>
internal sealed record PlantTheme(FilledRegion From, Area Tile, ThemeWord Word, double Spacing, int Failures) : WordWork(From)
{
    protected override void Run(RegionBench bench) =>
        new ThemePlanter(bench, Tile, new Misfit(bench.Grid, Spacing), Word).Plant(Failures);
}
