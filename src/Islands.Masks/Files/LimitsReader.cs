using System.Collections.Immutable;
using System.Text.Json;

namespace Islands.Masks.Files;

/// <summary>Reads the "limits" of a rules file.</summary>
internal static class LimitsReader
{
    /// <summary>The clue cells that a rules file may allow.</summary>
    public static readonly ImmutableArray<Cell> PossibleClueCells = Rules.Cells("1 2 3 4 5 6 12 15 16 23 24 35");

    /// <summary>The most entries in "clueCells", repeats included.</summary>
    private const int MostClueCellEntries = 100;

    /// <summary>A clue cell that is written as a number has at most two digits.</summary>
    private const int LargestClueCellNumber = 99;

    /// <summary>The strictest "largestClueShare" that a file may set.</summary>
    private const double SmallestClueShareLimit = 0.05;

    /// <summary>The rules with the limits that the file sets in place of their own.</summary>
    public static Rules Apply(Rules rules, JsonField limits)
    {
        limits.AllowOnly(
            "clueCells",
            "shortestWord",
            "longestWord",
            "largestCluster",
            "largestDoubleShare",
            "largestClueShare",
            "longestChain",
            "longestUncrossed");
        int shortest = limits["shortestWord"]?.Whole(2, Grid.LongestSide) ?? rules.ShortestWord;
        rules = rules with
        {
            ClueCells = limits["clueCells"] is { } cells ? ReadClueCells(cells) : rules.ClueCells,
            ShortestWord = shortest,
            LongestWord = ReadOptionalLimit(limits, "longestWord", rules.LongestWord, least: shortest),
            LargestCluster = ReadOptionalLimit(limits, "largestCluster", rules.LargestCluster, least: 1),
            LongestChain = ReadOptionalLimit(limits, "longestChain", rules.LongestChain, least: 2),
            LongestUncrossed = ReadOptionalLimit(limits, "longestUncrossed", rules.LongestUncrossed, least: 1),
            LargestClueShare = limits["largestClueShare"]?.Number(SmallestClueShareLimit, 1) ?? rules.LargestClueShare,
            LargestDoubleShare = limits["largestDoubleShare"]?.Number(0, 1) ?? rules.LargestDoubleShare,
        };
        if (rules.LongestWord < shortest)
            throw limits["shortestWord"]!.Error($"must be at most the preset's \"longestWord\" of {rules.LongestWord}");
        if (rules.LargestDoubleShare < 1 && rules.ClueCells.All(cell => cell.IsDouble))
            throw limits["largestDoubleShare"]!.Error("must be 1, since \"clueCells\" allows only double cells");
        return rules;
    }

    /// <summary>Reads a limit that the file can also lift, by setting it to null.</summary>
    private static int? ReadOptionalLimit(JsonField limits, string key, int? inherited, int least) =>
        limits.Override(key, inherited, limit => limit.Whole(least, Grid.LongestSide));

    private static ImmutableArray<Cell> ReadClueCells(JsonField list) =>
        [.. list.Items(1, MostClueCellEntries).Select(ReadClueCell).Distinct()];

    private static Cell ReadClueCell(JsonField field)
    {
        string name = field.Kind == JsonValueKind.Number
            ? field.Whole(0, LargestClueCellNumber).ToString()
            : field.Text();
        if (Cell.Parse(name) is { } cell && PossibleClueCells.Contains(cell))
            return cell;
        throw field.Error($"must be one of {string.Join(' ', PossibleClueCells)}");
    }
}
