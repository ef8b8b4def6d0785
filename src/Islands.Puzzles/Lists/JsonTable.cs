using System.Text.Json;
using Islands.Masks.Files;

namespace Islands.Puzzles.Lists;

/// <summary>
/// Reads JSON or JSON lines as a table: a list of objects, of lists or of words, or an object from answers to their
/// clues. The keys of objects become the header. A row's line is its number in the list, or its line in JSON lines.
/// </summary>
internal static class JsonTable
{
    public static bool Recognises(string text, string fileName)
    {
        if (Path.GetExtension(fileName).Contains("json", StringComparison.OrdinalIgnoreCase))
            return true;
        var start = AfterComments(text);
        return start is ['[' or '{', ..] && start[1..].TrimStart() is ['{' or '[' or '"', ..];
    }

    public static Table Of(string text, string fileName)
    {
        bool isJsonLines = IsJsonLines(text);
        var items = isJsonLines ? ItemsByLine(text, fileName) : ItemsOf(JsonField.Parse(text, fileName));

        OrderedDictionary<string, int> columnsByKey = [];
        List<Row> rows = [];
        foreach (var item in items)
        {
            bool isObject = item.Value.Kind == JsonValueKind.Object;
            string[] fields = isObject ? FieldsByKey(item, columnsByKey) : FieldsInOrder(item);
            rows.Add(new Row(item.Line, fields));
        }

        string kind = isJsonLines ? "JSON lines" : "JSON";
        if (columnsByKey.Count == 0)
            return new Table(kind, rows);
        var header = new Row(Line: 0, [.. columnsByKey.Keys]);
        return new Table(kind, rows.Prepend(header)) { HasHeader = true };
    }

    /// <summary>Whether the first line ends an object or a list, and another one follows.</summary>
    private static bool IsJsonLines(string text)
    {
        using var reader = new StringReader(AfterComments(text).ToString());
        string? firstLine = reader.ReadLine()?.TrimEnd();
        if (firstLine is not [_, .., '}' or ']'])
            return false;
        var rest = reader.ReadToEnd().AsSpan().TrimStart();
        return rest is ['{' or '[', ..];
    }

    /// <summary>The text after any white space and // comments at its start.</summary>
    private static ReadOnlySpan<char> AfterComments(ReadOnlySpan<char> text)
    {
        text = text.TrimStart();
        while (text.StartsWith("//"))
        {
            int lineEnd = text.IndexOf('\n');
            text = lineEnd < 0 ? [] : text[lineEnd..].TrimStart();
        }

        return text;
    }

    private static IEnumerable<Item> ItemsByLine(string text, string fileName) =>
        TextLine.AllOf(text)
            .Where(line => !AfterComments(line.Text).IsEmpty)
            .Select(line => new Item(line.Number, Answer: null, JsonField.Parse(line.Text, fileName, line.Number)));

    private static IEnumerable<Item> ItemsOf(JsonField json)
    {
        if (json.Kind == JsonValueKind.Array)
            return ElementsOf(json).Select((element, index) => new Item(index + 1, Answer: null, element));

        var firstMembers = json.Members().Take(Sample.HeadLength).ToList();
        if (IsSingleEntry(firstMembers))
            return [new Item(Line: 1, Answer: null, json)];
        if (WrappedList(firstMembers) is { } list)
            return ItemsOf(list);
        return json.Members().Select((member, index) => new Item(index + 1, Answer: member.Key, member.Field));
    }

    /// <summary>As in {"word": "tea", "clue": "Hot drink"}: every key is a heading, and one gives the answer.</summary>
    private static bool IsSingleEntry(List<(string Key, JsonField Field)> members)
    {
        bool hasAnswer = members.Exists(
            member => Headings.RoleOf(member.Key) == ColumnRole.Answer && member.Field.Kind == JsonValueKind.String);
        return hasAnswer && members.TrueForAll(member => Headings.RoleOf(member.Key) is not null);
    }

    /// <summary>The list in an object that only wraps it, beside a title and the like. Otherwise null.</summary>
    private static JsonField? WrappedList(List<(string Key, JsonField Field)> members)
    {
        var containers = members.FindAll(member => member.Field.Kind is JsonValueKind.Array or JsonValueKind.Object);
        if (members.Count >= Sample.HeadLength || containers.Count != 1)
            return null;

        var (key, list) = containers[0];
        if (Headings.RoleOf(key) is not null || key is "entries" or "items" or "list")
            return list;
        if (list.Kind != JsonValueKind.Array)
            return null;

        // Under any other key, a few plain values are more likely the clues of one answer.
        var elements = ElementsOf(list);
        bool holdsObjects = elements.Length > 0 && elements[0].Kind == JsonValueKind.Object;
        return holdsObjects || elements.Length > Sample.HeadLength ? list : null;
    }

    /// <summary>The fields of an item that is a list or a single value.</summary>
    private static string[] FieldsInOrder(Item item)
    {
        if (item.Answer is not null)
            return [item.Answer, AsField(item.Value)];
        if (item.Value.Kind == JsonValueKind.Array)
            return Array.ConvertAll(ElementsOf(item.Value), AsField);
        return [AsField(item.Value)];
    }

    /// <summary>The fields of an item that is an object. A key gets the next column when it first turns up.</summary>
    private static string[] FieldsByKey(Item item, OrderedDictionary<string, int> columnsByKey)
    {
        List<(string Key, string Text)> members = [];
        if (item.Answer is not null)
            members.Add(("answer", item.Answer));
        foreach (var (key, value) in item.Value.Members())
            members.Add((key, AsField(value)));

        foreach (var member in members)
            columnsByKey.TryAdd(member.Key, columnsByKey.Count);
        string[] fields = new string[columnsByKey.Count];
        Array.Fill(fields, "");
        foreach (var member in members)
            fields[columnsByKey[member.Key]] = member.Text;
        return fields;
    }

    /// <summary>Any value as the text of one field. Of an object, only its "clue" or "text" counts.</summary>
    private static string AsField(JsonField? value) => value?.Kind switch
    {
        JsonValueKind.String => DecodedText.WithoutTerminalCodes(value.Text()).Trim(),
        JsonValueKind.Number => $"{value.Number(double.MinValue, double.MaxValue)}",
        JsonValueKind.Array => string.Join(Row.ListSeparator, ElementsOf(value).Select(AsField)),
        JsonValueKind.Object => AsField(value["clue"] ?? value["text"]),
        _ => "",
    };

    private static JsonField[] ElementsOf(JsonField list) => list.Items(0, int.MaxValue);

    /// <summary>The JSON for one row.</summary>
    /// <param name="Line">The row's line.</param>
    /// <param name="Answer">Its key, if the list is an object from answers to their clues.</param>
    /// <param name="Value">Its value.</param>
    private readonly record struct Item(int Line, string? Answer, JsonField Value);
}
