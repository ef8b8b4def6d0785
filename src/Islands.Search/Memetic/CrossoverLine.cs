using Islands.Search.Annealing;

namespace Islands.Search.Memetic;

/// <summary>
/// A cut: a straight line through a page. A child takes the cells on one side from its first parent, and those on the
/// other side from its second. The line passes through (<paramref name="Row"/>, <paramref name="Column"/>), and
/// (<paramref name="Sine"/>, <paramref name="Cosine"/>) is the unit vector at a right angle to it.
/// </summary>
internal readonly record struct CrossoverLine(double Row, double Column, double Sine, double Cosine)
{
    /// <summary>A line at a random angle through this point.</summary>
    public static CrossoverLine Through((double Row, double Column) point, Rng rng)
    {
        double angle = rng.Fraction() * Math.Tau;
        var (sine, cosine) = Math.SinCos(angle);
        return new CrossoverLine(point.Row, point.Column, sine, cosine);
    }

    /// <summary>The centre of the cells that are not cut out.</summary>
    public static (double Row, double Column) CentreOf(Grid layout)
    {
        var cells = layout.Positions().Where(at => layout[at] != Cell.CutOut).ToList();
        return (cells.Average(at => at.Row), cells.Average(at => at.Column));
    }

    /// <summary>The distance from the line, in cells. It is negative on the first parent's side.</summary>
    public double SignedDistance(Position at) => Sine * (at.Row - Row) + Cosine * (at.Column - Column);

    public bool IsOnFirstSide(Position at) => SignedDistance(at) <= 0;

    /// <summary>
    /// The thesis's potential rating: the sum of each parent's local penalties on its own side. It estimates the
    /// child's penalty once the damage along the cut is repaired.
    /// </summary>
    public double PotentialRating(double[] firstPenalties, double[] secondPenalties, PaddedLayout padded)
    {
        double sum = 0;
        for (int row = 0; row < padded.Layout.Height; row++)
        {
            int rowStart = padded.CellAt(new Position(row, 0));
            for (int column = 0; column < padded.Layout.Width; column++)
            {
                int cell = rowStart + column;
                sum += IsOnFirstSide(new Position(row, column)) ? firstPenalties[cell] : secondPenalties[cell];
            }
        }

        return sum;
    }
}
