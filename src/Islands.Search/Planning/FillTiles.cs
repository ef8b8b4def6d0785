using Islands.Puzzles.Solver;

namespace Islands.Search.Planning;

/// <summary>
/// The size of the tiles in which a page is filled. Large tiles cost fewer messages. Small ones make the wavefront
/// wider and each of its steps shorter, which is what lets many islands finish sooner.
/// </summary>
internal readonly record struct FillTiles(int Height, int Width)
{
    /// <summary>The greatest height, in the solver's windows.</summary>
    private const int MostWindows = 4;

    /// <summary>A small page's tiles are lower: one window for each this many cells of its side.</summary>
    private const int PageSidePerWindow = 60;

    /// <summary>The least height, in windows, unless there are many islands.</summary>
    private const int FewestWindows = 2;

    /// <summary>From this many islands on, tiles may be one window high.</summary>
    private const int IslandsForFlatTiles = 6;

    /// <summary>On a page with more cells, there would be too many such tiles for the coordinator.</summary>
    private const int LargestPageForFlatTiles = 250_000;

    /// <summary>Tiles that are filled at once have one tile between them, which must hold both their margins.</summary>
    private const int LeastWidth = 2 * PageFilling.TileMargin;

    /// <summary>A page up to this many cells wide is filled in tiles of its whole width.</summary>
    private const int WidestSingleColumn = 30;

    /// <summary>Tiles in the wavefront per island. It is above 1 because their times vary widely.</summary>
    private const double TilesPerIsland = 1.5;

    /// <summary>The largest tiles that keep the islands busy, or else the smallest.</summary>
    public static FillTiles For(Area page, int islands)
    {
        int fewest = islands >= IslandsForFlatTiles && page.Size <= LargestPageForFlatTiles ? 1 : FewestWindows;
        int windows = Math.Clamp((int)Math.Sqrt(page.Size) / PageSidePerWindow, FewestWindows, MostWindows);
        while (windows > fewest && OfWindows(windows, page).MeanFrontOn(page) < TilesPerIsland * islands)
            windows--;
        return OfWindows(windows, page);
    }

    public int RowsOn(Area page) => (page.Height - 1) / Height + 1;

    public int ColumnsOn(Area page) => (page.Width - 1) / Width + 1;

    private static FillTiles OfWindows(int windows, Area page)
    {
        int height = windows * WindowFiller.WindowSide;
        int width = Math.Max(LeastWidth, height + WindowFiller.WindowSide);
        return new FillTiles(height, page.Width <= WidestSingleColumn ? WidestSingleColumn : width);
    }

    /// <summary>The mean number of tiles that are filled at once. A row starts two tiles after the last.</summary>
    private double MeanFrontOn(Area page) =>
        RowsOn(page) * ColumnsOn(page) / (ColumnsOn(page) + 2.0 * (RowsOn(page) - 1));
}
