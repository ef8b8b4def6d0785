using System.Collections.Immutable;

namespace Islands.Masks;

/// <summary>A house style: the penalties and the hard limits. The defaults are the thesis's.</summary>
public sealed record Rules
{
    public static Rules SingleClues { get; } = new();

    public static Rules DoubleClues { get; } = new() { ClueCells = Cells("1 2 3 5 12 15 23 35") };

    /// <summary>The default penalties with no limit at all, for judging a mask of unknown origin.</summary>
    public static Rules Unlimited { get; } = new()
    {
        ClueCells = [.. Enumerable.Range(1, 63).Select(code => new Cell((byte)code)).Where(cell => cell.IsWellFormed)],
    };

    public double Uncovered { get; init; } = 1500;

    public double Overlapped { get; init; } = 600;

    public double OnceEnclosed { get; init; } = 75;

    public double OnceOpen { get; init; } = 200;

    public double Crossed { get; init; }

    /// <summary>The penalty for a word of length 0, 1, 2 and so on.</summary>
    public ImmutableArray<double> WordLengths { get; init; } =
        [1800, 1500, 650, 100, 10, 0, 0, 30, 50, 150, 250, 400, 550, 750, 1000, 1300];

    public double PerFurtherLetter { get; init; } = 300;

    /// <summary>A crossing is long when both its words have more letters than this.</summary>
    public int LongCrossingOver { get; init; } = 6;

    public double LongCrossingFactor { get; init; } = 1;

    public double OpenStart { get; init; } = 2000;

    public double DeadEnd { get; init; } = 400;

    /// <summary>One row for each cluster size from 1, with the penalties for size − extent of 0, 1, and 2 or more.</summary>
    public ImmutableArray<ImmutableArray<double>> Clusters { get; init; } =
        [[0, 0, 0], [150, 150, 150], [320, 288, 288], [670, 603, 542], [980, 882, 794], [1300, 1170, 1053], [2000, 1800, 1620]];

    public double PerFurtherClusterCell { get; init; } = 700;

    /// <summary>For every clue cell, on top of its cluster's penalty. The thesis has none; it makes double cells pay.</summary>
    public double PerClueCell { get; init; }

    /// <summary>The clue cells a mask may use.</summary>
    public ImmutableArray<Cell> ClueCells { get; init; } = Cells("1 2 3 4 5 6");

    public int ShortestWord { get; init; } = 2;

    public int? LongestWord { get; init; }

    /// <summary>The largest cluster size, where border cells count as a half.</summary>
    public int? LargestCluster { get; init; }

    /// <summary>The largest share of clue cells that are double, from 0 to 1.</summary>
    public double LargestDoubleShare { get; init; } = 1;

    /// <summary>The most clue cells in one of the <see cref="Scoring.Chains"/>.</summary>
    internal int? LongestChain { get; init; }

    /// <summary>The largest share of cells that are clue cells, from 0 to 1.</summary>
    internal double LargestClueShare { get; init; } = 1;

    /// <summary>The most uncrossed letters in a row within a word.</summary>
    internal int? LongestUncrossed { get; init; }

    /// <summary>What a search holds a page to. It is no part of the penalty.</summary>
    internal Mix? Mix { get; init; }

    /// <summary>
    /// For each letter, by its <see cref="CrossingTable"/> index. Only a search with words sets this, for its own use.
    /// </summary>
    internal double[]? PerCrossing { get; init; }

    public double WordPenalty(int length) =>
        length < WordLengths.Length
            ? WordLengths[length]
            : WordLengths[^1] + PerFurtherLetter * (length - WordLengths.Length + 1);

    public double ClusterPenalty(int size, int extent) =>
        Clusters[Math.Min(size, Clusters.Length) - 1][Math.Clamp(size - extent, 0, 2)]
        + PerFurtherClusterCell * Math.Max(0, size - Clusters.Length);

    /// <summary>How far a number of double cells lies over (positive) or under the largest share.</summary>
    public double DoubleExcess(int doubleCells, int clueCells) => Math.Round(doubleCells - LargestDoubleShare * clueCells, 6);

    /// <summary>How far a number of clue cells lies over (positive) or under the largest share.</summary>
    internal double ClueExcess(int clueCells, int cells) => Math.Round(clueCells - LargestClueShare * cells, 6);

    /// <summary>These rules, also allowing every kind of clue cell that the grid holds.</summary>
    public Rules AllowingCluesOf(Grid grid) =>
        this with { ClueCells = [.. ClueCells.Union(Unlimited.ClueCells.Where(cell => grid.Codes.Contains(cell.Code)))] };

    internal static ImmutableArray<Cell> Cells(string names) => [.. names.Split(' ').Select(name => Cell.Parse(name)!.Value)];
}
