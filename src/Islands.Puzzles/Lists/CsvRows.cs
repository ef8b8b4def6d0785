using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;

namespace Islands.Puzzles.Lists;

/// <summary>Splits text at a known separator: as CSV where that is valid, and elsewhere line by line.</summary>
internal static class CsvRows
{
    /// <summary>The rows without blank lines and comments. Their fields are not trimmed.</summary>
    public static IEnumerable<Row> Read(string text, string separator)
    {
        bool hasBadData = false;
        var configuration = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = separator,
            BadDataFound = _ => hasBadData = true,
        };
        using var parser = new CsvParser(new StringReader(text), configuration);
        while (parser.Read())
        {
            // Getting the record is what makes the parser report bad data.
            string[]? fields = parser.Record;
            if (fields is null)
                yield break;

            // A quote that is never closed swallows the lines after it, and must not pass for one long clue.
            string raw = parser.RawRecord;
            bool hasOpenQuote = int.IsOddInteger(raw.Count('"'));
            bool isOneCell = fields.Length == 1 || (fields[1].Length == 0 && RowInOneCell(raw, separator) is not null);
            if (hasBadData || hasOpenQuote || isOneCell || raw.StartsWith('#'))
            {
                foreach (var line in LinesOf(raw, lastLineNumber: parser.RawRow))
                {
                    string row = RowInOneCell(line.Text, separator) ?? line.Text;
                    yield return SplitLeniently(line with { Text = row }, separator);
                }
            }
            else if (!TextLine.IsBlankOrComment(raw) && !raw.StartsWith("sep=", StringComparison.Ordinal))
            {
                yield return new Row(parser.RawRow, fields);
            }

            hasBadData = false;
        }
    }

    /// <summary>
    /// A spreadsheet that expects another separator takes a whole row for one cell, and saves it in quotes. Returns
    /// that row, or null for any other line, such as "Smith, John" in quotes.
    /// </summary>
    public static string? RowInOneCell(string line, string separator)
    {
        if (!line.StartsWith('"'))
            return null;

        // Empty cells may follow.
        string cell = line.TrimEnd(';', ',', '\t', ' ', '\r', '\n');
        string content = Unquoted(cell);
        bool wasQuoted = content.Length < cell.Length;
        bool hasFields = content.Split(separator).Skip(1).Any(field => !field.StartsWith(' '));
        return wasQuoted && hasFields ? content : null;
    }

    /// <summary>Splits a line that is no proper CSV. Quotes group text only if the line has an even number.</summary>
    public static Row SplitLeniently(TextLine line, string separator)
    {
        // In a list that was pasted together, a line may have a tab or a semicolon in place of the separator.
        if (!line.Text.Contains(separator, StringComparison.Ordinal))
            separator = line.Text.Contains('\t') ? "\t" : ";";

        List<string> fields = [];
        foreach (string piece in line.Text.Split(separator))
        {
            if (fields.Count > 0 && IsStillQuoted(fields[^1]) && int.IsEvenInteger(line.Text.Count('"')))
                fields[^1] += separator + piece;
            else
                fields.Add(piece);
        }

        for (int i = 0; i < fields.Count; i++)
            fields[i] = Unquoted(fields[i]);
        return new Row(line.Number, [.. fields]);
    }

    /// <summary>The lines of one raw record, without blank lines and comments.</summary>
    private static IEnumerable<TextLine> LinesOf(string record, int lastLineNumber)
    {
        string[] lines = record.Trim('\r', '\n').ReplaceLineEndings("\n").Split('\n');
        int firstLineNumber = lastLineNumber - lines.Length + 1;
        for (int i = 0; i < lines.Length; i++)
        {
            if (!TextLine.IsBlankOrComment(lines[i]))
                yield return new TextLine(firstLineNumber + i, lines[i]);
        }
    }

    private static bool IsStillQuoted(string field) =>
        field.TrimStart().StartsWith('"') && int.IsOddInteger(field.Count('"'));

    /// <summary>The content of a field that is properly quoted. Any other field stays as it is.</summary>
    private static string Unquoted(string field)
    {
        if (field.Trim() is not ['"', .. var content, '"'])
            return field;
        bool hasUnescapedQuote = content.Replace("\"\"", "", StringComparison.Ordinal).Contains('"');
        return hasUnescapedQuote ? field : content.Replace("\"\"", "\"", StringComparison.Ordinal);
    }
}
