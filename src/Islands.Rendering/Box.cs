namespace Islands.Rendering;

/// <summary>A rectangle on a sheet, in points.</summary>
internal readonly record struct Box(double Left, double Top, double Width, double Height)
{
    public Point Centre => new(Left + Width / 2, Top + Height / 2);

    public Point TopLeft => new(Left, Top);

    public Point BottomRight => new(Left + Width, Top + Height);

    /// <summary>The four corners, clockwise from the top left: a figure to fill.</summary>
    public Point[] Corners => [TopLeft, new(Left + Width, Top), BottomRight, new(Left, Top + Height)];

    /// <summary>The corners and then the first one again: a figure to stroke.</summary>
    public Point[] Outline => [.. Corners, TopLeft];

    public Box Shrink(double margin) => new(Left + margin, Top + margin, Width - 2 * margin, Height - 2 * margin);
}
