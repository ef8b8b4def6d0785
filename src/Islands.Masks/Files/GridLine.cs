namespace Islands.Masks;

/// <summary>
/// One line of a grid file, split into fields by a spreadsheet's separator or, with none, by spaces or into characters.
/// </summary>
internal sealed class GridLine
{
    public GridLine(int number, string text, char? separator)
    {
        (Number, Text) = (number, text.Trim());
        Fields = separator is { } mark
            ? [.. text.Split(mark).Select(field => Unquoted(field.Trim()))]
            : SplitPlain(Unquoted(Text));
        IsBlank = Fields.Length == 0 || (Text.Length == 0 && Fields.Length == 1);
        IsCells = !IsBlank && Array.TrueForAll(Fields, field => field.Length == 0 || Cell.Parse(field) is not null);
    }

    public int Number { get; }

    public string Text { get; }

    public string[] Fields { get; }

    public bool IsBlank { get; }

    /// <summary>Every field is a cell or empty.</summary>
    public bool IsCells { get; }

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
        return spaced.Length == 1 ? [.. text.EnumerateRunes().Select(rune => rune.ToString())] : [.. spaced.Select(Unquoted)];
    }

    private static string Unquoted(string field) =>
        field is ['"' or '\'', .. var inside, var last] && last == field[0] && !inside.Contains(last) ? inside.Trim() : field;
}
