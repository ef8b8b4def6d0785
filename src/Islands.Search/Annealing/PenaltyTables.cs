using System.Runtime.CompilerServices;

namespace Islands.Search.Annealing;

/// <summary>
/// The rules as integer tables in the units of a <see cref="Tally"/>, for a pattern in which every run of two or more
/// letters is a word. A breach of one of the rules' limits counts as defects.
/// </summary>
internal sealed class PenaltyTables
{
    /// <summary>A cluster's size is added up in halves of a cell, because a border cell counts as a half.</summary>
    public const int HalvesPerCell = 2;

    /// <summary>The largest cluster in the table, in cells. No larger one fits inside a neighbourhood's rim.</summary>
    private const int LargestTabledCluster = 6 * 6;

    /// <summary>
    /// The rules tell three shapes of cluster apart: a size minus extent of 0, of 1, and of 2 or more.
    /// </summary>
    private const int ClusterShapes = 3;

    /// <summary>
    /// A breach counts as this many defects, so that it is expensive from the start. A pattern that has frozen around
    /// breaches is hard to repair.
    /// </summary>
    private const int DefectsPerBreach = 2;

    /// <summary>
    /// The least steepness that rules are given, in points, so that flat rules still get a temperature.
    /// </summary>
    private const double LeastSteepness = 0.1;

    /// <summary>The steepness looks for the cheapest word among this many lengths, from 2 to 11 letters.</summary>
    private const int CheapestWordLengthCount = 10;

    /// <summary>The steepness averages the word penalty over this many lengths, from 2 to 9 letters.</summary>
    private const int CommonWordLengthCount = 8;

    /// <summary>How much the penalty of an uncrossed letter counts in the steepness.</summary>
    private const double UncrossedLetterWeight = 2;

    /// <summary>How much the penalty of a dead end counts in the steepness.</summary>
    private const double DeadEndWeight = 0.25;

    /// <summary>The cost of each cluster, by size and then by shape.</summary>
    private readonly UncheckedArray<Tally> clusters;

    public PenaltyTables(Rules rules, int longestRun)
    {
        Rules = rules;
        Runs = TabulateRuns(rules, longestRun);
        clusters = TabulateClusters(rules);
        LoneClue = Cluster(HalvesPerCell, extent: 1);
        CluePair = Cluster(2 * HalvesPerCell, extent: 2);

        Letter = Tally.Of(rules.Crossed).Penalty;
        LetterOverClue = Letter - Tally.Of(rules.PerClueCell).Penalty;
        LoneLetter = Tally.Of(rules.Uncovered - 2 * rules.OnceEnclosed + rules.Crossed, defects: 1);
        DeadEnd = Tally.Of(rules.DeadEnd).Penalty;
        LongCrossingFactor = Tally.Of(rules.LongCrossingFactor).Penalty;
        LongCrossingOver = Math.Max(1, rules.LongCrossingOver);
        if (rules.PerCrossing is { } prices)
            CrossingPrices = Array.ConvertAll(prices, points => (int)Tally.Of(points).Penalty);

        var straightDouble = Cell.Parse("12")!.Value;
        AllowsStraightDouble = rules.ClueCells.Contains(straightDouble) && rules.LargestDoubleShare > 0;
        LimitsDoubles = rules.LargestDoubleShare is > 0 and < 1 && rules.ClueCells.Any(cell => cell.IsDouble);
        LimitsShares = LimitsDoubles || rules.LargestClueShare < 1;
        Scale = ScaleOf(rules) * Tally.PerPoint;
    }

    /// <summary>The cost of one breach of a limit.</summary>
    public static Tally Breach => new(0, DefectsPerBreach);

    public Rules Rules { get; }

    /// <summary>The cost of a run, by length. A run of one letter stands for that letter's being enclosed.</summary>
    public UncheckedArray<Tally> Runs { get; }

    /// <summary>The cost of a cluster of one clue cell.</summary>
    public Tally LoneClue { get; }

    /// <summary>The cost of a cluster of two inland clue cells.</summary>
    public Tally CluePair { get; }

    public bool LimitsWordLengths => Rules.ShortestWord > Pattern.ShortestWord || Rules.LongestWord is not null;

    public bool LimitsStreaks => Rules.LongestChain is not null || Rules.LongestUncrossed is not null;

    /// <summary>Whether double cells are allowed, but only up to a share of the clue cells.</summary>
    public bool LimitsDoubles { get; }

