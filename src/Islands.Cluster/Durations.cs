using System.Text.RegularExpressions;
using Islands.Search.Annealing;

namespace Islands.Cluster;

/// <summary>Lengths of time as people write them: 500ms, 10s, 1.5m, 1h30m. A bare number is seconds.</summary>
public static partial class Durations
{
    private static readonly TimeSpan Longest = TimeSpan.FromDays(365);

    public static TimeSpan Parse(string text, string what)
    {
        var match = Pattern().Match(double.TryParse(text, out _) ? text + "s" : text);
        double seconds = match
            .Groups["number"]
            .Captures.Zip(match.Groups["unit"].Captures)
            .Sum(part =>
                double.Parse(part.First.Value)
                * part.Second.Value switch
                {
                    "ms" => 0.001,
                    "s" => 1,
                    "h" => 3600,
                    _ => 60,
                });
        return seconds >= 0.001 && seconds <= Longest.TotalSeconds
            ? TimeSpan.FromSeconds(seconds)
            : throw new InputException(
                $"{what} {InputException.Quote(text)} is not a time from 1ms to a year, such as 500ms, 10s, 20m or 1h30m");
    }

    public static string Format(TimeSpan time) => time.TotalSeconds switch
    {
        < 1 => $"{time.TotalSeconds:0.##}s",
        < 60 => $"{time.TotalSeconds:0.#}s",
        < 3600 => $"{time.Minutes}m{time.Seconds:00}s",
        _ => $"{(int)time.TotalHours}h{time.Minutes:00}m",
    };

    [GeneratedRegex(@"^(?:(?<number>[0-9]+(?:\.[0-9]+)?|\.[0-9]+) ?(?<unit>ms|s|min|m|h))+$")]
    private static partial Regex Pattern();
}
