using System.Collections.Immutable;
using System.Text.Json;

namespace Islands.Masks.Files;

/// <summary>Reads the "penalties" of a rules file.</summary>
internal static class PenaltiesReader
{
    /// <summary>The fewest entries in a table of word lengths or clusters that is given as a list.</summary>
    private const int ShortestTable = 3;

    /// <summary>The most entries in a table of word lengths or clusters.</summary>
    private const int LongestTable = 100;

    /// <summary>The largest penalty that a file may set, in points.</summary>
    private const int LargestPenalty = 1_000_000;

    /// <summary>Lower than <see cref="LargestPenalty"/>, since the factor is multiplied by two word lengths.</summary>
    private const int LargestCrossingFactor = 1000;

    /// <summary>A penalty this close to a whole hundredth of a point counts as one, despite binary rounding.</summary>
    private const double RoundingTolerance = 1e-6;

    /// <summary>The rules with the penalties that the file sets in place of their own.</summary>
    public static Rules Apply(Rules rules, JsonField penalties)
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

        // The tables come last, because the penalties per further letter and cell fill the gaps in them.
        rules = WithSingleValues(rules, penalties);
        return WithTables(rules, penalties);
    }

    private static Rules WithSingleValues(Rules rules, JsonField penalties)
    {
        var coverage = penalties["coverage"];
        var crossings = penalties["longCrossings"];
        coverage?.AllowOnly("crossed", "onceEnclosed", "onceOpen", "overlapped", "uncovered");
        crossings?.AllowOnly("over", "factor");
        return rules with
        {
            Crossed = PointsOr(coverage?["crossed"], rules.Crossed),
            OnceEnclosed = PointsOr(coverage?["onceEnclosed"], rules.OnceEnclosed),
            OnceOpen = PointsOr(coverage?["onceOpen"], rules.OnceOpen),
            Overlapped = PointsOr(coverage?["overlapped"], rules.Overlapped),
            Uncovered = PointsOr(coverage?["uncovered"], rules.Uncovered),
            PerFurtherLetter = PointsOr(penalties["perFurtherLetter"], rules.PerFurtherLetter),
            LongCrossingOver = crossings?["over"]?.Whole(1, Grid.LongestSide) ?? rules.LongCrossingOver,
            LongCrossingFactor = PointsOr(crossings?["factor"], rules.LongCrossingFactor, LargestCrossingFactor),
            OpenStart = PointsOr(penalties["openStart"], rules.OpenStart),
            DeadEnd = PointsOr(penalties["deadEnd"], rules.DeadEnd),
            PerFurtherClusterCell = PointsOr(penalties["perFurtherClusterCell"], rules.PerFurtherClusterCell),
            PerClueCell = PointsOr(penalties["perClueCell"], rules.PerClueCell),
        };
    }

    private static Rules WithTables(Rules rules, JsonField penalties)
    {
        ImmutableArray<double> ImpliedClusterRow(int size) =>
            [.. Enumerable.Range(0, Rules.CompactnessSteps).Select(steps => rules.ClusterPenalty(size, size - steps))];

        var wordLengths = ReadTable(
            penalties["wordLengths"], rules.WordLengths, firstKey: 0, entry => ReadPoints(entry), rules.WordPenalty);
        var clusters = ReadTable(penalties["clusters"], rules.Clusters, firstKey: 1, ReadClusterRow, ImpliedClusterRow);
        return rules with { WordLengths = wordLengths, Clusters = clusters };
    }

    /// <summary>A list replaces the whole table; an object replaces the entries that it names.</summary>
    /// <param name="field">The table in the file, or null if the file has none.</param>
    /// <param name="inherited">The preset's table.</param>
    /// <param name="firstKey">The word length or cluster size of the table's first entry.</param>
    /// <param name="readEntry">Reads one entry.</param>
    /// <param name="impliedEntry">The entry for a key past the end of the preset's table, to fill gaps.</param>
    private static ImmutableArray<T> ReadTable<T>(
        JsonField? field,
        ImmutableArray<T> inherited,
        int firstKey,
        Func<JsonField, T> readEntry,
        Func<int, T> impliedEntry)
    {
        if (field is null)
            return inherited;
        if (field.Kind != JsonValueKind.Object)
            return [.. field.Items(ShortestTable, LongestTable).Select(readEntry)];

        var entries = inherited.ToList();
        foreach (var (key, entry) in field.Members())
        {
            if (!int.TryParse(key, out int number) || number < firstKey || number >= LongestTable)
            {
                throw entry.Error(
                    $"is not a known key; the keys here are the numbers from {firstKey} to {LongestTable - 1}");
            }

            int index = number - firstKey;
            while (entries.Count <= index)
                entries.Add(impliedEntry(entries.Count + firstKey));
            entries[index] = readEntry(entry);
        }

        return [.. entries];
    }

    /// <summary>A row is a list with a penalty for each step of compactness, or one penalty for all of them.</summary>
    private static ImmutableArray<double> ReadClusterRow(JsonField row)
    {
        if (row.Kind != JsonValueKind.Array)
            return [.. Enumerable.Repeat(ReadPoints(row), Rules.CompactnessSteps)];
        return [.. row.Items(Rules.CompactnessSteps, Rules.CompactnessSteps).Select(entry => ReadPoints(entry))];
    }

    private static double PointsOr(JsonField? field, double inherited, double most = LargestPenalty) =>
        field is null ? inherited : ReadPoints(field, most);

    /// <summary>Penalties are limited to hundredths of a point, which is what the search counts in.</summary>
    private static double ReadPoints(JsonField field, double most = LargestPenalty)
    {
        double exact = field.Number(0, most);
        double rounded = Math.Round(exact, 2);
        if (Math.Abs(exact - rounded) > RoundingTolerance)
            throw field.Error("may have at most two decimals");
        return rounded;
    }
}
