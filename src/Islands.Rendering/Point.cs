namespace Islands.Rendering;

/// <summary>A place on a sheet, or a step between two places. X grows to the right and Y downwards.</summary>
internal readonly record struct Point(double X, double Y)
{
    public static Point operator +(Point a, Point b) => new(a.X + b.X, a.Y + b.Y);

    public static Point operator *(Point a, double factor) => new(a.X * factor, a.Y * factor);

    /// <summary>A position or a step on the grid, with one unit for each cell.</summary>
    public static Point Of(Position step) => new(step.Column, step.Row);
}
