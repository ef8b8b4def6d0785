using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Islands.Cli.Terminal;
using Islands.Masks.Scoring;

namespace Islands.Cli;

/// <summary>A score for people and for programs.</summary>
internal static class ScoreReport
{
    /// <summary>Shares in JSON have this many decimals, which is hundredths of a percent.</summary>
    private const int ShareDecimals = 4;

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
            json["breaches"] = new JsonArray([.. score.Flaws.Where(flaw => flaw.IsBreach).Select(FlawJson)]);
        return json;
    }

    /// <summary>A dictionary of numbers as a JSON object, with its keys in camel case.</summary>
    public static JsonObject Table<TKey, TValue>(IReadOnlyDictionary<TKey, TValue> table)
        where TKey : notnull
    {
        var json = new JsonObject();
        foreach (var (key, value) in table)
            json.Add(Key(key), Convert.ToDouble(value));
        return json;
    }

    public static double RoundShare(double share) => Math.Round(share, ShareDecimals);

    public static string Verdict(Score score)
    {
        string verdict = score switch
        {
            { IsClean: true } => "valid and clean",
            { IsValid: true } => "valid, but not clean",
            _ => "not valid",
        };
        return score.Flaws.Any(flaw => flaw.IsBreach) ? $"{verdict}, and outside the rules' limits" : verdict;
    }

    public static string Text(string name, Grid mask, Score score, MixDistance? mix)
    {
        var text = new StringBuilder();
        text.Append($"{name}: {mask.Width}x{mask.Height}, {Verdict(score)}\n");
        text.Append($"{score.Cells:N0} cells, {score.ClueCells:N0} clue cells ({score.DoubleCells:N0} double), ");
        text.Append($"{score.DeadEnds:N0} dead ends\n\n");
        text.Append(PenaltyTable(score));
        text.Append($"  which is {score.Penalty / score.Cells:F2} per cell\n\n");
        text.Append(LetterTable(score));
        text.Append('\n').Append(WordLengthTable(score));
        if (mix is not null)
            text.Append('\n').Append(MixReport.Table(mix));

        AppendFlaws(text, "Violations", [.. score.Flaws.Where(flaw => flaw.IsViolation)]);
        AppendFlaws(text, "Breaches of the rules' limits", [.. score.Flaws.Where(flaw => flaw.IsBreach)]);
        AppendFlaws(
            text, "Allowed, but not clean", [.. score.Flaws.Where(flaw => !flaw.IsViolation && !flaw.IsBreach)]);
        return text.ToString();
    }

    /// <summary>OnceEnclosed becomes "once enclosed".</summary>
    public static string Label<T>(T name)
        where T : Enum => JsonNamingPolicy.KebabCaseLower.ConvertName(name.ToString()).Replace('-', ' ');

    private static string PenaltyTable(Score score)
    {
        var rows = score.Parts.Select(part => new[] { $"  {Label(part.Key)}", $"{part.Value:#,0.##}" });
        return TextTable.Format(["Penalty", $"{score.Penalty:#,0.##}"], rows);
    }

    private static string LetterTable(Score score)
    {
        var rows = score.Letters.Select(kind => new[] { $"  {Label(kind.Key)}", $"{kind.Value:N0}" });
        return TextTable.Format(["Letters", $"{score.Cells - score.ClueCells:N0}"], rows);
    }

    private static string WordLengthTable(Score score)
    {
        string[] lengths = ["Word length", .. score.WordLengths.Keys.Select(length => $"{length}")];
        string[] counts = ["  words", .. score.WordLengths.Values.Select(count => $"{count}")];
        return TextTable.Format(lengths, [counts]);
    }

    private static void AppendFlaws(StringBuilder text, string heading, List<Flaw> flaws)
    {
        if (flaws.Count == 0)
            return;
        text.Append($"\n{heading} ({flaws.Count:N0})\n");
        foreach (var flaw in flaws)
            text.Append($"  {flaw}\n");
    }

    private static JsonObject FlawJson(Flaw flaw) => new()
    {
        ["kind"] = Key(flaw.Kind),
        ["row"] = flaw.At.Row,
        ["column"] = flaw.At.Column,
    };

    private static string Key(object name) => JsonNamingPolicy.CamelCase.ConvertName(name.ToString()!);
}
