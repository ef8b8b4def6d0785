using System.Text.Json.Nodes;
using Islands.Cli.Terminal;
using Islands.Masks.Scoring;

namespace Islands.Cli;

/// <summary>The statistics of a set of masks, for people and for programs.</summary>
internal sealed class StatsReport
{
    private readonly string[] paths;
    private readonly Score[] scores;
    private readonly MaskStatistics all;
    private readonly MixDistance? mix;
    private readonly double chainShare;
    private readonly int longestChain;

    /// <summary>The masks in groups of equal size, since only those can be compared by position.</summary>
    private readonly List<Grid[]> masksBySize;

    public StatsReport(string[] paths, Grid[] masks, Rules rules)
    {
        this.paths = paths;
        scores = Array.ConvertAll(masks, mask => Scorer.Score(mask, rules));
        all = new MaskStatistics(scores);
        mix = rules.Mix is { } wanted ? MixDistance.Of(wanted, masks, all) : null;
        chainShare = Chains.Share(masks);
        longestChain = masks.Max(Chains.Longest);
        masksBySize = [.. masks.GroupBy(mask => mask.Bounds).Select(group => group.ToArray())];
    }

    public JsonObject Json()
    {
        var json = new JsonObject
        {
            ["masks"] = all.Masks,
            ["meanPenalty"] = Math.Round(all.MeanPenalty, 2),
            ["letters"] = ScoreReport.Table(all.Letters),
            ["wordLengths"] = ScoreReport.Table(all.WordLengths),
            ["crossedShare"] = ScoreReport.RoundShare(all.CrossedShare),
            ["doubleShare"] = ScoreReport.RoundShare(all.DoubleShare),
            ["clueShare"] = ScoreReport.RoundShare(all.ClueShare),
            ["longestUncrossed"] = all.LongestUncrossed,
            ["files"] = new JsonArray([.. paths.Zip(scores, FileJson)]),
            ["frequencies"] = new JsonArray([.. masksBySize.Select(FrequenciesJson)]),
            ["chainShare"] = ScoreReport.RoundShare(chainShare),
            ["longestChain"] = longestChain,
        };
        if (mix is not null)
            json["mix"] = MixReport.Json(mix);
        return json;
    }

    public void Print()
    {
        var rows = paths
            .Zip(scores, (path, score) => new Row(Screen.EscapeControlCharacters(path), new MaskStatistics([score])))
            .Append(new Row("all", all))
            .ToList();
        Console.WriteLine(CoverageTable(rows));
        Console.Write(WordLengthTable(rows));
        Console.WriteLine(
            $"\n{all.ClueShare:0.0%} of the cells are clue cells, "
                + $"and {chainShare:0.0%} of those are in chains of {Chains.Noticeable} or more.");
        Console.WriteLine(
            $"The longest chain has {longestChain}, "
                + $"and the most uncrossed letters in a row are {all.LongestUncrossed}.");
        if (mix is not null)
            Console.Write("\n" + MixReport.Table(mix));
        foreach (var masks in masksBySize.Where(masks => masks.Length > 1))
            PrintFrequencies(masks);
    }

    private static JsonObject FileJson(string path, Score score) => new()
    {
        ["file"] = path,
        ["penalty"] = score.Penalty,
        ["letters"] = ScoreReport.Table(score.Letters),
        ["wordLengths"] = ScoreReport.Table(score.WordLengths),
    };

    private static JsonObject FrequenciesJson(Grid[] masks)
    {
        int width = masks[0].Width;
        var cells = new JsonObject();
        foreach (var (kind, shares) in MaskStatistics.Frequencies(masks))
            cells[kind.ToString()] = new JsonArray([.. shares.Chunk(width).Select(SharesJson)]);
        return new JsonObject
        {
            ["width"] = width,
            ["height"] = masks[0].Height,
            ["masks"] = masks.Length,
            ["cells"] = cells,
        };
    }

    private static JsonArray SharesJson(double[] shares) =>
        new([.. shares.Select(share => (JsonNode)ScoreReport.RoundShare(share))]);

    private static void PrintFrequencies(Grid[] masks)
    {
        string size = $"{masks[0].Width}x{masks[0].Height}";
        foreach (var (kind, shares) in MaskStatistics.Frequencies(masks))
        {
            Console.WriteLine($"\nCell {kind} by position, in % of the {masks.Length} masks of {size}");
            foreach (double[] row in shares.Chunk(masks[0].Width))
                Console.WriteLine(string.Concat(row.Select(share => share == 0 ? "   ." : $"{100 * share,4:F0}")));
        }
    }

    private string CoverageTable(List<Row> rows)
    {
        // The kinds of coverage that are violations get a column only if they occur.
        var kinds = Enum.GetValues<Coverage>()
            .Where(kind => kind <= Coverage.OnceOpen || all.Letters.ContainsKey(kind))
            .ToList();
        string[] header = ["Coverage", .. kinds.Select(ScoreReport.Label), "crossed %", "double %", "penalty"];
        string[] Columns(Row row) =>
        [
            row.Name,
            .. kinds.Select(kind => $"{row.Statistics.Letters.GetValueOrDefault(kind)}"),
            $"{100 * row.Statistics.CrossedShare:F1}",
            $"{100 * row.Statistics.DoubleShare:F1}",
            $"{row.Statistics.MeanPenalty:N0}",
        ];
        return TextTable.Format(header, rows.Select(Columns));
    }

    private string WordLengthTable(List<Row> rows)
    {
        var lengths = all.WordLengths.Keys;
        string[] header = ["Word lengths", .. lengths.Select(length => $"{length}")];
        string[] Columns(Row row) =>
            [row.Name, .. lengths.Select(length => $"{row.Statistics.WordLengths.GetValueOrDefault(length)}")];
        return TextTable.Format(header, rows.Select(Columns));
    }

    /// <summary>A row of the tables: one mask, or all of them together.</summary>
    private sealed record Row(string Name, MaskStatistics Statistics);
}
