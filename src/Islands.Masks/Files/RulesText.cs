using Islands.Masks.Files;

namespace Islands.Masks;

/// <summary>The rules file: commented JSON that overrides any part of a preset.</summary>
public static class RulesText
{
    /// <summary>The version of the format that this release writes, and the newest that it reads.</summary>
    private const int Version = 1;

    /// <summary>The size limit of a rules file, which is far more than its tables can need.</summary>
    private const int MostMegabytes = 1;

    /// <summary>A preset by its name, in any case, or else the file at this path.</summary>
    public static Rules Load(string presetOrPath)
    {
        if (Presets.ByName.TryGetValue(presetOrPath, out var preset))
        {
            // A preset that a later release adds must not hide a user's file of the same name.
            bool isOriginalPreset = presetOrPath is "single" or "double";
            if (isOriginalPreset || !File.Exists(presetOrPath))
                return preset;
        }

        if (!Path.Exists(presetOrPath))
            throw new InputException($"{presetOrPath}: no such rules file, and the presets are {Presets.Names}");
        return Parse(TextFile.Read(presetOrPath, MostMegabytes), presetOrPath);
    }

    public static Rules Parse(string text, string name = "rules")
    {
        var file = JsonField.Parse(text, name);
        var version = file["version"] ?? throw file.Error($"has no \"version\"; add \"version\": {Version}");
        if (version.Whole(1, int.MaxValue) > Version)
            throw version.Error($"is newer than this release, which reads version {Version}");
        file.AllowOnly("version", "preset", "penalties", "limits", "mix");

        var rules = file["preset"] is { } preset ? ReadPreset(preset) : Rules.SingleClues;
        if (file["penalties"] is { } penalties)
            rules = PenaltiesReader.Apply(rules, penalties);
        if (file["limits"] is { } limits)
            rules = LimitsReader.Apply(rules, limits);

        // The preset's mix is fitted to the file's limits before the file's own mix overrides it.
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
            "clueCells": [{{ClueCellNames(rules)}}],
            "shortestWord": {{rules.ShortestWord}},
            "longestWord": {{rules.LongestWord?.ToString() ?? "null"}},
            "largestCluster": {{rules.LargestCluster?.ToString() ?? "null"}},
            "largestDoubleShare": {{rules.LargestDoubleShare}}{{OptionalLimits(rules)}}
          }{{(rules.Mix is { } mix ? MixText.Format(mix) : "")}}
        }

        """;

    private static Rules ReadPreset(JsonField name) =>
        Presets.ByName.GetValueOrDefault(name.Text()) ?? throw name.Error($"must be one of {Presets.Names}");

    private static string ClueCellNames(Rules rules) =>
        string.Join(", ", rules.ClueCells.Intersect(LimitsReader.PossibleClueCells).Select(cell => $"\"{cell}\""));

    /// <summary>These are written only if set, so that rules without them stay readable for every release.</summary>
    private static string OptionalLimits(Rules rules)
    {
        string text = "";
        if (rules.LargestClueShare < 1)
            text += $",\n    \"largestClueShare\": {rules.LargestClueShare}";
        if (rules.LongestChain is { } chain)
            text += $",\n    \"longestChain\": {chain}";
        if (rules.LongestUncrossed is { } letters)
            text += $",\n    \"longestUncrossed\": {letters}";
        return text;
    }
}
