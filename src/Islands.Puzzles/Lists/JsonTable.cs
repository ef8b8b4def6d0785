using System.Text.Json;
using Islands.Masks.Files;

namespace Islands.Puzzles.Lists;

/// <summary>
/// Reads JSON or JSON lines as a table: a list of objects, of lists or of words, or an object from answers to their clues.
/// A row's line is its number in the list, or its line in JSON lines.
/// </summary>
internal static class JsonTable
{
    public static bool Recognises(string text, string name) =>
        Path.GetExtension(name).Contains("json", StringComparison.OrdinalIgnoreCase)
        || (AfterComments(text) is ['[' or '{', .. var rest] && rest.TrimStart() is ['{' or '[' or '"', ..]);

    public static Table Of(string text, string name)
    {
        using var lines = new StringReader(AfterComments(text).ToString());
        bool isByLine =
            lines.ReadLine()?.TrimEnd() is [_, .., '}' or ']'] && lines.ReadToEnd().AsSpan().TrimStart() is ['{' or '[', ..];
        var entries = isByLine
            ? ByLine(text, name)
            : Entries(JsonField.Parse(text, name)).Select((entry, i) => (i + 1, entry.Key, entry.Value));

        // Each key gets a column when it first turns up.
        OrderedDictionary<string, string> columns = [];
        List<Row> rows = [];
        foreach (var (line, key, entry) in entries)
        {
            string[] lead = key is null ? [] : [key];
            if (entry.Kind != JsonValueKind.Object)
            {
                var values = entry.Kind == JsonValueKind.Array && key is null ? entry.Items(0, int.MaxValue) : [entry];
                rows.Add(new Row(line, [.. lead, .. values.Select(Flat)]));
                continue;
            }

            if (key is not null)
                columns.TryAdd("answer", "");
            var members = entry.Members().Select(member => (member.Key, Value: Flat(member.Field))).ToList();
            members.ForEach(member => columns.TryAdd(member.Key, ""));
            string[] fields = [.. lead, .. Enumerable.Repeat("", columns.Count - lead.Length)];
            members.ForEach(member => fields[columns.IndexOf(member.Key)] = member.Value);
            rows.Add(new Row(line, fields));
        }

        string kind = isByLine ? "JSON lines" : "JSON";
        return columns.Count == 0
            ? new Table(kind, rows)
            : new Table(kind, rows.Prepend(new(0, [.. columns.Keys]))) { HasHeader = true };
    }

    private static ReadOnlySpan<char> AfterComments(ReadOnlySpan<char> text)
    {
        while ((text = text.TrimStart()).StartsWith("//"))
            text = text.IndexOf('\n') is >= 0 and var end ? text[end..] : [];
        return text;
    }

    private static IEnumerable<(int, string?, JsonField)> ByLine(string text, string name)
    {
        using var reader = new StringReader(text);
        for (int number = 1; reader.ReadLine() is { } line; number++)
        {
            if (!AfterComments(line).IsEmpty)
                yield return (number, null, JsonField.Parse(line, name, number));
        }
    }

    private static IEnumerable<(string? Key, JsonField Value)> Entries(JsonField file)
    {
        if (file.Kind == JsonValueKind.Array)
            return file.Items(0, int.MaxValue).Select(entry => ((string?)null, entry));
        var head = file.Members().Take(Sample.Head).ToList();
        if (head.Exists(member => Headings.RoleOf(member.Key) == Role.Answer && member.Field.Kind == JsonValueKind.String)
            && head.TrueForAll(member => Headings.RoleOf(member.Key) is not null))
        {
            return [(null, file)];
        }

        // The list may be wrapped in an object, beside a title and the like.
        var lists = head.FindAll(member => member.Field.Kind is JsonValueKind.Array or JsonValueKind.Object);
        return head.Count < Sample.Head && lists is [var (key, list)]
            && (Headings.RoleOf(key) is not null || key is "entries" or "items" or "list"
                || (list.Kind == JsonValueKind.Array
                    && list.Items(0, int.MaxValue) is [{ Kind: JsonValueKind.Object }, ..] or { Length: > Sample.Head }))
            ? Entries(list)
            : file.Members().Select(member => ((string?)member.Key, member.Field));
    }

    private static string Flat(JsonField value) => value.Kind switch
    {
        JsonValueKind.String => DecodedText.Plain(value.Text()).Trim(),
        JsonValueKind.Number => $"{value.Number(double.MinValue, double.MaxValue)}",
        JsonValueKind.Array => string.Join(Row.ListMark, value.Items(0, int.MaxValue).Select(Flat)),
        JsonValueKind.Object => (value["clue"] ?? value["text"]) is { } text ? Flat(text) : "",
        _ => "",
    };
}
