using System.Globalization;
using System.Text.RegularExpressions;

namespace Islands.Puzzles.Lists;

/// <summary>How a field is written.</summary>
internal enum Style
{
    Empty,
    Number,

    /// <summary>A date, an id, an address or the like.</summary>
    Code,
    Capitals,
    Capitalised,
    Small,
    Caseless,
}

/// <summary>What can be told from one field alone.</summary>
internal static partial class Fields
{
    public static Style StyleOf(string field) =>
        field.Length == 0 ? Style.Empty
        : Number(field) is not null ? Style.Number
        : Code().IsMatch(field) || StartsWithSheetError(field) ? Style.Code
        : field.Any(letter => char.IsLower(letter) && letter != 'ß')
            ? char.IsUpper(field.First(char.IsLetter)) ? Style.Capitalised : Style.Small
        : field.Any(char.IsUpper) ? Style.Capitals
        : Style.Caseless;

    public static int Words(string field) => field.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries).Length;

    /// <summary>With a decimal point or comma, or with its thousands set apart.</summary>
    public static double? Number(string field)
    {
        if (field is [>= '０' and <= '９', ..])
            field = string.Concat(field.Select(wide => wide is >= '，' and <= '９' ? (char)(wide - '０' + '0') : wide));
        if (field is not [(>= '0' and <= '9') or '-' or '+' or '.', ..])
            return null;
        string plain = field.Length > 4 && Grouped().Match(field) is { Success: true } grouped
            ? field.Replace(grouped.Groups[1].Value, "", StringComparison.Ordinal)
            : field;
        return double.TryParse(plain.TrimEnd('%').Replace(',', '.'), NumberStyles.Float, null, out double number)
            && double.IsFinite(number) ? number : null;
    }

    public static bool StartsWithSheetError(ReadOnlySpan<char> text) => SheetError().IsMatch(text);

    [GeneratedRegex(@"^#(N/A|NV|\p{Lu}+(/0)?[!?])([,;\t]|$)")]
    private static partial Regex SheetError();

    [GeneratedRegex(@"^[1-9]\d{0,2}([,.' \u00A0\u202F])\d{3}(\1\d{3})*([.,]\d+)?$")]
    private static partial Regex Grouped();

    [GeneratedRegex(
        @"^(\d{1,4}[-./] ?\d{1,2}[-./] ?\d{1,4}\.?([ T].*)?|\d{1,2}\.?[ -]\p{L}{3,9}\.?[ -]\d{2,4}|\p{L}{3,9}\.? \d{1,2}, \d{4}"
        + @"|[\w#:./-]*\d[\w#:./-]*|\([\d,-]+\)|\w+://\S+)$")]
    private static partial Regex Code();
}
