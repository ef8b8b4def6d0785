using System.Runtime.CompilerServices;

namespace Islands.Search.Annealing;

/// <summary>The rules as integer tables, for a pattern in which every run of two or more letters is a word.</summary>
internal sealed class PenaltyTables
{
    /// <summary>No cluster inside a neighbourhood is larger.</summary>
    private const int TabledClusterSizes = 37;

    /// <summary>The lookahead asks for runs this long even on a tiny page.</summary>
    private const int FewestRunLengths = 32;

    /// <summary>A pattern that freezes around breaches is hard to cure afterwards, so they are dear from the start.</summary>
    private const int DefectsPerBreach = 2;

    private readonly UncheckedArray<Tally> clusters = new(TabledClusterSizes * 3);

    public PenaltyTables(Rules rules, int longestRun)
    {
        Rules = rules;
        Runs = new(Math.Max(longestRun + 1, FewestRunLengths));
        Runs[1] = Tally.Of(rules.OnceEnclosed - rules.Crossed);
        for (int length = 2; length < Runs.Length; length++)
        {
            // A breach for each letter too many, so that the search sees the way down from a very long word.
            int breaches = (length < rules.ShortestWord ? 1 : 0) + Math.Max(0, length - (rules.LongestWord ?? length));
            Runs[length] = Tally.Of(rules.WordPenalty(length), DefectsPerBreach * breaches);
        }

        for (int i = 3; i < clusters.Length; i++)
            clusters[i] = UntabledCluster(i / 3, i / 3 - i % 3);

        Letter = Tally.Of(rules.Crossed).Penalty;
        LetterOverClue = Letter - Tally.Of(rules.PerClueCell).Penalty;
        LoneLetter = Tally.Of(rules.Uncovered - 2 * rules.OnceEnclosed + rules.Crossed, defects: 1);
        DeadEnd = Tally.Of(rules.DeadEnd).Penalty;
        LongCrossing = Tally.Of(rules.LongCrossingFactor).Penalty;
        Crossings = rules.PerCrossing is { } prices ? Array.ConvertAll(prices, points => (int)Tally.Of(points).Penalty) : null;
        LongOver = Math.Max(1, rules.LongCrossingOver);
        AllowsStraightDouble = rules.ClueCells.Contains(Cell.Parse("12")!.Value) && rules.LargestDoubleShare > 0;
        LimitsDoubles = rules.LargestDoubleShare is > 0 and < 1 && rules.ClueCells.Any(cell => cell.IsDouble);
        LimitsShares = LimitsDoubles || rules.LargestClueShare < 1;
        Scale = ScaleOf(rules) * Tally.PerPoint;
    }

    public static Tally Breach => new(0, DefectsPerBreach);

    public Rules Rules { get; }

    /// <summary>By length. A run of one letter stands for that letter's being enclosed.</summary>
    public UncheckedArray<Tally> Runs { get; }

    public bool LimitsWords => Rules.ShortestWord > 2 || Rules.LongestWord is not null;

    public bool LimitsStreaks => (Rules.LongestChain ?? Rules.LongestUncrossed) is not null;

    public bool LimitsDoubles { get; }

    public bool LimitsShares { get; }

    public long Letter { get; }

    /// <summary>What a cell costs as a letter less what it costs as a clue cell, its runs and its cluster aside.</summary>
    public long LetterOverClue { get; }

    /// <summary>What a letter with no letter beside it costs on top of its two runs.</summary>
    public Tally LoneLetter { get; }

    public long DeadEnd { get; }

    public long LongCrossing { get; }

    /// <summary>A symmetric <see cref="CrossingTable"/>, in a search with words.</summary>
    public int[]? Crossings { get; }

    public int LongOver { get; }

    /// <summary>Whether one clue cell may serve both the run to its right and the run below it.</summary>
    public bool AllowsStraightDouble { get; }

    /// <summary>What one point of the default rules is worth in these. Temperatures and weights follow it.</summary>
    public double Scale { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Tally Cluster(int halves, int extent)
    {
        int size = (halves + 1) >> 1;
        return size < TabledClusterSizes ? clusters[size * 3 + Math.Clamp(size - extent, 0, 2)] : UntabledCluster(size, extent);
    }

    /// <summary>What one point of the default rules is worth in these, in points.</summary>
    public static double ScaleOf(Rules rules) => Math.Max(Steepness(rules), 0.1) / Steepness(Rules.SingleClues);

    /// <summary>The penalties that good masks trade against one another, weighted by how much each one steers.</summary>
    private static double Steepness(Rules rules)
    {
        double bestWord = Enumerable.Range(2, 10).Min(rules.WordPenalty);
        double otherWords = Enumerable.Range(2, 8).Average(length => rules.WordPenalty(length) - bestWord);
        return 2 * Math.Abs(rules.OnceEnclosed - rules.Crossed) + rules.ClusterPenalty(2, 2) + otherWords + rules.DeadEnd / 4;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Tally UntabledCluster(int size, int extent) =>
        Tally.Of(Rules.ClusterPenalty(size, extent), DefectsPerBreach * Math.Max(0, size - (Rules.LargestCluster ?? size)));
}
