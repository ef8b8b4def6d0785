namespace Islands.Puzzles.Lists;

/// <summary>
/// Makes a table of a text file by finding what separates its fields. It tries, in this order: a separator that most
/// lines have, spaces or line ends (<see cref="SpacedTable"/>), and a separator that only some lines have.
/// </summary>
internal static class SeparatedTable
{
    /// <summary>Tabs separate the fields if at least this share of the lines have one.</summary>
    private const double TabShare = 0.5;

    /// <summary>Any other separator is clear if more than this share of the lines have it.</summary>
    private const double ClearShare = 0.8;

    /// <summary>A clear separator must also reach this fraction of the most frequent one's share.</summary>
    private const double MinFractionOfMostFrequent = 0.9;

    /// <summary>A separator on at least this share of the lines is used if nothing else splits them.</summary>
    private const double FallbackShare = 0.3;

    /// <summary>A list puts spaces after its separators if at least this share of its lines do.</summary>
    private const double PaddedShare = 0.8;

    private static readonly string[] Separators = ["\t", ";", "|", ",", " - ", " – ", " — ", ":", "=", "；", "，", "："];

    public static Table Of(string text, string fileName, ListFormat format)
    {
        var lines = TextLine.WithContentOf(text);
        var sample = Sample.Of(lines).ConvertAll(line => OutOfOneCell(line.Text));
        var shares = Separators.ToDictionary(separator => separator, separator => ShareWith(separator, sample));

        string? separator = DeclaredSeparator(sample) ?? ClearSeparator(sample, shares);
        bool hasSomeFields = sample.Share(HasTightSemicolon) >= FallbackShare;
        if (separator is null && !hasSomeFields && SpacedTable.Of(lines, sample, fileName, format) is { } spaced)
            return spaced;
        separator ??= FallbackSeparator(shares);

        var table = separator is null
            ? new Table("one entry on each line", lines.Select(line => Trimmed(CsvRows.SplitLeniently(line, ";"))))
            : SplitAt(separator, text, sample);
        bool isSheet = fileName.EndsWith(".csv", StringComparison.OrdinalIgnoreCase);
        return table with { IsSheet = isSheet, Separator = separator };
    }

    /// <summary>A semicolon with no space after it is no punctuation, so its line has fields.</summary>
    private static bool HasTightSemicolon(string line) => line.Split(';') is [_, [not ' ', ..], ..];

    /// <summary>The share of the lines that have the separator outside quotes.</summary>
    private static double ShareWith(string separator, List<string> lines) =>
        lines.Share(line => WithoutQuotedText(line).Contains(separator, StringComparison.Ordinal));

    private static string OutOfOneCell(string line) =>
        Separators.Select(separator => CsvRows.RowInOneCell(line, separator)).OfType<string>().FirstOrDefault(line);

    private static string WithoutQuotedText(string line)
    {
        int quotes = line.Count('"');
        if (quotes == 0 || int.IsOddInteger(quotes))
            return line;
        return string.Concat(line.Split('"').Where((_, index) => int.IsEvenInteger(index)));
    }

    /// <summary>The separator that a first line such as "sep=;" declares for Excel.</summary>
    private static string? DeclaredSeparator(List<string> sample) =>
        sample.FirstOrDefault() is ['s', 'e', 'p', '=', var separator] ? separator.ToString() : null;

    /// <summary>
    /// Tabs and semicolons are rare within answers and clues, so a tab beats everything, and a semicolon beats a comma.
    /// Otherwise the separator is the one that ends the first field.
    /// </summary>
    private static string? ClearSeparator(List<string> sample, Dictionary<string, double> shares)
    {
        if (shares["\t"] >= TabShare)
            return "\t";

        double minShare = MinFractionOfMostFrequent * shares.Values.Max();
        var candidates = Separators.Where(separator => shares[separator] > ClearShare && shares[separator] >= minShare);
        if (shares[";"] >= shares[","])
            candidates = candidates.Where(separator => separator != ",");
        return candidates.MinBy(separator => sample.Average(line => FirstFieldLength(line, separator)));
    }

    private static int FirstFieldLength(string line, string separator)
    {
        int position = line.IndexOf(separator, StringComparison.Ordinal);
        return position >= 0 ? position : line.Length;
    }

    /// <summary>The most frequent of the separators that some lines have. One tab or semicolon is enough.</summary>
    private static string? FallbackSeparator(Dictionary<string, double> shares)
    {
        bool IsFrequentEnough(string separator) =>
            separator is "\t" or ";" ? shares[separator] > 0 : shares[separator] >= FallbackShare;

        return Separators.Where(IsFrequentEnough).MaxBy(separator => shares[separator]);
    }

    private static Table SplitAt(string separator, string text, List<string> sample)
    {
        string kind = separator == "\t" ? "fields between tabs" : $"fields between '{separator}'";
        var rows = CsvRows.Read(text, separator);
        bool isAlsoPunctuation = separator is not ("\t" or "|");
        if (!isAlsoPunctuation)
            return new Table(kind, rows.Select(Trimmed));

        bool isPadded = separator.EndsWith(' ')
            || sample.Share(line => HasSpaceAfterFirst(separator, line)) >= PaddedShare;
        if (isPadded)
            return new Table(kind, rows.Select(Trimmed)) { Punctuation = separator };

        // The real separators have no space after them, so one that has is a clue's own punctuation.
        int usualWidth = UsualFieldCount(Sample.Of(rows));
        return new Table(kind, rows.Select(row => Trimmed(RejoinClues(row, separator, usualWidth))));
    }

    private static bool HasSpaceAfterFirst(string separator, string line)
    {
        string[] fields = line.Split(separator);
        return fields.Length > 1 && fields[1].StartsWith(' ');
    }

    private static int UsualFieldCount(List<Row> rows) =>
        rows.Count == 0 ? 0 : rows.CountBy(row => row.Fields.Length).MaxBy(group => group.Value).Key;

    /// <summary>Joins each field that starts with a space to the text before it.</summary>
    private static Row RejoinClues(Row row, string separator, int usualWidth)
    {
        if (!Array.Exists(row.Fields, field => field.StartsWith(' ')))
            return row;

        // The first field is usually the answer, which nothing continues, unless it looks like the start of a clue.
        bool hasExtraFields = row.Fields.Length > usualWidth;
        bool startsWithClue =
            hasExtraFields && row.Fields.Length > 2 && Fields.StyleOf(row[0]) == FieldStyle.Capitalised;
        int firstClueColumn = startsWithClue ? 0 : 1;

        List<string> fields = [];
        foreach (string field in row.Fields)
        {
            bool continuesClue = field.StartsWith(' ')
                && fields.Count > firstClueColumn
                && Fields.IsText(fields[^1].Trim())
                && (hasExtraFields || Fields.IsText(field.Trim()));
            if (continuesClue)
                fields[^1] += separator + field;
            else
                fields.Add(field);
        }

        return row with { Fields = [.. fields] };
    }

    /// <summary>Trims the fields in place, which saves an array for each row.</summary>
    private static Row Trimmed(Row row)
    {
        for (int i = 0; i < row.Fields.Length; i++)
            row.Fields[i] = row.Fields[i].Trim();
        return row;
    }
}
