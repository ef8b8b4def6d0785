namespace Islands.Rendering;

/// <summary>
/// Marks each cell of the solution word with a ring and a number. The ring is open at the lower right, where the number
/// stands.
/// </summary>
internal static class SolutionRings
{
    /// <summary>In cell sizes.</summary>
    private const double Radius = 0.45;

    /// <summary>Where a ring starts, clockwise from three o'clock, in multiples of pi.</summary>
    private const double StartAngle = 0.42;

    /// <summary>Where a ring ends, measured like <see cref="StartAngle"/>.</summary>
    private const double EndAngle = 2.08;

    /// <summary>A ring is drawn as this many straight lines. More would be smoother, and make larger files.</summary>
    private const int Segments = 48;

    /// <summary>A ring's line is as wide as the cell size divided by this.</summary>
    private const double LineDivisor = 60;

    private const int Grey = 0x808080;

    public static void Paint(Canvas canvas, PageGeometry page, Area area, SolutionWord? solution, Typeface face)
    {
        if (solution is null)
            return;

        List<Point[]> rings = [];
        foreach (var (index, at) in solution.Cells.Index())
        {
            if (!area.Contains(at))
                continue;

            rings.Add(Ring(page.BoxOf(at).Centre, Radius * page.CellSize));
            canvas.Labels.Add(page.NumberIn(at, index + 1, face));
        }

        canvas.Layers.Add(new Layer(rings, Grey, page.CellSize / LineDivisor));
    }

    private static Point[] Ring(Point centre, double radius)
    {
        var points = new Point[Segments + 1];
        for (int i = 0; i <= Segments; i++)
        {
            double angle = double.Lerp(StartAngle, EndAngle, i / (double)Segments);
            points[i] = centre + new Point(double.CosPi(angle), double.SinPi(angle)) * radius;
        }

        return points;
    }
}
