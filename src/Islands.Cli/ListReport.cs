using System.Text.Json.Nodes;
using Islands.Puzzles.Lists;

namespace Islands.Cli;

/// <summary>How a word list was read, for people and for programs.</summary>
internal static class ListReport
{
    public static string Gist(ListReading read) =>
        $"Read {Words(read)} from {read.Path} ({read.Gist})"
        + (read.Report is { Skipped: > 0 } report
            ? $"; skipped {report.Skipped:N0} that cannot be used, such as {report.FirstSkipped}."
            : ".");

    public static IEnumerable<string> Lines(ListReading read)
    {
        yield return $"{read.Path}: {Words(read)}";
        foreach (var source in read.Sources)
        {
            yield return $"  form      {source.Kind}";
            if (source.Encoding is { } encoding)
                yield return $"  encoding  {encoding}";
            if (source.Columns is { } columns)
                yield return $"  columns   {ListFormat.Spelled(columns)}";
            foreach (string heading in source.Heading)
                yield return $"  heading   {heading}";
        }

        yield return "  for example";
        foreach (var (_, answer, score, clues) in read.Examples)
            yield return $"    {answer}{(score is null ? "" : $" ({score:0.##})")}{(clues.Length == 0 ? "" : $": {string.Join(" | ", clues.Take(3))}")}";
        foreach (var (reason, (count, first)) in read.Skipped)
        {
            yield return $"  skipped {count:N0}, where the entry {reason}";
            foreach (var word in first)
                yield return $"    {ListReading.Place(word)}";
        }
    }

    /// <summary>Of a workbook, the form is that of its first sheet.</summary>
    public static JsonObject Json(ListReading read) => new()
    {
        ["file"] = read.Path,
        ["form"] = read.Sources[0].Kind,
        ["encoding"] = read.Sources[0].Encoding,
        ["columns"] = read.Sources[0].Columns is { } columns ? Texts(ListFormat.Spelled(columns).Split(',')) : null,
        ["heading"] = Texts(read.Sources[0].Heading),
        ["words"] = read.Words,
        ["examples"] = new JsonArray([.. read.Examples.Select(entry => new JsonObject
        {
            ["line"] = entry.Line,
            ["answer"] = entry.Answer,
            ["score"] = entry.Score,
            ["clues"] = Texts(entry.Clues),
        })]),
        ["skipped"] = new JsonArray([.. read.Skipped.Select(reason => new JsonObject
        {
            ["reason"] = reason.Key,
            ["count"] = reason.Value.Count,
            ["first"] = new JsonArray(
                [.. reason.Value.First.Select(word => new JsonObject { ["line"] = word.Line, ["text"] = word.Text })]),
        })]),
    };

    private static string Words(ListReading read) => read.Words == 1 ? "1 word" : $"{read.Words:N0} words";

    private static JsonArray Texts(IEnumerable<string> texts) => [.. texts.Select(text => (JsonNode)text)];
}
