using System.Globalization;

namespace Islands.Masks.Files;

/// <summary>
/// One line of a grid file, split into fields at a spreadsheet's separator. Without a separator it is split at
/// spaces, and without spaces into characters.
/// </summary>
internal sealed class GridLine
{
    /// <summary>The dates that are recognised as titles.</summary>
    private static readonly string[] DateFormats = ["yyyy-M-d", "d.M.yyyy", "d/M/yyyy", "M/d/yyyy"];

    public GridLine(int number, string text, char? separator, bool allowsLetters)
    {
        Number = number;
        Text = text.Trim();
        Fields = separator is { } mark
            ? [.. text.Split(mark).Select(field => Unquoted(field.Trim()))]
            : SplitPlain(Unquoted(Text));
        IsBlank = Fields.Length == 0 || (Text.Length == 0 && Fields.Length == 1);
        FirstUnknownField = Array.FindIndex(Fields, field => !IsKnown(field, allowsLetters));
    }

    /// <summary>The line's number in the file, from 1.</summary>
    public int Number { get; }

    public string Text { get; }

    public string[] Fields { get; }

    public bool IsBlank { get; }

    /// <summary>The index of the first field that is neither a cell nor empty, or -1.</summary>
    public int FirstUnknownField { get; }

    public bool HasOnlyCells => !IsBlank && FirstUnknownField < 0;

    public bool IsEmptyRow => Array.TrueForAll(Fields, string.IsNullOrEmpty);

    public bool StartsLikeComment => Text.StartsWith(';') || Text.StartsWith("\";", StringComparison.Ordinal);

    /// <summary>One letter with any accents, or two that share a cell in some language.</summary>
    public static bool IsLetter(string field)
    {
        if (field.Length == 0 || !char.IsLetter(field[0]))
            return false;
        return field.Skip(1).All(IsCombiningAccent) || field.ToUpperInvariant() is "IJ" or "CH";
    }

    /// <summary>Whether the line reads as words or a date, and not as a row of this width with mistakes.</summary>
    public bool LooksLikeTitle(int width)
    {
        int filledFields = Fields.Count(field => field.Length > 0);
        int cellFields = Fields.Count(IsCell);
        bool hasWord = Text.Split([' ', ',', ';', '\t']).Any(HasTwoDifferentLetters);
        if (Fields.Length != width)
        {
            bool isMostlyCells = cellFields * 2 >= filledFields;
            return hasWord || !isMostlyCells || DateOnly.TryParseExact(Text, DateFormats, out _);
        }

        // A spreadsheet pads its title to the width of the table.
        return hasWord && (filledFields == 1 || cellFields == 0);
    }

    private static bool IsKnown(string field, bool allowsLetters) =>
        field.Length == 0 || IsCell(field) || (allowsLetters && IsLetter(field));

    private static bool IsCell(string field) => Cell.Parse(field) is not null;

    private static bool IsCombiningAccent(char character) => character is >= '\u0300' and <= '\u036F';

    private static bool HasTwoDifferentLetters(string text) => text.Where(char.IsLetter).Distinct().Count() >= 2;

    private static string[] SplitPlain(string text)
    {
        // With no separators given, Split uses all white space.
        string[] spaced = text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        return spaced.Length == 1 ? [.. Characters(text)] : [.. spaced.Select(Unquoted)];
    }

    /// <summary>The characters of a text, each together with its accents.</summary>
    private static IEnumerable<string> Characters(string text)
    {
        var elements = StringInfo.GetTextElementEnumerator(text);
        while (elements.MoveNext())
            yield return elements.GetTextElement();
    }

    private static string Unquoted(string field)
    {
        if (field.Length < 2)
            return field;
        char quote = field[0];
        if (quote is not ('"' or '\'') || field[^1] != quote)
            return field;
        string inside = field[1..^1];
        return inside.Contains(quote) ? field : inside.Trim();
    }
}
