namespace Islands.Search.Revising;

internal static class Windows
{
    /// <summary>
    /// Divides an area evenly into as few windows as have no longer side than given, in reading order.
    /// </summary>
    public static IEnumerable<Area> Over(Area area, int longestSide)
    {
        int rows = (area.Height + longestSide - 1) / longestSide;
        int columns = (area.Width + longestSide - 1) / longestSide;
        foreach (var (row, column) in new Area(0, 0, rows, columns).Positions())
        {
            int top = area.Height * row / rows;
            int left = area.Width * column / columns;
            int bottom = area.Height * (row + 1) / rows;
            int right = area.Width * (column + 1) / columns;
            yield return new Area(area.Top + top, area.Left + left, bottom - top, right - left);
        }
    }
}
