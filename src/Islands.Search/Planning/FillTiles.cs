using Islands.Puzzles.Solver;

namespace Islands.Search.Planning;

/// <summary>
/// The size and the order of the tiles in which a page is filled. Large tiles cost fewer messages. Small ones make the
/// wavefront wider and each of its steps shorter, which is what lets many islands finish sooner.
/// </summary>
internal readonly record struct FillTiles(int Height, int Width, Wavefront Front)
{
    /// <summary>The greatest height, in the solver's windows.</summary>
    private const int MostWindows = 4;

    /// <summary>A small page's tiles are lower: one window for each this many cells of its side.</summary>
    private const int PageSidePerWindow = 60;

    /// <summary>The least height, in windows, unless there are many islands.</summary>
    private const int FewestWindows = 2;

    /// <summary>From this many islands on, tiles may be one window high, and start in the middle of the page.</summary>
    private const int ManyIslands = 6;

    /// <summary>With more tiles, their messages cost the coordinator more time than the wider front saves.</summary>
    private const int MostTiles = 2500;

    /// <summary>Tiles that are filled at once have one tile between them, which must hold both their margins.</summary>
    private const int LeastWidth = 2 * PageFilling.TileMargin;

    /// <summary>A page up to this many cells wide is filled in tiles of its whole width.</summary>
    private const int WidestSingleColumn = 30;

    /// <summary>Tiles in the wavefront per island. It is above 1 because their times vary widely.</summary>
    private const double TilesPerIsland = 1.5;

    /// <summary>The largest tiles that keep the islands busy, or else the smallest that are allowed.</summary>
    public static FillTiles For(Area page, int islands, bool mustGoTopDown)
    {
        bool startsInMiddle = islands >= ManyIslands && !mustGoTopDown;
        int fewest = islands >= ManyIslands ? 1 : FewestWindows;
        int windows = Math.Clamp((int)Math.Sqrt(page.Size) / PageSidePerWindow, FewestWindows, MostWindows);
        var tiles = OfWindows(windows, page, startsInMiddle);
        while (windows > fewest && tiles.Front.MeanWidth < TilesPerIsland * islands)
        {
            windows--;
            var smaller = OfWindows(windows, page, startsInMiddle);
            if (smaller.Front.Rows * smaller.Front.Columns > MostTiles)
                break;
            tiles = smaller;
        }

        return tiles;
    }

    private static FillTiles OfWindows(int windows, Area page, bool startsInMiddle)
    {
        int height = windows * WindowFiller.WindowSide;
        int usualWidth = Math.Max(LeastWidth, height + WindowFiller.WindowSide);
        int width = page.Width <= WidestSingleColumn ? WidestSingleColumn : usualWidth;
        int rows = (page.Height - 1) / height + 1;
        int columns = (page.Width - 1) / width + 1;
        return new FillTiles(height, width, new Wavefront(rows, columns, startsInMiddle));
    }
}
