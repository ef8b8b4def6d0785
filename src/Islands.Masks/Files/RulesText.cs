using System.Collections.Immutable;
using System.Text.Json;
using Islands.Masks.Files;

namespace Islands.Masks;

/// <summary>The rules file: commented JSON that overrides any part of a preset.</summary>
public static class RulesText
{
    private const int Version = 1;
    private const int LongestTable = 100;
    private const int LargestPenalty = 1_000_000;

    private static readonly ImmutableArray<Cell> PossibleClueCells = Rules.Cells("1 2 3 4 5 6 12 15 16 23 24 35");

    /// <summary>A preset by its name, in any case, or else the file at this path.</summary>
    public static Rules Load(string presetOrPath) =>
        // A file keeps a name that a later preset takes.
        Presets.ByName.TryGetValue(presetOrPath, out var preset)
        && (presetOrPath is "single" or "double" || !File.Exists(presetOrPath))
            ? preset
            : Path.Exists(presetOrPath)
                ? Parse(TextFile.Read(presetOrPath, mostMegabytes: 1), presetOrPath)
                : throw new InputException($"{presetOrPath}: no such rules file, and the presets are {Presets.Names}");

    public static Rules Parse(string text, string name = "rules")
    {
        var file = JsonField.Parse(text, name);
        var version = file["version"] ?? throw file.Error($"has no \"version\"; add \"version\": {Version}");
        if (version.Whole(1, int.MaxValue) > Version)
            throw version.Error($"is newer than this release, which reads version {Version}");
        file.AllowOnly("version", "preset", "penalties", "limits", "mix");

        var rules = file["preset"] is { } preset
            ? Presets.ByName.GetValueOrDefault(preset.Text()) ?? throw preset.Error($"must be one of {Presets.Names}")
            : Rules.SingleClues;
        if (file["penalties"] is { } penalties)
            rules = WithPenalties(rules, penalties);
        if (file["limits"] is { } limits)
            rules = WithLimits(rules, limits);
        rules = rules with { Mix = rules.Mix?.Within(rules) };
        return rules with { Mix = file.Override("mix", rules.Mix, mix => MixText.Parse(mix, rules)) };
    }

    /// <summary>A file that spells out every value.</summary>
    public static string Format(Rules rules) => $$"""
        {
          "version": {{Version}},
          "penalties": {
            // For each letter, by the words that cover it.
            "coverage": {
              "crossed": {{rules.Crossed}},
              "onceEnclosed": {{rules.OnceEnclosed}},
              "onceOpen": {{rules.OnceOpen}},
              "overlapped": {{rules.Overlapped}},
              "uncovered": {{rules.Uncovered}}
            },
            // For each word of length 0, 1, 2 and so on.
            "wordLengths": [{{string.Join(", ", rules.WordLengths)}}],
            "perFurtherLetter": {{rules.PerFurtherLetter}},
            // Where two words that are both longer than "over" cross: "factor" times the product of their lengths.
            "longCrossings": { "over": {{rules.LongCrossingOver}}, "factor": {{rules.LongCrossingFactor}} },
            "openStart": {{rules.OpenStart}},
            "deadEnd": {{rules.DeadEnd}},
            // For each cluster of size 1, 2 and so on: stretched out, one step more compact, two or more steps.
            "clusters": [{{string.Join(", ", rules.Clusters.Select(row => $"[{string.Join(", ", row)}]"))}}],
            "perFurtherClusterCell": {{rules.PerFurtherClusterCell}},
            // For every clue cell, single or double.
            "perClueCell": {{rules.PerClueCell}}
          },
          // Limits are never breached; null means none.
          "limits": {
            "clueCells": [{{string.Join(", ", rules.ClueCells.Intersect(PossibleClueCells).Select(cell => $"\"{cell}\""))}}],
            "shortestWord": {{rules.ShortestWord}},
            "longestWord": {{rules.LongestWord?.ToString() ?? "null"}},
            "largestCluster": {{rules.LargestCluster?.ToString() ?? "null"}},
            "largestDoubleShare": {{rules.LargestDoubleShare}}{{OptionalLimits(rules)}}
          }{{(rules.Mix is { } mix ? MixText.Format(mix) : "")}}
        }

        """;

    /// <summary>Only those that are set, so that rules without them stay readable for every release.</summary>
    private static string OptionalLimits(Rules rules) =>
        (rules.LargestClueShare < 1 ? $",\n    \"largestClueShare\": {rules.LargestClueShare}" : "")
        + (rules.LongestChain is { } chain ? $",\n    \"longestChain\": {chain}" : "")
        + (rules.LongestUncrossed is { } letters ? $",\n    \"longestUncrossed\": {letters}" : "");

