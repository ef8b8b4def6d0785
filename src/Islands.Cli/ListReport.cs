using System.Text.Json.Nodes;
using Islands.Puzzles;

namespace Islands.Cli;

/// <summary>Describes how a word list was read: in one sentence, in full, or as JSON.</summary>
internal static class ListReport
{
    /// <summary>How many clues of an example are shown in text, to keep its line short.</summary>
    private const int CluesShown = 3;

    /// <summary>One sentence, for the commands that go on to use the list.</summary>
    public static string Summary(ListReading reading)
    {
        string summary = $"Read {WordCount(reading)} from {reading.Path} ({reading.Summary})";
        if (reading.Skipped.Count == 0)
            return $"{summary}.";

        int skippedCount = reading.Skipped.Sum(group => group.Count);
        var firstSkipped = reading.Skipped[0].First[0];
        return $"{summary}; skipped {skippedCount:N0} that cannot be used, such as {firstSkipped}.";
    }

    /// <summary>The full report of <c>islands words</c>.</summary>
    public static IEnumerable<string> Lines(ListReading reading)
    {
        yield return $"{reading.Path}: {WordCount(reading)}";
        foreach (var source in reading.Sources)
        {
            yield return $"  form      {source.Kind}";
            if (source.Encoding is not null)
                yield return $"  encoding  {source.Encoding}";
            if (source.Columns is not null)
                yield return $"  columns   {string.Join(',', source.Columns.Select(NameOf))}";
            foreach (string heading in source.Heading)
                yield return $"  heading   {heading}";
        }

        yield return "  for example";
        foreach (var example in reading.Examples)
            yield return $"    {ExampleText(example)}";
        foreach (var group in reading.Skipped)
        {
            yield return $"  skipped {group.Count:N0}, where the entry {group.Reason}";
            foreach (var entry in group.First)
                yield return $"    {entry}";
        }
    }

    /// <summary>The report for programs. For several sheets or packed files, it gives the form of the first.</summary>
    public static JsonObject Json(ListReading reading)
    {
        var source = reading.Sources[0];
        return new JsonObject
        {
            ["file"] = reading.Path,
            ["form"] = source.Kind,
            ["encoding"] = source.Encoding,
            ["columns"] = source.Columns is null ? null : TextArray(source.Columns.Select(NameOf)),
            ["heading"] = TextArray(source.Heading),
            ["words"] = reading.Words,
            ["examples"] = new JsonArray([.. reading.Examples.Select(ExampleJson)]),
            ["skipped"] = new JsonArray([.. reading.Skipped.Select(SkippedJson)]),
        };
    }

    private static string WordCount(ListReading reading) => reading.Words == 1 ? "1 word" : $"{reading.Words:N0} words";

    /// <summary>The role as --columns names it.</summary>
    private static string NameOf(ColumnRole role) =>
        role == ColumnRole.Other ? "-" : role.ToString().ToLowerInvariant();

    private static string ExampleText(ListEntry example)
    {
        string text = example.Text;
        if (example.Score is not null)
            text += $" ({example.Score:0.##})";
        if (example.Clues.Count > 0)
            text += $": {string.Join(" | ", example.Clues.Take(CluesShown))}";
        return text;
    }

    private static JsonObject ExampleJson(ListEntry example) => new()
    {
        ["line"] = example.Line,
        ["answer"] = example.Text,
        ["score"] = example.Score,
        ["clues"] = TextArray(example.Clues),
    };

    private static JsonObject SkippedJson(SkippedEntries group) => new()
    {
        ["reason"] = group.Reason,
        ["count"] = group.Count,
        ["first"] = new JsonArray([.. group.First.Select(SkippedEntryJson)]),
    };

    private static JsonObject SkippedEntryJson(ListEntry entry) => new()
    {
        ["line"] = entry.Line,
        ["text"] = entry.Text,
    };

    private static JsonArray TextArray(IEnumerable<string> texts) => [.. texts.Select(text => (JsonNode)text)];
}
