namespace Islands.Masks.Files;

/// <summary>
/// One line of a grid file, split into fields by a spreadsheet's separator or, with none, by spaces or into characters.
/// </summary>
internal sealed class GridLine
{
    public GridLine(int number, string text, char? separator, bool allowsLetters)
    {
        (Number, Text) = (number, text.Trim());
        Fields = separator is { } mark
            ? [.. text.Split(mark).Select(field => Unquoted(field.Trim()))]
            : SplitPlain(Unquoted(Text));
        IsBlank = Fields.Length == 0 || (Text.Length == 0 && Fields.Length == 1);
        Unknown = Array.FindIndex(
            Fields, field => field.Length > 0 && Cell.Parse(field) is null && !(allowsLetters && IsLetter(field)));
    }

    public int Number { get; }

    public string Text { get; }

    public string[] Fields { get; }

    public bool IsBlank { get; }

    /// <summary>The first field that is neither a cell nor empty, or -1.</summary>
    public int Unknown { get; }

    public bool IsCells => !IsBlank && Unknown < 0;

    /// <summary>One letter with any accents, or two that share a cell in some language.</summary>
    public static bool IsLetter(string field) =>
        field is [var first, .. var marks] && char.IsLetter(first)
        && (marks.All(mark => mark is >= '\u0300' and <= '\u036F') || field.ToUpperInvariant() is "IJ" or "CH");

    public bool IsEmptyRow => Array.TrueForAll(Fields, string.IsNullOrEmpty);

    public bool StartsLikeComment => Text.StartsWith(';') || Text.StartsWith("\";", StringComparison.Ordinal);

    /// <summary>Whether the line reads as words or a date, and not as a row of this width with mistakes in it.</summary>
    public bool LooksLikeTitle(int width)
    {
        string[] filled = [.. Fields.Where(field => field.Length > 0)];
        bool mostlyCells = filled.Count(field => Cell.Parse(field) is not null) * 2 >= filled.Length;
        bool hasWord = Text.Split([' ', ',', ';', '\t']).Any(word => word.Where(char.IsLetter).Distinct().Count() >= 2);
        if (Fields.Length != width)
        {
            return hasWord
                || !mostlyCells
                || DateOnly.TryParseExact(Text, ["yyyy-M-d", "d.M.yyyy", "d/M/yyyy", "M/d/yyyy"], out _);
        }

        // A spreadsheet pads its title to the width of the table.
        return hasWord && (filled.Length == 1 || !filled.Any(field => Cell.Parse(field) is not null));
    }

    private static string[] SplitPlain(string text)
    {
        string[] spaced = text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        return spaced.Length == 1 ? [.. Characters(text)] : [.. spaced.Select(Unquoted)];
    }

    private static IEnumerable<string> Characters(string text)
    {
        for (var each = System.Globalization.StringInfo.GetTextElementEnumerator(text); each.MoveNext();)
            yield return each.GetTextElement();
    }

    private static string Unquoted(string field) =>
        field is ['"' or '\'', .. var inside, var last] && last == field[0] && !inside.Contains(last) ? inside.Trim() : field;
}
