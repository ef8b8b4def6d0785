using System.Text.Json.Nodes;
using Islands.Cli.Terminal;
using Islands.Masks.Scoring;

namespace Islands.Cli.Commands;

internal sealed class StatsCommand : IslandsCommand
{
    private readonly Argument<string[]> files = new("MASK") { Description = "Masks.", Arity = ArgumentArity.OneOrMore };
    private readonly Option<string> rules = OptionKinds.Rules("the default penalties, with no mix");
    private readonly Option<bool> json = new("--json") { Description = "Print one JSON object." };

    public StatsCommand()
        : base(
            "stats",
            "Tabulate coverage and word lengths of a set of masks, and which cells stand where.",
            "islands stats page-*.mask")
    {
        Add(files);
        AddAll(rules, json);
    }

    protected override Task<int> RunAsync(ParseResult parsed)
    {
        string[] paths = parsed.GetRequiredValue(files);
        var house = parsed.GetValue(rules) is { } name ? RulesText.Load(name) : Rules.Unlimited;
        var masks = Array.ConvertAll(paths, path => GridText.ReadMask(path, Screen.Note));
        var scores = Array.ConvertAll(masks, mask => Scorer.Score(mask, house));
        var all = new MaskStatistics(scores);
        var mix = house.Mix is { } wanted ? MixDistance.Of(wanted, masks, all) : null;
        var (chainShare, longestChain) = (Chains.Share(masks), masks.Max(Chains.Longest));
        List<Grid[]> bySize = [.. masks.GroupBy(mask => mask.Bounds).Select(group => group.ToArray())];
        if (parsed.GetValue(json))
        {
            var report = Json(paths, scores, bySize);
            (report["chainShare"], report["longestChain"]) = (Math.Round(chainShare, 4), longestChain);
            if (mix is not null)
                report["mix"] = MixReport.Json(mix);
            Console.WriteLine(report.ToJsonString());
            return Task.FromResult(ExitCode.Done);
        }

        PrintTables(paths, scores);
        Console.WriteLine(
            $"\n{all.ClueShare:0.0%} of the cells are clue cells, and {chainShare:0.0%} of those are in chains of {Chains.Noticeable} or more.");
        Console.WriteLine(
            $"The longest chain has {longestChain}, and the most uncrossed letters in a row are {all.LongestUncrossed}.");
        if (mix is not null)
            Console.Write("\n" + MixReport.Table(mix));
        foreach (var group in bySize)
            PrintFrequencies(group);
        return Task.FromResult(ExitCode.Done);
    }

    private static JsonObject Json(string[] paths, Score[] scores, List<Grid[]> bySize)
    {
        var all = new MaskStatistics(scores);
        return new JsonObject
        {
            ["masks"] = all.Masks,
            ["meanPenalty"] = Math.Round(all.MeanPenalty, 2),
            ["letters"] = ScoreReport.Table(all.Letters),
            ["wordLengths"] = ScoreReport.Table(all.WordLengths),
            ["crossedShare"] = Math.Round(all.CrossedShare, 4),
            ["doubleShare"] = Math.Round(all.DoubleShare, 4),
            ["clueShare"] = Math.Round(all.ClueShare, 4),
            ["longestUncrossed"] = all.LongestUncrossed,
            ["files"] = new JsonArray([.. paths.Zip(scores, (path, score) => new JsonObject
                    {
                        ["file"] = path,
                        ["penalty"] = score.Penalty,
                        ["letters"] = ScoreReport.Table(score.Letters),
                        ["wordLengths"] = ScoreReport.Table(score.WordLengths),
                    })]),
            ["frequencies"] = new JsonArray([
                .. bySize.Select(group => new JsonObject
                {
                    ["width"] = group[0].Width,
                    ["height"] = group[0].Height,
                    ["masks"] = group.Length,
                    ["cells"] = new JsonObject(
                        MaskStatistics
                            .Frequencies(group)
                            .Select(entry =>
                                KeyValuePair.Create<string, JsonNode?>(
                                    entry.Kind.ToString(),
                                    new JsonArray([
                                        .. entry
                                            .Shares.Chunk(group[0].Width)
                                            .Select(row => new JsonArray([
                                                .. row.Select(share => (JsonNode)Math.Round(share, 4)),
                                            ])),
                                    ])))),
                }),
            ]),
        };
    }

    private static void PrintTables(string[] paths, Score[] scores)
    {
        var all = new MaskStatistics(scores);
        List<(string Name, MaskStatistics Of)> rows =
        [
            .. paths.Zip(scores, (path, score) => (Screen.Harmless(path), new MaskStatistics([score]))),
            ("all", all),
        ];
        var kinds = Enum.GetValues<Coverage>().Where(kind => kind <= Coverage.OnceOpen || all.Letters.ContainsKey(kind)).ToList();
        Console.WriteLine(TextTable.Format(
            ["Coverage", .. kinds.Select(ScoreReport.Label), "crossed %", "double %", "penalty"],
            rows.Select(row => (string[])[
                row.Name, .. kinds.Select(kind => $"{row.Of.Letters.GetValueOrDefault(kind)}"),
                $"{100 * row.Of.CrossedShare:F1}", $"{100 * row.Of.DoubleShare:F1}", $"{row.Of.MeanPenalty:N0}"])));
        Console.Write(
            TextTable.Format(
                ["Word lengths", .. all.WordLengths.Keys.Select(length => $"{length}")],
                rows.Select(row =>
                    (string[])
                        [row.Name,
                            .. all.WordLengths.Keys.Select(length => $"{row.Of.WordLengths.GetValueOrDefault(length)}")])));
    }

    private static void PrintFrequencies(Grid[] masks)
    {
        if (masks.Length < 2)
            return;
        foreach (var (kind, shares) in MaskStatistics.Frequencies(masks))
        {
            Console.WriteLine(
                $"\nCell {kind} by position, in % of the {masks.Length} masks of {masks[0].Width}x{masks[0].Height}");
            foreach (double[] row in shares.Chunk(masks[0].Width))
                Console.WriteLine(string.Concat(row.Select(share => share == 0 ? "   ." : $"{100 * share,4:F0}")));
        }
    }
}
