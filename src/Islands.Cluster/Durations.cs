using System.Globalization;
using System.Text.RegularExpressions;

namespace Islands.Cluster;

/// <summary>Lengths of time as people write them: 500ms, 10s, 1.5m, 1h30m. A bare number is seconds.</summary>
public static partial class Durations
{
    private const double SecondsPerMillisecond = 0.001;

    /// <summary>The shortest time that is accepted.</summary>
    private static readonly TimeSpan Shortest = TimeSpan.FromMilliseconds(1);

    /// <summary>The longest time that is accepted.</summary>
    private static readonly TimeSpan Longest = TimeSpan.FromDays(365);

    /// <summary>Reads a time from 1ms to a year. <paramref name="what"/> names the option in an error.</summary>
    public static TimeSpan Parse(string text, string what)
    {
        bool isBareNumber = double.TryParse(text, CultureInfo.InvariantCulture, out _);
        double seconds = SecondsIn(isBareNumber ? text + "s" : text);
        if (seconds < Shortest.TotalSeconds || seconds > Longest.TotalSeconds)
        {
            throw new InputException(
                $"{what} {InputException.Quote(text)} is not a time from 1ms to a year, "
                    + "such as 500ms, 10s, 20m or 1h30m");
        }

        return TimeSpan.FromSeconds(seconds);
    }

    /// <summary>Writes a time as 0.25s, 12.5s, 3m05s or 1h30m: the longer it is, the less exactly.</summary>
    public static string Format(TimeSpan time) => time.TotalSeconds switch
    {
        < 1 => $"{time.TotalSeconds:0.##}s",
        < TimeSpan.SecondsPerMinute => $"{time.TotalSeconds:0.#}s",
        < TimeSpan.SecondsPerHour => $"{time.Minutes}m{time.Seconds:00}s",
        _ => $"{(int)time.TotalHours}h{time.Minutes:00}m",
    };

    /// <summary>Adds up the parts of a time such as 1h30m. Text that is not a time gives 0.</summary>
    private static double SecondsIn(string text)
    {
        var match = NumbersWithUnits().Match(text);
        var numbers = match.Groups["number"].Captures;
        var units = match.Groups["unit"].Captures;
        double seconds = 0;
        for (int part = 0; part < numbers.Count; part++)
            seconds += double.Parse(numbers[part].Value, CultureInfo.InvariantCulture) * SecondsPer(units[part].Value);
        return seconds;
    }

    private static double SecondsPer(string unit) => unit switch
    {
        "ms" => SecondsPerMillisecond,
        "s" => 1,
        "h" => TimeSpan.SecondsPerHour,
        _ => TimeSpan.SecondsPerMinute,
    };

    [GeneratedRegex(@"^(?:(?<number>[0-9]+(?:\.[0-9]+)?|\.[0-9]+) ?(?<unit>ms|s|min|m|h))+$")]
    private static partial Regex NumbersWithUnits();
}
