using System.Text.Json.Nodes;
using Islands.Cli.Terminal;
using Islands.Masks.Scoring;
using Islands.Puzzles.Lists;

namespace Islands.Cli;

/// <summary>The distance from a mix, for people and for programs.</summary>
internal static class MixReport
{
    public static MixDistance? Of(Rules? rules, Grid mask, Score score) =>
        rules?.Mix is { } mix ? MixDistance.Of(mix, [mask], new MaskStatistics([score])) : null;

    public static JsonObject Json(MixDistance distance)
    {
        static JsonNode? Rounded(double? share) => share is { } known ? Math.Round(known, 4) : null;
        bool hasLengths = !distance.Wanted.WordLengths.IsEmpty;
        return new JsonObject
        {
            ["lengthDistance"] = Rounded(hasLengths ? distance.Lengths : null),
            ["lengthDistanceInWorstPart"] = Rounded(hasLengths ? distance.WorstPart?.Lengths : null),
            ["crossedGap"] = Rounded(distance.Actual.Crossed - distance.Wanted.Crossed),
            ["doublesGap"] = Rounded(distance.Actual.Doubles - distance.Wanted.Doubles),
        };
    }

    public static string Line(MixDistance distance) =>
        string.Join("; ", Totals(distance).Select(share => $"{share.Name} {share.Actual:0.0%} for {share.Wanted:0.0%}")
            .Prepend(Lengths(distance)).OfType<string>());

    public static string Table(MixDistance distance)
    {
        var lengths = distance.Wanted.WordLengths.Select(share =>
            (Name: $"words of {share.Key} letters", Actual: distance.Actual.WordLengths.GetValueOrDefault(share.Key),
                Wanted: share.Value));
        var rows = lengths.Concat(Totals(distance))
            .Select(share => new[] { $"  {share.Name}", $"{100 * share.Actual:F1}", $"{100 * share.Wanted:F1}" });
        return TextTable.Format(["Mix", "is, %", "should be"], rows) + (Lengths(distance) is { } line ? $"  {line}\n" : "");
    }

    private static string? Lengths(MixDistance distance) =>
        distance.Wanted.WordLengths.IsEmpty
            ? null
            : $"word lengths at a distance of {distance.Lengths:F3}"
                + (distance.WorstPart is var (area, most) ? $" ({most:F3} in the worst part, from {area.Corner})" : "");

    private static IEnumerable<(string Name, double Actual, double Wanted)> Totals(MixDistance distance)
    {
        if (distance.Wanted.Crossed is { } crossed)
            yield return ("crossed letters", distance.Actual.Crossed ?? 0, crossed);
        if (distance.Wanted.Doubles is { } doubles)
            yield return ("double cells", distance.Actual.Doubles ?? 0, doubles);
    }
}
