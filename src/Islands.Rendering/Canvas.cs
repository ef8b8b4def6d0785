using System.Text;
using Islands.Rendering.Images;
using Islands.Rendering.Typesetting;

namespace Islands.Rendering;

/// <summary>
/// What is painted on one sheet, independent of the file format. Places are in points from the sheet's top left
/// corner, and colours are 0xRRGGBB. Photos lie below the layers, and labels and banners above them.
/// </summary>
internal sealed record Canvas(double Width, double Height)
{
    public List<Photo> Photos { get; } = [];

    public List<Layer> Layers { get; } = [];

    public List<Label> Labels { get; } = [];

    public List<Banner> Banners { get; } = [];
}

/// <summary>Figures that are painted alike: stroked if there is a line width, and otherwise filled.</summary>
internal sealed record Layer(IEnumerable<Point[]> Figures, int Colour, double LineWidth = 0)
{
    public bool IsStroked => LineWidth > 0;
}

/// <summary>One line of text. <paramref name="Anchor"/> is the middle of its baseline.</summary>
internal sealed record Label(string Text, Point Anchor, double FontSize, int Colour)
{
    /// <summary>In points.</summary>
    public double WidthIn(Typeface face) => face.Width(Text) * FontSize;

    /// <summary>The X at which the text starts.</summary>
    public double LeftIn(Typeface face) => Anchor.X - WidthIn(face) / 2;

    /// <summary>The label as pieces that the font can set: each <see cref="StandIn"/>, and the text between.</summary>
    public IEnumerable<Label> RunsIn(Typeface face)
    {
        double AnchorOf(int start, int end) =>
            LeftIn(face) + (face.Width(Text.AsSpan(..start)) + face.Width(Text.AsSpan(start..end)) / 2) * FontSize;
        Label Piece(int start, int end) =>
            this with { Text = Text[start..end], Anchor = Anchor with { X = AnchorOf(start, end) } };

        int runStart = 0;
        for (int i = 0; i < Text.Length; i++)
        {
            if (char.IsSurrogate(Text[i]) || face.StandInFor(new Rune(Text[i])) is not { } standIn)
                continue;

            if (i > runStart)
                yield return Piece(runStart, i);
            var anchor = new Point(AnchorOf(i, i + 1), Anchor.Y - standIn.Rise * FontSize);
            yield return new Label($"{standIn.Character}", anchor, StandIn.Scale * FontSize, Colour);
            runStart = i + 1;
        }

        if (runStart == 0)
            yield return this;
        else if (runStart < Text.Length)
            yield return Piece(runStart, Text.Length);
    }
}

/// <summary>A label that continues from one sheet of a poster to the next, and is clipped to a box on each.</summary>
internal sealed record Banner(Label Label, Box Visible);

/// <summary>A PNG or JPEG file that fills <paramref name="Box"/>, clipped to <paramref name="Visible"/>.</summary>
internal sealed record Photo(PictureFile File, Box Box, Box[] Visible)
{
    /// <summary>The uncropped file of a CMYK picture, for formats that can hold it. The other file is RGB.</summary>
    public PictureFile? CmykOriginal { get; init; }
}
