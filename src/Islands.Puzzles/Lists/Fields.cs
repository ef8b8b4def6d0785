using System.Globalization;
using System.Text.RegularExpressions;

namespace Islands.Puzzles.Lists;

/// <summary>What can be told from one field alone: its style, its number of words and its numeric value.</summary>
internal static partial class Fields
{
    /// <summary>The length of "1,000". A shorter number has no thousands separator to look for.</summary>
    private const int ShortestGroupedNumber = 5;

    public static FieldStyle StyleOf(string field)
    {
        if (field.Length == 0)
            return FieldStyle.Empty;
        if (IsNumber(field))
            return FieldStyle.Number;
        if (DateIdOrAddress().IsMatch(field) || StartsWithSheetError(field) || IsTag(field))
            return FieldStyle.Code;

        // A German word in capitals often keeps its ß.
        bool hasSmallLetters = field.Any(letter => char.IsLower(letter) && letter != 'ß');
        if (hasSmallLetters)
            return char.IsUpper(field.First(char.IsLetter)) ? FieldStyle.Capitalised : FieldStyle.Small;
        return field.Any(char.IsUpper) ? FieldStyle.Capitals : FieldStyle.Caseless;
    }

    public static bool IsText(string field) =>
        StyleOf(field) is not (FieldStyle.Empty or FieldStyle.Number or FieldStyle.Code);

    /// <summary>Whether it could be an answer in some language.</summary>
    public static bool IsSpellable(string field) => Alphabet.Any.Spell(field) is { Length: >= 2 };

    public static bool IsNumber(string field) => Number(field) is not null;

    /// <summary>Whether the field only files its entry under a topic, as "[Tools]" and "#kitchen #home" do.</summary>
    public static bool IsTag(string field) => field is ['[' or '{' or '<' or '#', ..] && Tags().IsMatch(field);

    public static int WordCount(string field) =>
        field.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries).Length;

    /// <summary>
    /// The field's value, or null if it is no number. It may have a decimal point or comma, thousands separators,
    /// full-width digits and a percent sign.
    /// </summary>
    public static double? Number(string field)
    {
        if (field is [>= '０' and <= '９', ..])
            field = string.Concat(field.Select(FromFullWidth));
        if (field is not [(>= '0' and <= '9') or '-' or '+' or '.', ..])
            return null;

        string plain = WithoutThousandsSeparators(field).TrimEnd('%').Replace(',', '.');
        bool isParsed = double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out double number);
        return isParsed && double.IsFinite(number) ? number : null;
    }

    /// <summary>Whether the first field of the text is a spreadsheet's error value, such as #N/A or #DIV/0!.</summary>
    public static bool StartsWithSheetError(ReadOnlySpan<char> text) => SheetError().IsMatch(text);

    /// <summary>Unicode has the full-width comma, minus, point, slash and digits in the same order as ASCII.</summary>
    private static char FromFullWidth(char character) =>
        character is >= '，' and <= '９' ? (char)(character - '０' + '0') : character;

    private static string WithoutThousandsSeparators(string field)
    {
        if (field.Length < ShortestGroupedNumber)
            return field;
        var grouped = GroupedNumber().Match(field);
        return grouped.Success ? field.Replace(grouped.Groups[1].Value, "", StringComparison.Ordinal) : field;
    }

    [GeneratedRegex(@"^#(N/A|NV|\p{Lu}+(/0)?[!?])([,;\t]|$)")]
    private static partial Regex SheetError();

    [GeneratedRegex(@"^(?>(\[[^\[\]]+\]|\{[^{}]+\}|<[^<>]+>|#\p{L}[\w-]*)[ ,;]*)+$")]
    private static partial Regex Tags();

    /// <summary>A number such as 1,234,567.8 or 1 234. Group 1 is its thousands separator.</summary>
    [GeneratedRegex(@"^[1-9]\d{0,2}([,.' \u00A0\u202F])\d{3}(\1\d{3})*([.,]\d+)?$")]
    private static partial Regex GroupedNumber();

    [GeneratedRegex(
        @"^(\d{1,4}[-./] ?\d{1,2}[-./] ?\d{1,4}\.?([ T].*)?" // 2024-03-01, perhaps with a time
        + @"|\d{1,2}\.?[ -]\p{L}{3,9}\.?[ -]\d{2,4}" // 1 March 2024
        + @"|\p{L}{3,9}\.? \d{1,2}, \d{4}" // March 1, 2024
        + @"|[\w#:./-]*\d[\w#:./-]*" // an id with a digit in it
        + @"|\([\d,-]+\)" // the lengths of an answer's words, such as (3,5)
        + @"|\w+://\S+)$")] // a web address
    private static partial Regex DateIdOrAddress();
}
