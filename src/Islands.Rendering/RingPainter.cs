using Islands.Puzzles.Ipuz;

namespace Islands.Rendering;

/// <summary>
/// Paints a ring in each circled cell, and a ring and a number in each cell of the solution word. That ring is open at
/// the lower right, where the number stands.
/// </summary>
internal sealed class RingPainter(
    SolutionWord? solution, Dictionary<Position, CellLook> looks, CellShades shades, Typeface face)
{
    /// <summary>In cell sizes.</summary>
    private const double Radius = 0.45;

    /// <summary>Where a ring starts, clockwise from three o'clock, in multiples of pi.</summary>
    private const double StartAngle = 0.42;

    /// <summary>Where an open ring ends, measured like <see cref="StartAngle"/>.</summary>
    private const double OpenEndAngle = 2.08;

    /// <summary>Where a closed ring ends, after a full turn.</summary>
    private const double ClosedEndAngle = StartAngle + 2;

    /// <summary>A ring is drawn as this many straight lines. More would be smoother, and make larger files.</summary>
    private const int Segments = 48;

    /// <summary>A ring's line is as wide as the cell size divided by this: thinner than the grid's.</summary>
    private const double LineDivisor = 80;

    private readonly Dictionary<Position, int> numbers = RunNumbers.CountedFromOne(solution?.Cells.Distinct() ?? []);

    public void Paint(Canvas canvas, PageGeometry page, Area area)
    {
        if (numbers.Count == 0 && looks.Count == 0)
            return;

        var ringed = area.Positions().Where(HasRing).ToList();
        foreach (var cells in ringed.GroupBy(shades.InkAt))
            canvas.Layers.Add(new Layer(cells.Select(at => Ring(page, at)), cells.Key, page.CellSize / LineDivisor));
        foreach (var at in ringed.Where(numbers.ContainsKey).OrderBy(at => numbers[at]))
            canvas.Labels.Add(page.NumberIn(at, numbers[at], face) with { Colour = shades.InkAt(at) });
    }

    private bool HasRing(Position at) => numbers.ContainsKey(at) || looks.GetValueOrDefault(at)?.IsCircled == true;

    private Point[] Ring(PageGeometry page, Position at)
    {
        var centre = page.BoxOf(at).Centre;
        double endAngle = numbers.ContainsKey(at) ? OpenEndAngle : ClosedEndAngle;
        var points = new Point[Segments + 1];
        for (int i = 0; i <= Segments; i++)
        {
            double angle = double.Lerp(StartAngle, endAngle, i / (double)Segments);
            points[i] = centre + new Point(double.CosPi(angle), double.SinPi(angle)) * (Radius * page.CellSize);
        }

        return points;
    }
}
