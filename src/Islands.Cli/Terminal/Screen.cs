using System.Text;

namespace Islands.Cli.Terminal;

/// <summary>Standard error: whole lines, and on a terminal a progress bar that stays below them.</summary>
internal static class Screen
{
    private const int BarWidth = 24;

    private static readonly Lock Gate = new();
    private static string bar = "";

    public static bool IsTerminal => !Console.IsErrorRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb";

    public static void Error(string message) => Line($"error: {message}");

    /// <summary>Prints the first few, and how many more there are.</summary>
    public static void Warnings(IReadOnlyList<string> messages)
    {
        const int Listed = 20;
        foreach (string message in messages.Take(Listed))
            Line($"warning: {message}");
        if (messages.Count > Listed)
            Line($"warning: and {messages.Count - Listed:N0} more like these");
    }

    public static void Note(string message) => Line($"note: {message}");

    public static void Line(string text) => Redraw(Harmless(text) + Environment.NewLine, newBar: null);

    /// <summary>Shows a share from 0 to 1, or no bar if it is unknown, and a text after it.</summary>
    public static void ShowProgress(double? share, string text)
    {
        if (!IsTerminal)
            return;
        int filled = (int)Math.Round(Math.Clamp(share ?? 0, 0, 1) * BarWidth);
        string line = (share is null ? "" : $"{new string('█', filled)}{new string('░', BarWidth - filled)} ") + text;

        // A line that wraps could not be erased.
        Redraw("", line[..Math.Min(line.Length, Console.WindowWidth > 1 ? Console.WindowWidth - 1 : 79)]);
    }

    public static void HideProgress() => Redraw("", "");

    /// <summary>Spells out control characters, so that a file name can neither forge a line nor steer the terminal.</summary>
    public static string Harmless(string text)
    {
        var safe = new StringBuilder(text.Length);
        foreach (char character in text)
        {
            bool steers =
                char.IsControl(character) || character is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069');
            _ = steers ? safe.Append($"\\u{(int)character:x4}") : safe.Append(character);
        }

        return safe.ToString();
    }

    private static void Redraw(string lines, string? newBar)
    {
        using var _ = Gate.EnterScope();
        string erase = bar.Length == 0 ? "" : $"\r{new string(' ', bar.Length)}\r";
        bar = newBar ?? bar;
        Console.Error.Write(erase + lines + bar);
    }
}
