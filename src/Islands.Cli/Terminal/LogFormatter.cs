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

    public string Line(LogEvent entry)
    {
        using var message = new StringWriter();
        Message.Format(entry, message);
        string level = entry.Level.ToString().ToLowerInvariant();
        if (format == LogFormat.Text)
        {
            return Screen.Harmless(
                $"{entry.Timestamp:HH:mm:ss} {(entry.Level >= LogEventLevel.Warning ? $"{level}: " : "")}{message}");
        }

        var line = new JsonObject
        {
            ["time"] = entry.Timestamp.ToString("O"),
            ["level"] = level,
            ["message"] = message.ToString(),
        };
        foreach (var (name, property) in entry.Properties)
        {
            line.TryAdd(JsonNamingPolicy.CamelCase.ConvertName(name), (property as ScalarValue)?.Value switch
            {
                Counted count => count.Number,
                int number => number,
                long number => number,
                ulong number => number,
                double number when double.IsFinite(number) => number,
                var other => other?.ToString(),
            });
        }

        return line.ToJsonString();
    }
}