    private static Rules WithPenalties(Rules rules, JsonField penalties)
    {
        penalties.AllowOnly(
            "coverage",
            "wordLengths",
            "perFurtherLetter",
            "longCrossings",
            "openStart",
            "deadEnd",
            "clusters",
            "perFurtherClusterCell",
            "perClueCell");
        JsonField? coverage = penalties["coverage"], crossings = penalties["longCrossings"];
        coverage?.AllowOnly("crossed", "onceEnclosed", "onceOpen", "overlapped", "uncovered");
        crossings?.AllowOnly("over", "factor");
        rules = rules with
        {
            Crossed = Points(coverage?["crossed"]) ?? rules.Crossed,
            OnceEnclosed = Points(coverage?["onceEnclosed"]) ?? rules.OnceEnclosed,
            OnceOpen = Points(coverage?["onceOpen"]) ?? rules.OnceOpen,
            Overlapped = Points(coverage?["overlapped"]) ?? rules.Overlapped,
            Uncovered = Points(coverage?["uncovered"]) ?? rules.Uncovered,
            PerFurtherLetter = Points(penalties["perFurtherLetter"]) ?? rules.PerFurtherLetter,
            LongCrossingOver = crossings?["over"]?.Whole(1, Grid.LongestSide) ?? rules.LongCrossingOver,
            LongCrossingFactor = Points(crossings?["factor"], most: 1000) ?? rules.LongCrossingFactor,
            OpenStart = Points(penalties["openStart"]) ?? rules.OpenStart,
            DeadEnd = Points(penalties["deadEnd"]) ?? rules.DeadEnd,
            PerFurtherClusterCell = Points(penalties["perFurtherClusterCell"]) ?? rules.PerFurtherClusterCell,
            PerClueCell = Points(penalties["perClueCell"]) ?? rules.PerClueCell,
        };
        return rules with
        {
            WordLengths = Table(
                penalties["wordLengths"],
                rules.WordLengths,
                firstKey: 0,
                entry => Points(entry)!.Value,
                rules.WordPenalty),
            Clusters = Table(penalties["clusters"], rules.Clusters, firstKey: 1, ClusterRow,
                size => [.. Enumerable.Range(0, 3).Select(steps => rules.ClusterPenalty(size, size - steps))]),
        };
    }

    private static Rules WithLimits(Rules rules, JsonField limits)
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
        int? Most(string key, int? inherited, int least) =>
            limits.Override(key, inherited, limit => limit.Whole(least, Grid.LongestSide));
        int shortest = limits["shortestWord"]?.Whole(2, Grid.LongestSide) ?? rules.ShortestWord;
        rules = rules with
        {
            ClueCells = limits["clueCells"] is { } cells
                ? [.. cells.Items(1, LongestTable).Select(ClueCell).Distinct()]
                : rules.ClueCells,
            ShortestWord = shortest,
            LongestWord = Most("longestWord", rules.LongestWord, shortest),
            LargestCluster = Most("largestCluster", rules.LargestCluster, 1),
            LongestChain = Most("longestChain", rules.LongestChain, 2),
            LongestUncrossed = Most("longestUncrossed", rules.LongestUncrossed, 1),
            LargestClueShare = limits["largestClueShare"]?.Number(0.05, 1) ?? rules.LargestClueShare,
            LargestDoubleShare = limits["largestDoubleShare"]?.Number(0, 1) ?? rules.LargestDoubleShare,
        };
        if (rules.LongestWord < shortest)
            throw limits["shortestWord"]!.Error($"must be at most the preset's \"longestWord\" of {rules.LongestWord}");
        if (rules.LargestDoubleShare < 1 && rules.ClueCells.All(cell => cell.IsDouble))
            throw limits["largestDoubleShare"]!.Error("must be 1, since \"clueCells\" allows only double cells");
        return rules;
    }

    /// <summary>A list replaces the whole table; an object replaces the entries it names.</summary>
    private static ImmutableArray<T> Table<T>(
        JsonField? field,
        ImmutableArray<T> table,
        int firstKey,
        Func<JsonField, T> read,
        Func<int, T> implied)
    {
        if (field is null)
            return table;
        if (field.Kind != JsonValueKind.Object)
            return [.. field.Items(3, LongestTable).Select(read)];

        var entries = table.ToList();
        foreach (var (key, entry) in field.Members())
        {
            if (!int.TryParse(key, out int number) || number < firstKey || number >= LongestTable)
                throw entry.Error($"is not a known key; the keys here are the numbers from {firstKey} to {LongestTable - 1}");
            while (entries.Count <= number - firstKey)
                entries.Add(implied(entries.Count + firstKey));
            entries[number - firstKey] = read(entry);
        }

        return [.. entries];
    }

    private static ImmutableArray<double> ClusterRow(JsonField row) =>
        [.. (row.Kind == JsonValueKind.Array ? row.Items(3, 3) : [row, row, row]).Select(entry => Points(entry)!.Value)];

    private static Cell ClueCell(JsonField field) =>
        Cell.Parse(field.Kind == JsonValueKind.Number ? field.Whole(0, 99).ToString() : field.Text()) is { } cell
        && PossibleClueCells.Contains(cell)
            ? cell
            : throw field.Error($"must be one of {string.Join(' ', PossibleClueCells)}");

    /// <summary>Kept to hundredths, which is what the search counts in.</summary>
    private static double? Points(JsonField? field, double most = LargestPenalty)
    {
        double? points = field?.Number(0, most);
        return points is { } exact && Math.Abs(exact - Math.Round(exact, 2)) > 1e-6
            ? throw field!.Error("may have at most two decimals")
            : points is null ? null : Math.Round(points.Value, 2);
    }
}
