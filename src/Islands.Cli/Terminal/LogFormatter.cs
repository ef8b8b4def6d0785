using System.Text.Json;
using System.Text.Json.Nodes;
using Islands.Cluster;
using Serilog.Events;
using Serilog.Formatting;
using Serilog.Formatting.Display;

namespace Islands.Cli.Terminal;

/// <summary>Turns a log event into exactly one line, whatever its values hold.</summary>
internal sealed class LogFormatter(LogFormat format) : ITextFormatter
{
    private static readonly MessageTemplateTextFormatter Message = new("{Message:l}");

    public void Format(LogEvent logEvent, TextWriter output) => output.Write(Line(logEvent) + "\n");

    public string Line(LogEvent entry) => format == LogFormat.Text ? TextLine(entry) : JsonLine(entry);

    private static string TextLine(LogEvent entry)
    {
        string prefix = entry.Level >= LogEventLevel.Warning ? $"{LevelOf(entry)}: " : "";
        return Screen.EscapeControlCharacters($"{entry.Timestamp:HH:mm:ss} {prefix}{MessageOf(entry)}");
    }

    private static string JsonLine(LogEvent entry)
    {
        var line = new JsonObject
        {
            ["time"] = entry.Timestamp.ToString("O"),
            ["level"] = LevelOf(entry),
            ["message"] = MessageOf(entry),
        };
        foreach (var (name, property) in entry.Properties)
            line.TryAdd(JsonNamingPolicy.CamelCase.ConvertName(name), ToJson(property));
        return line.ToJsonString();
    }

    private static string LevelOf(LogEvent entry) => entry.Level.ToString().ToLowerInvariant();

    private static string MessageOf(LogEvent entry)
    {
        using var message = new StringWriter();
        Message.Format(entry, message);
        return message.ToString();
    }

    /// <summary>Numbers stay numbers, and other single values become text.</summary>
    private static JsonNode? ToJson(LogEventPropertyValue property) => (property as ScalarValue)?.Value switch
    {
        Counted count => count.Number,
        int number => number,
        long number => number,
        ulong number => number,
        double number when double.IsFinite(number) => number,
        var other => other?.ToString(),
    };
}
