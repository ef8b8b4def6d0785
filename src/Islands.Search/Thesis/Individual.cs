namespace Islands.Search.Thesis;

/// <summary>
/// A mask with its arrows spelled out, as the thesis represents it, in the cell numbering of a
/// <see cref="Annealing.PaddedLayout"/>.
/// </summary>
internal sealed class Individual(Cell[] cells)
{
    public Cell[] Cells { get; } = cells;

    /// <summary>The penalty; lower is better.</summary>
    public double Rating { get; set; }

    /// <summary>Each cell's share of the rating, or null until it is asked for.</summary>
    public double[]? LocalRatings { get; set; }

    public Individual Copy() => new((Cell[])Cells.Clone()) { Rating = Rating };

    /// <summary>The Hamming distance.</summary>
    public int DistanceTo(Individual other)
    {
        int distance = 0;
        for (int cell = 0; cell < Cells.Length; cell++)
            distance += Cells[cell] == other.Cells[cell] ? 0 : 1;
        return distance;
    }
}
