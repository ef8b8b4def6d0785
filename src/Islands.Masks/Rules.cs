using System.Collections.Immutable;

namespace Islands.Masks;

/// <summary>A house style: the penalties and the hard limits. The defaults are the thesis's.</summary>
public sealed record Rules
{
    /// <summary>The entries in a row of <see cref="Clusters"/>, one for each step of compactness.</summary>
    internal const int CompactnessSteps = 3;

    /// <summary>An excess is rounded to this many decimals, so that a rounding error is no breach.</summary>
    private const int ExcessDecimals = 6;

    public static Rules SingleClues { get; } = new();

    public static Rules DoubleClues { get; } = new() { ClueCells = Cells("1 2 3 5 12 15 23 35") };

    /// <summary>The default penalties with no limit at all, for judging a mask of unknown origin.</summary>
    public static Rules Unlimited { get; } = new()
    {
        ClueCells =
        [
            .. Enumerable.Range(1, Cell.ArrowSets - 1)
                .Select(code => new Cell((byte)code))
                .Where(cell => cell.IsWellFormed),
        ],
    };

    /// <summary>The penalty for a letter that is in no word.</summary>
    public double Uncovered { get; init; } = 1500;

    /// <summary>The penalty for a letter that is in two words of the same direction.</summary>
    public double Overlapped { get; init; } = 600;

    /// <summary>The penalty for a letter in one word that has no letter beside it in the other direction.</summary>
    public double OnceEnclosed { get; init; } = 75;

    /// <summary>The penalty for a letter in one word that has a letter beside it in the other direction.</summary>
    public double OnceOpen { get; init; } = 200;

    /// <summary>The penalty for a letter that is in one word across and one word down.</summary>
    public double Crossed { get; init; }

    /// <summary>The penalty for a word of length 0, 1, 2 and so on.</summary>
    public ImmutableArray<double> WordLengths { get; init; } =
        [1800, 1500, 650, 100, 10, 0, 0, 30, 50, 150, 250, 400, 550, 750, 1000, 1300];

    /// <summary>Added for each letter by which a word exceeds the last of the <see cref="WordLengths"/>.</summary>
    public double PerFurtherLetter { get; init; } = 300;

    /// <summary>A crossing is long when both its words have more letters than this.</summary>
    public int LongCrossingOver { get; init; } = 6;

    /// <summary>A long crossing costs this times the product of its words' lengths.</summary>
    public double LongCrossingFactor { get; init; } = 1;

    /// <summary>The penalty for a word that starts right after another letter.</summary>
    public double OpenStart { get; init; } = 2000;

    /// <summary>The penalty for a letter that has only one letter next to it and is not a border cell.</summary>
    public double DeadEnd { get; init; } = 400;

    /// <summary>
    /// One row for each cluster size from 1, with the penalties for size − extent of 0, 1, and 2 or more.
    /// </summary>
    public ImmutableArray<ImmutableArray<double>> Clusters { get; init; } =
    [
        [0, 0, 0],
        [150, 150, 150],
        [320, 288, 288],
        [670, 603, 542],
        [980, 882, 794],
        [1300, 1170, 1053],
        [2000, 1800, 1620],
    ];

    /// <summary>Added for each cell by which a cluster exceeds the last row of <see cref="Clusters"/>.</summary>
    public double PerFurtherClusterCell { get; init; } = 700;

    /// <summary>
    /// The penalty for every clue cell, on top of its cluster's. The thesis has none; it rewards double cells.
    /// </summary>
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

    /// <summary>The shares that a search keeps a page close to. They are not part of the penalty.</summary>
    internal Mix? Mix { get; init; }

    /// <summary>
    /// An extra penalty for each letter, by its <see cref="CrossingTable"/> index. Only a search with words sets this,
    /// for its own use.
    /// </summary>
    internal double[]? PerCrossing { get; init; }

    public double WordPenalty(int length) =>
        length < WordLengths.Length
            ? WordLengths[length]
            : WordLengths[^1] + PerFurtherLetter * (length - WordLengths.Length + 1);

    /// <summary>The penalty for a cluster. Its extent is the longer side of the rectangle around it.</summary>
    public double ClusterPenalty(int size, int extent)
    {
        var row = Clusters[Math.Min(size, Clusters.Length) - 1];
        int compactness = Math.Clamp(size - extent, 0, CompactnessSteps - 1);
        int furtherCells = Math.Max(0, size - Clusters.Length);
        return row[compactness] + PerFurtherClusterCell * furtherCells;
    }

    /// <summary>How far a number of double cells lies over (positive) or under the largest share.</summary>
    public double DoubleExcess(int doubleCells, int clueCells) =>
        Math.Round(doubleCells - LargestDoubleShare * clueCells, ExcessDecimals);

    /// <summary>How far a number of clue cells lies over (positive) or under the largest share.</summary>
    internal double ClueExcess(int clueCells, int cells) =>
        Math.Round(clueCells - LargestClueShare * cells, ExcessDecimals);

    internal bool AllowsWordLength(int length) =>
        length >= ShortestWord && (LongestWord is null || length <= LongestWord);

    /// <summary>These rules, also allowing every kind of clue cell that the grid holds.</summary>
    public Rules AllowingCluesOf(Grid grid)
    {
        var cluesOfGrid = Unlimited.ClueCells.Where(cell => grid.Codes.Contains(cell.Code));
        return this with { ClueCells = [.. ClueCells.Union(cluesOfGrid)] };
    }

    /// <summary>Cells from their names in a mask file, separated by spaces.</summary>
    internal static ImmutableArray<Cell> Cells(string names) =>
        [.. names.Split(' ').Select(name => Cell.Parse(name)!.Value)];
}
