using System.Text.Json;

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

    private JsonField(JsonElement element, string file, string path) =>
        (this.element, this.file, this.path) = (element, file, path);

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

            // Word processors curl quotation marks, whose first byte is all that the parser names.
            throw new InputException(
                $"{file}{line}: this is not valid JSON: "
                    + (cause.StartsWith("'0xE2'", StringComparison.Ordinal) ? "use straight quotation marks (\")" : cause));
        }
    }

    /// <summary>The member's value, or null if it says null, or else what holds without it.</summary>
    public T? Override<T>(string key, T? inherited, Func<JsonField, T?> read) =>
        this[key] is { } field ? read(field) : Members().Any(member => member.Key == key) ? default : inherited;

    public IEnumerable<(string Key, JsonField Field)> Members()
    {
        if (Kind != JsonValueKind.Object)
            throw Error("must be an object in { }");
        return element
            .EnumerateObject()
            .Select(member => (Key: Decoded(() => member.Name), member.Value))
            .Select(member =>
                (member.Key, new JsonField(member.Value, file, path.Length == 0 ? member.Key : $"{path}.{member.Key}")));
    }

    public void AllowOnly(params string[] keys)
    {
        HashSet<string> seen = [];
        foreach (var (key, field) in Members())
        {
            if (!keys.Contains(key))
                throw field.Error($"is not a known key; the keys here are {string.Join(", ", keys)}");
            if (!seen.Add(key))
                throw field.Error("is given twice");
        }
    }

    public JsonField[] Items(int fewest, int most)
    {
        if (Kind != JsonValueKind.Array || element.GetArrayLength() < fewest || element.GetArrayLength() > most)
            throw Error($"must be a list in [ ] of {(fewest == most ? fewest : $"{fewest} to {most}")} entries");
        return [.. element.EnumerateArray().Select((item, i) => new JsonField(item, file, $"{path}[{i}]"))];
    }

    public string Text() =>
        Kind == JsonValueKind.String ? Decoded(() => element.GetString()!) : throw Error("must be text in quotes");

    public double Number(double least, double most) =>
        Kind == JsonValueKind.Number && element.TryGetDouble(out double number) && number >= least && number <= most
            ? number
            : throw Error($"must be a number from {least} to {most}, not {InputException.Quote(element.GetRawText())}");

    public int Whole(int least, int most) =>
        Number(least, most) is var number && double.IsInteger(number) ? (int)number : throw Error("must be a whole number");

    public InputException Error(string cause) => new($"{file}: {(path.Length == 0 ? "the file" : $"\"{path}\"")} {cause}");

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
