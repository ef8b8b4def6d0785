using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Islands.Cli.Terminal;
using Islands.Masks.Scoring;
using Islands.Puzzles.Lists;
using Islands.Rendering;

namespace Islands.Cli;

/// <summary>A score for people and for programs.</summary>
internal static class ScoreReport
{
    public static JsonObject Json(Score score, bool listBreaches, MixDistance? mix)
    {
        var json = new JsonObject
        {
            ["penalty"] = score.Penalty,
            ["valid"] = score.IsValid,
            ["clean"] = score.IsClean,
            ["parts"] = Table(score.Parts),
            ["violations"] = score.Violations,
            ["cells"] = score.Cells,
            ["clueCells"] = score.ClueCells,
            ["letters"] = Table(score.Letters),
            ["deadEnds"] = score.DeadEnds,
            ["wordLengths"] = Table(score.WordLengths),
        };
        if (mix is not null)
            json["mix"] = MixReport.Json(mix);
        if (listBreaches)
        {
            json["breaches"] = new JsonArray([
                .. score
                    .Flaws.Where(flaw => flaw.IsBreach)
                    .Select(flaw => new JsonObject
                    {
                        ["kind"] = Key(flaw.Kind),
                        ["row"] = flaw.At.Row,
                        ["column"] = flaw.At.Column,
                    }),
            ]);
        }

        return json;
    }

    public static JsonObject Table<TKey, TValue>(IReadOnlyDictionary<TKey, TValue> table)
        where TKey : notnull =>
        new(table.Select(entry => KeyValuePair.Create<string, JsonNode?>(Key(entry.Key), Convert.ToDouble(entry.Value))));

    public static string Verdict(Score score) =>
        (score.IsClean ? "valid and clean" : score.IsValid ? "valid, but not clean" : "not valid")
        + (score.Flaws.Any(flaw => flaw.IsBreach) ? ", and outside the rules' limits" : "");

    public static string Text(string name, Grid mask, Score score, MixDistance? mix)
    {
        var text = new StringBuilder()
            .Append($"{name}: {mask.Width}x{mask.Height}, {Verdict(score)}\n")
            .Append(
                $"{score.Cells:N0} cells, {score.ClueCells:N0} clue cells ({score.DoubleCells:N0} double), {score.DeadEnds:N0} dead ends\n\n")
            .Append(
                TextTable.Format(
                    ["Penalty", $"{score.Penalty:#,0.##}"],
                    score.Parts.Select(part => new[] { $"  {Label(part.Key)}", $"{part.Value:#,0.##}" })))
            .Append($"  which is {score.Penalty / score.Cells:F2} per cell\n\n")
            .Append(
                TextTable.Format(
                    ["Letters", $"{score.Cells - score.ClueCells:N0}"],
                    score.Letters.Select(kind => new[] { $"  {Label(kind.Key)}", $"{kind.Value:N0}" })))
            .Append('\n')
            .Append(
                TextTable.Format(
                    ["Word length", .. score.WordLengths.Keys.Select(length => $"{length}")],
                    [
                        ["  words", .. score.WordLengths.Values.Select(count => $"{count}")],
                    ]));
        if (mix is not null)
            text.Append('\n').Append(MixReport.Table(mix));

        string[] headings = ["Violations", "Breaches of the rules' limits", "Allowed, but not clean"];
        var groups = score.Flaws.GroupBy(flaw => flaw.IsViolation ? 0 : flaw.IsBreach ? 1 : 2);
        foreach (var group in groups.OrderBy(group => group.Key))
        {
            text.Append($"\n{headings[group.Key]} ({group.Count():N0})\n");
            foreach (var flaw in group)
                text.Append($"  {flaw}\n");
        }

        return text.ToString();
    }

    /// <summary>OnceEnclosed becomes "once enclosed".</summary>
    public static string Label<T>(T name)
        where T : Enum => JsonNamingPolicy.KebabCaseLower.ConvertName(name.ToString()).Replace('-', ' ');

    private static string Key(object name) => JsonNamingPolicy.CamelCase.ConvertName(name.ToString()!);
}
