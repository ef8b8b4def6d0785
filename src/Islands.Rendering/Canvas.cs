namespace Islands.Rendering;

internal readonly record struct Point(double X, double Y)
{
    public static Point operator +(Point a, Point b) => new(a.X + b.X, a.Y + b.Y);

    public static Point operator *(Point a, double factor) => new(a.X * factor, a.Y * factor);

    public static Point Of(Position step) => new(step.Column, step.Row);
}

internal readonly record struct Box(double Left, double Top, double Width, double Height)
{
    public Point Centre => new(Left + Width / 2, Top + Height / 2);

    public Point[] Corners => [new(Left, Top), new(Left + Width, Top), new(Left + Width, Top + Height), new(Left, Top + Height)];

    public Point[] Outline => [.. Corners, new(Left, Top)];

    public Box Shrink(double margin) => new(Left + margin, Top + margin, Width - 2 * margin, Height - 2 * margin);
}

/// <summary>Figures that are painted alike: filled, or stroked if there is a line width. Colours are 0xRRGGBB.</summary>
internal sealed record Layer(IEnumerable<Point[]> Figures, int Colour, double LineWidth = 0);

/// <summary>One line of text, centred on a point of its baseline.</summary>
internal sealed record Label(string Text, Point Foot, double Size, int Colour);

/// <summary>A PNG or JPEG file that fills a box, of which only some parts show.</summary>
internal sealed record Photo(byte[] File, Box Box, Box[] Visible);

/// <summary>One sheet, in points from its top left corner. Photos lie below the layers, and labels above them.</summary>
internal sealed record Canvas(double Width, double Height)
{
    public List<Photo> Photos { get; } = [];

    public List<Layer> Layers { get; } = [];

    public List<Label> Labels { get; } = [];

    /// <summary>Text that runs on from one sheet of a poster to the next, and shows only within a box.</summary>
    public List<(Label Label, Box Visible)> Banners { get; } = [];
}
