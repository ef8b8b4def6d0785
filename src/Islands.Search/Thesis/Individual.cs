namespace Islands.Search.Thesis;

/// <summary>
/// A mask with its arrows spelled out, as the thesis represents it, in the cell numbering of a
/// <see cref="Annealing.PaddedLayout"/>.
/// </summary>
internal sealed class Individual(Cell[] cells)
{
    public Cell[] Cells { get; } = cells;

    /// <summary>The penalty, which the thesis calls the rating. Lower is better.</summary>
    public double Rating { get; set; }

    /// <summary>Each cell's share of the rating. It is computed on demand, and null until then.</summary>
    public double[]? LocalRatings { get; set; }

    /// <summary>A copy of the cells and the rating, without the local ratings.</summary>
    public Individual Copy() => new((Cell[])Cells.Clone()) { Rating = Rating };

    /// <summary>The Hamming distance: the number of cells in which the two masks differ.</summary>
    public int DistanceTo(Individual other)
    {
        int distance = 0;
        for (int cell = 0; cell < Cells.Length; cell++)
            distance += Cells[cell] == other.Cells[cell] ? 0 : 1;
        return distance;
    }
}
