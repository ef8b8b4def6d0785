namespace Islands.Search.Regions;

/// <summary>A range of consecutive rows or columns.</summary>
internal readonly record struct Strip(int Start, int Length)
{
    /// <summary>The area in which a strip of rows crosses a strip of columns.</summary>
    public static Area Intersection(Strip rows, Strip columns) =>
        new(rows.Start, columns.Start, rows.Length, columns.Length);
}
