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

    public Box Shrink(double margin) => new(Left + margin, Top + margin, Width - 2 * margin, Height - 2 * margin);
}

/// <summary>Figures that are painted alike: filled, or stroked if there is a line width. Colours are 0xRRGGBB.</summary>
internal sealed record Layer(IEnumerable<Point[]> Figures, int Colour, double LineWidth = 0);

/// <summary>One line of text, centred on a point of its baseline.</summary>
internal sealed record Label(string Text, Point Foot, double Size, int Colour);

/// <summary>A page in points from its top left corner, ready to be written in any format.</summary>
public sealed class Drawing
{
    private readonly List<string> warnings = [];

    internal Drawing(double width, double height) => (Width, Height) = (width, height);

    internal double Width { get; }

    internal double Height { get; }

    internal List<Layer> Layers { get; } = [];

    internal List<Label> Labels { get; } = [];

    /// <summary>What could not be drawn as it was given.</summary>
    public IReadOnlyList<string> Warnings => warnings;

    public byte[] ToSvg() => SvgWriter.Write(this);

    public byte[] ToPdf() => PdfWriter.Write(this);

    internal void Warn(string warning) => warnings.Add(warning);
}
