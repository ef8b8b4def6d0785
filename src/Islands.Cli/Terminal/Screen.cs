using System.Text;

namespace Islands.Cli.Terminal;

/// <summary>Standard error: whole lines, and on a terminal a progress bar that stays below them.</summary>
internal static class Screen
{
    /// <summary>The width of the progress bar in characters, without its text.</summary>
    private const int BarWidth = 24;

    /// <summary>The width in characters that is assumed for a terminal that does not report one.</summary>
    private const int DefaultTerminalWidth = 80;

    /// <summary>The most warnings of one kind that are printed, so that they do not flood the screen.</summary>
    private const int MostWarnings = 20;

    private static readonly Lock Gate = new();

    /// <summary>The progress line that is on the screen now, or an empty string.</summary>
    private static string bar = "";

    public static bool IsTerminal =>
        !Console.IsErrorRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb";

    public static void Error(string message) => Line($"error: {message}");

    /// <summary>Prints the first few, and how many more there are.</summary>
    public static void Warnings(IReadOnlyList<string> messages)
    {
        foreach (string message in messages.Take(MostWarnings))
            Line($"warning: {message}");
        if (messages.Count > MostWarnings)
            Line($"warning: and {messages.Count - MostWarnings:N0} more like these");
    }

    public static void Note(string message) => Line($"note: {message}");

    public static void Line(string text) => Redraw(EscapeControlCharacters(text) + Environment.NewLine, newBar: null);

    /// <summary>Shows a share from 0 to 1, or no bar if it is unknown, and a text after it.</summary>
    public static void ShowProgress(double? share, string text)
    {
        if (!IsTerminal)
            return;
        string line = share is { } known ? $"{DrawBar(known)} {text}" : text;

        // A line that wraps could not be erased.
        int terminalWidth = Console.WindowWidth > 1 ? Console.WindowWidth : DefaultTerminalWidth;
        Redraw("", line[..Math.Min(line.Length, terminalWidth - 1)]);
    }

    public static void HideProgress() => Redraw("", "");

    /// <summary>
    /// Escapes control characters, so that a file name can neither forge a line nor send commands to the terminal.
    /// </summary>
    public static string EscapeControlCharacters(string text)
    {
        var safe = new StringBuilder(text.Length);
        foreach (char character in text)
        {
            if (char.IsControl(character) || BreaksOrReordersLine(character))
                safe.Append($"\\u{(int)character:x4}");
            else
                safe.Append(character);
        }

        return safe.ToString();
    }

    /// <summary>Unicode's line and paragraph separators, and its controls for the direction of text.</summary>
    private static bool BreaksOrReordersLine(char character) =>
        character is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069');

    private static string DrawBar(double share)
    {
        int filled = (int)Math.Round(Math.Clamp(share, 0, 1) * BarWidth);
        return new string('█', filled) + new string('░', BarWidth - filled);
    }

    /// <summary>Erases the bar, writes the lines, and draws the new bar, or the old one if that is null.</summary>
    private static void Redraw(string lines, string? newBar)
    {
        using var _ = Gate.EnterScope();
        string erase = bar.Length == 0 ? "" : $"\r{new string(' ', bar.Length)}\r";
        bar = newBar ?? bar;
        try
        {
            Console.Error.Write(erase + lines + bar);
        }
        catch (IOException)
        {
            // The terminal is gone, as after an SSH session has dropped. The work goes on without it.
        }
    }
}
