namespace Islands.Masks;

/// <summary>The tables of the thesis's appendix B, summed over a set of masks.</summary>
public sealed class MaskStatistics(IReadOnlyList<Score> scores)
{
    public int Masks => scores.Count;

    public int Cells { get; } = scores.Sum(score => score.Cells);

    public int DeadEnds { get; } = scores.Sum(score => score.DeadEnds);

    public IReadOnlyDictionary<Coverage, int> Letters { get; } = Sum(scores.Select(score => score.Letters));

    public IReadOnlyDictionary<int, int> WordLengths { get; } = Sum(scores.Select(score => score.WordLengths));

    public double MeanPenalty => scores.Average(score => score.Penalty);

    /// <summary>The share of letters that are in two words.</summary>
    public double CrossedShare => Letters.GetValueOrDefault(Coverage.Crossed) / Math.Max(1.0, Letters.Values.Sum());

    /// <summary>The share of clue cells that are double.</summary>
    public double DoubleShare =>
        scores.Sum(score => score.DoubleCells) / Math.Max(1.0, scores.Sum(score => score.ClueCells));

    internal double ClueShare => scores.Sum(score => score.ClueCells) / (double)Cells;

    internal int LongestUncrossed => scores.Max(score => score.LongestUncrossed);

    public double ShareOfLength(int length) =>
        WordLengths.GetValueOrDefault(length) / Math.Max(1.0, WordLengths.Values.Sum());

    public double Points(PenaltyPart part) => scores.Sum(score => score.Parts[part]);

    /// <summary>The total variation distance between two distributions of word lengths: 0 (the same) to 1.</summary>
    public double LengthDistanceTo(MaskStatistics other) =>
        WordLengths.Keys
            .Union(other.WordLengths.Keys)
            .Sum(length => Math.Abs(ShareOfLength(length) - other.ShareOfLength(length))) / 2;

    /// <summary>
    /// For masks of one size: for each kind of cell that occurs, the share of masks that have it at each position
    /// (the thesis's figure 3.11).
    /// </summary>
    public static IReadOnlyList<(Cell Kind, double[] Shares)> Frequencies(IReadOnlyList<Grid> masks)
    {
        Dictionary<Cell, int[]> counts = [];
        foreach (var mask in masks)
        {
            foreach (var at in mask.Positions())
            {
                if (!counts.TryGetValue(mask[at], out int[]? ofKind))
                {
                    ofKind = new int[mask.Bounds.Size];
                    counts[mask[at]] = ofKind;
                }

                ofKind[mask.IndexOf(at)]++;
            }
        }

        double[] SharesOf(Cell kind) => Array.ConvertAll(counts[kind], count => count / (double)masks.Count);
        var kinds = counts.Keys.OrderBy(kind => kind.IsDouble).ThenBy(kind => kind.ToString(), StringComparer.Ordinal);
        return [.. kinds.Select(kind => (kind, SharesOf(kind)))];
    }

    private static SortedDictionary<T, int> Sum<T>(IEnumerable<IReadOnlyDictionary<T, int>> tables)
        where T : notnull
    {
        SortedDictionary<T, int> totals = [];
        foreach (var table in tables)
        {
            foreach (var (key, count) in table)
                totals[key] = totals.GetValueOrDefault(key) + count;
        }

        return totals;
    }
}
