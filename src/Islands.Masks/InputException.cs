namespace Islands.Masks;

/// <summary>The user's input is wrong. The message is one line that names the cause and the place.</summary>
public sealed class InputException(string message) : Exception(message)
{
    /// <summary>The most characters of a user's text that a message repeats, so that it stays one line.</summary>
    private const int LongestQuote = 40;

    /// <summary>A user's text, shortened and in quotes, for use in a message.</summary>
    public static string Quote(string text)
    {
        string shortened = text.Length > LongestQuote ? text[..LongestQuote] + "…" : text;
        return $"'{shortened}'";
    }
}
