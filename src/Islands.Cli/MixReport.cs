using System.Text.Json.Nodes;
using Islands.Cli.Terminal;
using Islands.Masks.Scoring;

namespace Islands.Cli;

/// <summary>The distance from a mix, for people and for programs.</summary>
internal static class MixReport
{
    public static MixDistance? Of(Rules? rules, Grid mask, Score score) =>
        rules?.Mix is { } mix ? MixDistance.Of(mix, [mask], new MaskStatistics([score])) : null;

    public static JsonObject Json(MixDistance distance)
    {
        static JsonNode? Rounded(double? share) => share is { } known ? ScoreReport.RoundShare(known) : null;
        bool hasLengths = !distance.Wanted.WordLengths.IsEmpty;
        return new JsonObject
        {
            ["lengthDistance"] = Rounded(hasLengths ? distance.Lengths : null),
            ["lengthDistanceInWorstPart"] = Rounded(hasLengths ? distance.WorstPart?.Lengths : null),
            ["crossedGap"] = Rounded(distance.Actual.Crossed - distance.Wanted.Crossed),
            ["doublesGap"] = Rounded(distance.Actual.Doubles - distance.Wanted.Doubles),
        };
    }

    public static string Line(MixDistance distance)
    {
        List<string> parts = [];
        if (DescribeLengths(distance) is { } lengths)
            parts.Add(lengths);
        foreach (var share in CrossedAndDoubleShares(distance))
            parts.Add($"{share.Name} {share.Actual:0.0%} for {share.Wanted:0.0%}");
        return string.Join("; ", parts);
    }

    public static string Table(MixDistance distance)
    {
        var rows = LengthShares(distance)
            .Concat(CrossedAndDoubleShares(distance))
            .Select(share => new[] { $"  {share.Name}", $"{100 * share.Actual:F1}", $"{100 * share.Wanted:F1}" });
        string table = TextTable.Format(["Mix", "is, %", "should be"], rows);
        return DescribeLengths(distance) is { } lengths ? $"{table}  {lengths}\n" : table;
    }

    /// <summary>Null if the mix says nothing about word lengths.</summary>
    private static string? DescribeLengths(MixDistance distance)
    {
        if (distance.Wanted.WordLengths.IsEmpty)
            return null;
        string text = $"word lengths at a distance of {distance.Lengths:F3}";
        if (distance.WorstPart is { } worst)
            text += $" ({worst.Lengths:F3} in the worst part, from {worst.Area.Corner})";
        return text;
    }

    private static IEnumerable<Share> LengthShares(MixDistance distance)
    {
        foreach (var (length, wanted) in distance.Wanted.WordLengths)
        {
            double actual = distance.Actual.WordLengths.GetValueOrDefault(length);
            yield return new Share($"words of {length} letters", actual, wanted);
        }
    }

    private static IEnumerable<Share> CrossedAndDoubleShares(MixDistance distance)
    {
        if (distance.Wanted.Crossed is { } crossed)
            yield return new Share("crossed letters", distance.Actual.Crossed ?? 0, crossed);
        if (distance.Wanted.Doubles is { } doubles)
            yield return new Share("double cells", distance.Actual.Doubles ?? 0, doubles);
    }

    private sealed record Share(string Name, double Actual, double Wanted);
}
