using System.Numerics;
using System.Text;
using SixLabors.Fonts;

namespace Islands.Rendering.Typesetting;

/// <summary>The shapes of a font's characters, as SVG path data or as polygons.</summary>
internal sealed class GlyphOutlines
{
    /// <summary>The font size at which shapes are traced. It is large enough for whole-number coordinates.</summary>
    public const int UnitsPerEm = 1000;

    /// <summary>A curve becomes this many straight lines, which is smooth even in a title.</summary>
    private const int LinesPerCurve = 12;

    private readonly TextOptions options;

    public GlyphOutlines(byte[] fontFile)
    {
        var family = new FontCollection().Add(new MemoryStream(fontFile));
        options = new TextOptions(family.CreateFont(UnitsPerEm))
        {
            KerningMode = KerningMode.None,
            ColorFontSupport = ColorFontSupport.None,
            HintingMode = HintingMode.None,
        };
    }

    /// <summary>
    /// A character as SVG path data, from the start of its baseline, at a font size of <see cref="UnitsPerEm"/>.
    /// </summary>
    public string PathOf(Rune character) => string.Concat(StepsOf(character).Select(step => step.ToSvg()));

    /// <summary>The same shape as closed polygons.</summary>
    public Point[][] ContoursOf(Rune character)
    {
        List<List<Vector2>> contours = [];
        foreach (var (command, points) in StepsOf(character))
        {
            if (command == 'M')
                contours.Add([]);
            if (points.Length > 1)
                contours[^1].AddRange(AlongCurve([contours[^1][^1], .. points]));
            else
                contours[^1].AddRange(points);
        }

        return [.. contours.Select(contour => contour.Select(point => new Point(point.X, point.Y)).ToArray())];
    }

    /// <summary>Points of a Bézier curve, after its start, by de Casteljau's repeated interpolation.</summary>
    private static IEnumerable<Vector2> AlongCurve(Vector2[] controlPoints)
    {
        for (int line = 1; line <= LinesPerCurve; line++)
        {
            float share = line / (float)LinesPerCurve;
            var points = controlPoints;
            while (points.Length > 1)
                points = [.. points.Zip(points.Skip(1), (from, to) => Vector2.Lerp(from, to, share))];
            yield return points[0];
        }
    }

    private IEnumerable<PathStep> StepsOf(Rune character)
    {
        // The library lays out whole lines and does not say where their baseline is. So an H is traced after the
        // character, and its lowest point gives the baseline.
        var tracer = new Tracer();
        TextRenderer.RenderTextTo(tracer, $"{character}H", options);
        var pointsOfH = tracer.Glyphs[^1].SelectMany(step => step.Points);
        float baseline = pointsOfH.Select(point => point.Y).DefaultIfEmpty().Max();

        var steps = tracer.Glyphs.SkipLast(1).SelectMany(glyph => glyph);
        Vector2 FromBaseline(Vector2 point) => point with { Y = point.Y - baseline };
        return steps.Select(step => step with { Points = Array.ConvertAll(step.Points, FromBaseline) });
    }

    /// <summary>One command of an SVG path, such as L for a line, with its points.</summary>
    private readonly record struct PathStep(char Command, Vector2[] Points)
    {
        public string ToSvg()
        {
            var pairs = Points.Select(point => $"{(int)MathF.Round(point.X)} {(int)MathF.Round(point.Y)}");
            return Command + string.Join(' ', pairs);
        }
    }

    /// <summary>Records the path of each glyph that the library draws.</summary>
    private sealed class Tracer : IGlyphRenderer
    {
        public List<List<PathStep>> Glyphs { get; } = [];

        public bool BeginGlyph(in FontRectangle bounds, in GlyphRendererParameters parameters)
        {
            Glyphs.Add([]);
            return true;
        }

        public void MoveTo(Vector2 point) => AddStep('M', [point]);

        public void LineTo(Vector2 point) => AddStep('L', [point]);

        public void QuadraticBezierTo(Vector2 secondControlPoint, Vector2 point) =>
            AddStep('Q', [secondControlPoint, point]);

        public void CubicBezierTo(Vector2 secondControlPoint, Vector2 thirdControlPoint, Vector2 point) =>
            AddStep('C', [secondControlPoint, thirdControlPoint, point]);

        public void EndFigure() => AddStep('Z', []);

        public TextDecorations EnabledDecorations() => TextDecorations.None;

        public void BeginFigure() { }

        public void EndGlyph() { }

        public void BeginText(in FontRectangle bounds) { }

        public void EndText() { }

        public void SetDecoration(TextDecorations textDecorations, Vector2 start, Vector2 end, float thickness) { }

        private void AddStep(char command, Vector2[] points) => Glyphs[^1].Add(new PathStep(command, points));
    }
}
