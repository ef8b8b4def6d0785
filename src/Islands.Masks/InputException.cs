namespace Islands.Masks;

/// <summary>Something the user gave us is wrong. The message is one line that names the cause and the place.</summary>
public sealed class InputException(string message) : Exception(message)
{
    private const int LongestQuote = 40;

    /// <summary>A user's text, shortened and in quotes, for use in a message.</summary>
    public static string Quote(string text) => $"'{(text.Length > LongestQuote ? text[..LongestQuote] + "…" : text)}'";
}