    /// <summary>Whether the share of double cells or the share of clue cells is limited.</summary>
    public bool LimitsShares { get; }

    /// <summary>What every letter costs.</summary>
    public long Letter { get; }

    /// <summary>What a cell costs as a letter minus what it costs as a clue cell, without runs and clusters.</summary>
    public long LetterOverClue { get; }

    /// <summary>What a letter with no letter beside it costs on top of its two runs.</summary>
    public Tally LoneLetter { get; }

    public long DeadEnd { get; }

    /// <summary>A crossing of two long words costs this times the product of their lengths.</summary>
    public long LongCrossingFactor { get; }

    /// <summary>A word counts as long if it has more letters than this.</summary>
    public int LongCrossingOver { get; }

    /// <summary>A symmetric <see cref="CrossingTable"/> of prices, in a search with words.</summary>
    public int[]? CrossingPrices { get; }

    /// <summary>Whether one clue cell may serve both the run to its right and the run below it.</summary>
    public bool AllowsStraightDouble { get; }

    /// <summary>
    /// What one point of the default rules is worth in these tables. Temperatures and prices follow it.
    /// </summary>
    public double Scale { get; }

    /// <summary>What one point of the default rules is worth in these rules, in points.</summary>
    public static double ScaleOf(Rules rules) =>
        Math.Max(Steepness(rules), LeastSteepness) / Steepness(Rules.SingleClues);

    /// <summary>The cost of a cluster.</summary>
    /// <param name="halves">Its size in halves of a cell.</param>
    /// <param name="extent">The longer side of its bounding box.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Tally Cluster(int halves, int extent)
    {
        // Halves the count and rounds up.
        int size = (halves + 1) >> 1;
        if (size > LargestTabledCluster)
            return ComputeCluster(Rules, size, extent);
        int shape = Math.Clamp(size - extent, 0, ClusterShapes - 1);
        return clusters[size * ClusterShapes + shape];
    }

    /// <summary>
    /// The sum of the penalties that good masks trade against one another, weighted by their influence.
    /// </summary>
    private static double Steepness(Rules rules)
    {
        double cheapestWord = Enumerable.Range(Pattern.ShortestWord, CheapestWordLengthCount).Min(rules.WordPenalty);
        double averageWord = Enumerable.Range(Pattern.ShortestWord, CommonWordLengthCount)
            .Average(length => rules.WordPenalty(length) - cheapestWord);
        double uncrossedLetter = Math.Abs(rules.OnceEnclosed - rules.Crossed);
        double cluePair = rules.ClusterPenalty(size: 2, extent: 2);
        return UncrossedLetterWeight * uncrossedLetter + cluePair + averageWord + DeadEndWeight * rules.DeadEnd;
    }

    private static UncheckedArray<Tally> TabulateRuns(Rules rules, int longestRun)
    {
        // The lookahead asks for all of its run lengths even on a tiny page.
        var runs = new UncheckedArray<Tally>(Math.Max(longestRun + 1, RunCostTables.RunLengthCount));
        runs[1] = Tally.Of(rules.OnceEnclosed - rules.Crossed);
        for (int length = Pattern.ShortestWord; length < runs.Length; length++)
        {
            // Each letter too many is a breach, so that the search is rewarded for shortening a very long word.
            int breaches = Excess(length, rules.LongestWord);
            if (length < rules.ShortestWord)
                breaches++;
            runs[length] = Tally.Of(rules.WordPenalty(length), DefectsPerBreach * breaches);
        }

        return runs;
    }

    private static UncheckedArray<Tally> TabulateClusters(Rules rules)
    {
        var table = new UncheckedArray<Tally>((LargestTabledCluster + 1) * ClusterShapes);
        for (int size = 1; size <= LargestTabledCluster; size++)
        {
            for (int shape = 0; shape < ClusterShapes; shape++)
                table[size * ClusterShapes + shape] = ComputeCluster(rules, size, extent: size - shape);
        }

        return table;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Tally ComputeCluster(Rules rules, int size, int extent)
    {
        int breaches = Excess(size, rules.LargestCluster);
        return Tally.Of(rules.ClusterPenalty(size, extent), DefectsPerBreach * breaches);
    }

    /// <summary>By how much a value exceeds a limit, if there is one.</summary>
    private static int Excess(int value, int? limit) => limit is null ? 0 : Math.Max(0, value - limit.Value);
}
