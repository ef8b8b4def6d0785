using System.Numerics;
using System.Text;
using SixLabors.Fonts;

namespace Islands.Rendering.Typesetting;

/// <summary>The shapes of a font's characters.</summary>
internal sealed class GlyphOutlines(byte[] file)
{
    public const int UnitsPerSize = 1000;

    private readonly TextOptions options = new(new FontCollection().Add(new MemoryStream(file)).CreateFont(UnitsPerSize))
    {
        KerningMode = KerningMode.None,
        ColorFontSupport = ColorFontSupport.None,
        HintingMode = HintingMode.None,
    };

    /// <summary>As SVG path data, from the start of its baseline, in a font size of <see cref="UnitsPerSize"/>.</summary>
    public string Of(Rune character)
    {
        // The library lays out whole lines and does not say where their baseline is, so an H comes along to stand on it.
        var tracer = new Tracer();
        TextRenderer.RenderTextTo(tracer, $"{character}H", options);
        float baseline = tracer.Glyphs[^1].SelectMany(step => step.Points).Select(point => point.Y).DefaultIfEmpty().Max();
        return string.Concat(tracer.Glyphs.SkipLast(1).SelectMany(steps => steps).Select(step =>
            step.Command + string.Join(
                ' ', step.Points.Select(point => $"{(int)MathF.Round(point.X)} {(int)MathF.Round(point.Y - baseline)}"))));
    }

    private sealed class Tracer : IGlyphRenderer
    {
        public List<List<(char Command, Vector2[] Points)>> Glyphs { get; } = [];

        public bool BeginGlyph(in FontRectangle bounds, in GlyphRendererParameters parameters)
        {
            Glyphs.Add([]);
            return true;
        }

        public void MoveTo(Vector2 point) => Glyphs[^1].Add(('M', [point]));

        public void LineTo(Vector2 point) => Glyphs[^1].Add(('L', [point]));

        public void QuadraticBezierTo(Vector2 secondControlPoint, Vector2 point) =>
            Glyphs[^1].Add(('Q', [secondControlPoint, point]));

        public void CubicBezierTo(Vector2 secondControlPoint, Vector2 thirdControlPoint, Vector2 point) =>
            Glyphs[^1].Add(('C', [secondControlPoint, thirdControlPoint, point]));

        public void EndFigure() => Glyphs[^1].Add(('Z', []));

        public TextDecorations EnabledDecorations() => TextDecorations.None;

        public void BeginFigure() { }

        public void EndGlyph() { }

        public void BeginText(in FontRectangle bounds) { }

        public void EndText() { }

        public void SetDecoration(TextDecorations textDecorations, Vector2 start, Vector2 end, float thickness) { }
    }
}
