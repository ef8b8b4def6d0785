using Islands.Puzzles.Lists;
using Islands.Search.Annealing;

namespace Islands.Search.Memetic;

/// <summary>A straight line through a page, along which two masks are crossed.</summary>
internal readonly record struct CrossoverLine(double Row, double Column, double Sine, double Cosine)
{
    /// <summary>A line at a random angle through this point.</summary>
    public static CrossoverLine Through((double Row, double Column) point, Rng rng)
    {
        var (sine, cosine) = Math.SinCos(rng.Fraction() * Math.Tau);
        return new CrossoverLine(point.Row, point.Column, sine, cosine);
    }

    /// <summary>The centre of the cells that are not cut out.</summary>
    public static (double Row, double Column) CentreOf(Grid layout)
    {
        var cells = layout.Positions().Where(at => layout[at] != Cell.CutOut).ToList();
        return (cells.Average(at => at.Row), cells.Average(at => at.Column));
    }

    public double Offset(Position at) => Sine * (at.Row - Row) + Cosine * (at.Column - Column);

    public bool TakesFirst(Position at) => Offset(at) <= 0;

    /// <summary>
    /// The thesis's potential rating: each parent's local penalties on its own side, with the seam taken as mended.
    /// </summary>
    public double Potential(double[] first, double[] second, PaddedLayout padded)
    {
        double sum = 0;
        for (int row = 0; row < padded.Layout.Height; row++)
        {
            for (int column = 0, cell = padded.CellAt(new(row, 0)); column < padded.Layout.Width; column++, cell++)
                sum += TakesFirst(new Position(row, column)) ? first[cell] : second[cell];
        }

        return sum;
    }
}
