using System.Text.Json;
using System.Text.Json.Nodes;

namespace Islands.Masks.Files;

/// <summary>A value in a user's JSON file that knows its own path, so that every error can name it.</summary>
internal sealed class JsonField
{
    private static readonly JsonDocumentOptions Lenient = new()
    {
        CommentHandling = JsonCommentHandling.Skip,
        AllowTrailingCommas = true,
    };

    private readonly JsonElement element;
    private readonly string file;
    private readonly string path;

    private JsonField(JsonElement element, string file, string path)
    {
        this.element = element;
        this.file = file;
        this.path = path;
    }

    public JsonValueKind Kind => element.ValueKind;

    /// <summary>The member with this key, unless it is missing or null.</summary>
    public JsonField? this[string key] =>
        Members().FirstOrDefault(member => member.Key == key && member.Field.Kind != JsonValueKind.Null).Field;

    public static JsonField Parse(string text, string file, int firstLine = 1)
    {
        if (string.IsNullOrWhiteSpace(text))
            throw new InputException($"{file}: the file is empty");
        try
        {
            return new JsonField(JsonElement.Parse(text, Lenient), file, "");
        }
        catch (Exception error) when (error is JsonException or ArgumentException)
        {
            string line = error is JsonException { LineNumber: { } number } ? $", line {number + firstLine}" : "";
            string cause = error.Message.Split(" LineNumber")[0].Split(" Expected the input")[0];

            // Word processors curl quotation marks, and the parser names only the first byte of such a character.
            if (cause.StartsWith("'0xE2'", StringComparison.Ordinal))
                cause = "use straight quotation marks (\")";
            throw new InputException($"{file}{line}: this is not valid JSON: {cause}");
        }
    }

    /// <summary>
    /// Reads a member that overrides an inherited value. A missing member keeps that value, and null clears it.
    /// </summary>
    public T? Override<T>(string key, T? inherited, Func<JsonField, T?> read)
    {
        if (this[key] is { } field)
            return read(field);
        bool isSetToNull = Members().Any(member => member.Key == key);
        return isSetToNull ? default : inherited;
    }

    public IEnumerable<(string Key, JsonField Field)> Members()
    {
        if (Kind != JsonValueKind.Object)
            throw Error("must be an object in { }");
        return element.EnumerateObject().Select(ToMember);
    }

    /// <summary>Refuses any other key, and a key that is given twice.</summary>
    public void AllowOnly(params string[] keys)
    {
        HashSet<string> seen = [];
        foreach (var (key, field) in Members())
        {
            if (!keys.Contains(key))
                throw field.Error($"is not a known key; the keys here are {string.Join(", ", keys)}");
            if (seen.Contains(key))
                throw field.Error("is given twice");
            seen.Add(key);
        }
    }

    public JsonField[] Items(int fewest, int most)
    {
        if (Kind != JsonValueKind.Array || element.GetArrayLength() < fewest || element.GetArrayLength() > most)
        {
            string count = fewest == most ? $"{fewest}" : $"{fewest} to {most}";
            throw Error($"must be a list in [ ] of {count} entries");
        }

        return [.. element.EnumerateArray().Select((item, i) => new JsonField(item, file, $"{path}[{i}]"))];
    }

    public string Text() =>
        Kind == JsonValueKind.String ? Decoded(() => element.GetString()!) : throw Error("must be text in quotes");

    public double Number(double least, double most)
    {
        if (Kind == JsonValueKind.Number
            && element.TryGetDouble(out double number)
            && number >= least
            && number <= most)
        {
            return number;
        }

        throw Error($"must be a number from {least} to {most}, not {InputException.Quote(element.GetRawText())}");
    }

    public int Whole(int least, int most)
    {
        double number = Number(least, most);
        if (!double.IsInteger(number))
            throw Error("must be a whole number");
        return (int)number;
    }

    /// <summary>A copy that can be changed and written. Of a key that is given twice, the first counts.</summary>
    public JsonNode? ToNode() => Kind switch
    {
        JsonValueKind.Object => new JsonObject(
            Members().DistinctBy(one => one.Key).Select(one => KeyValuePair.Create(one.Key, one.Field.ToNode()))),
        JsonValueKind.Array => new JsonArray([.. Items(0, int.MaxValue).Select(item => item.ToNode())]),
        JsonValueKind.String => Text(),
        _ => JsonValue.Create(element),
    };

    /// <summary>An error whose message is a sentence with this field as its subject.</summary>
    public InputException Error(string cause)
    {
        string subject = path.Length == 0 ? "the file" : $"\"{path}\"";
        return new InputException($"{file}: {subject} {cause}");
    }

    private (string Key, JsonField Field) ToMember(JsonProperty property)
    {
        string key = Decoded(() => property.Name);
        string memberPath = path.Length == 0 ? key : $"{path}.{key}";
        return (key, new JsonField(property.Value, file, memberPath));
    }

    /// <summary>The parser decodes escapes only when a string is read, so a broken one fails here.</summary>
    private string Decoded(Func<string> read)
    {
        try
        {
            return read();
        }
        catch (InvalidOperationException)
        {
            throw Error("holds a broken \\u escape");
        }
    }
}
