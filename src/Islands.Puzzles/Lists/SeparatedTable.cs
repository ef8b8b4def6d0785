using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;

namespace Islands.Puzzles.Lists;

/// <summary>Finds what parts the fields of a text file, and splits it into rows.</summary>
internal static class SeparatedTable
{
    /// <summary>A mark on the first share of the lines parts the fields. On the second, it does if nothing else will.</summary>
    private const double Most = 0.8, Some = 0.3;

    private static readonly string[] Marks = ["\t", ";", "|", ",", " - ", " – ", " — ", ":", "=", "；", "，", "："];

    public static Table Of(string text, string name, Role[]? columns)
    {
        var sample = Sample.Of(Lines(text)).ConvertAll(line => line.Text);
        var shares = Marks.ToDictionary(
            mark => mark, mark => sample.Share(line => Unquoted(line).Contains(mark, StringComparison.Ordinal)));
        double Place(string mark) =>
            sample.Average(line => line.IndexOf(mark, StringComparison.Ordinal) is >= 0 and var at ? at : line.Length);

        // Tabs and semicolons are rare within answers and clues. Of other marks, the one that ends the first field is meant.
        string? mark = sample is [['s', 'e', 'p', '=', var stated], ..] ? $"{stated}"
            : shares["\t"] >= 0.5 ? "\t"
            : Marks.Where(mark => shares[mark] > Most && shares[mark] >= 0.9 * shares.Values.Max())
                .OrderBy(mark => mark == "," && shares[";"] >= shares[mark]).ThenBy(Place).FirstOrDefault();
        if (mark is null && SpacedTable.Of(Lines(text), sample, name, columns) is { } spaced)
            return spaced;
        mark ??= Marks.Where(mark => shares[mark] >= (mark is "\t" or ";" ? double.Epsilon : Some)).MaxBy(mark => shares[mark]);
        bool isSheet = name.EndsWith(".csv", StringComparison.OrdinalIgnoreCase);
        if (mark is null)
        {
            return new Table("one entry on each line", Lines(text).Select(line => Trimmed(Loose(line.Number, line.Text, ";"))))
            {
                IsSheet = isSheet,
            };
        }

        // Where a space follows the mark only now and then, such a mark is a clue's own.
        bool isPunctuation = mark is not ("\t" or "|");
        bool isTight =
            isPunctuation && !mark.EndsWith(' ') && sample.Share(line => line.Split(mark) is [_, [' ', ..], ..]) < Most;
        var rows = Records(text, mark);
        int usual =
            Sample.Of(rows).CountBy(row => row.Fields.Length).OrderByDescending(count => count.Value).FirstOrDefault().Key;
        return new Table(
            $"fields between {(mark == "\t" ? "tabs" : $"'{mark}'")}",
                rows.Select(row => Trimmed(isTight ? Rejoined(row, mark, usual) : row)))
        {
            Punctuation = isPunctuation && !isTight ? mark : null,
            IsSheet = isSheet,
        };
    }

    private static IEnumerable<(int Number, string Text)> Lines(string text)
    {
        using var reader = new StringReader(text);
        for (int number = 1; reader.ReadLine() is { } line; number++)
        {
            if (!IsBlank(line))
                yield return (number, line.Replace('\u00A0', ' ').Trim(' '));
        }
    }

    private static bool IsBlank(ReadOnlySpan<char> line) =>
        line.Trim().Trim(" \t;,\"") is []
        || (line.TrimStart() is ['#', not (',' or ';' or '\t'), ..] or ['#'] && !Fields.StartsWithSheetError(line));

    private static string Unquoted(string line) =>
        line.Count('"') is > 0 and var quotes && quotes % 2 == 0
            ? string.Concat(line.Split('"').Where((_, i) => i % 2 == 0))
            : line;

    private static IEnumerable<Row> Records(string text, string mark)
    {
        bool isBroken = false;
        using var parser = new CsvParser(new StringReader(text), new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = mark,
            BadDataFound = _ => isBroken = true,
        });
        for (; parser.Read() && parser.Record is { } fields; isBroken = false)
        {
            // A quote that is never closed swallows the lines after it, and must not pass for one long clue.
            string raw = parser.RawRecord;
            if (isBroken || fields.Length == 1 || raw.Count('"') % 2 == 1 || raw.StartsWith('#'))
            {
                string[] lines = raw.Trim('\r', '\n').ReplaceLineEndings("\n").Split('\n');
                foreach (var (i, line) in lines.Index().Where(line => !IsBlank(line.Item)))
                    yield return Loose(parser.RawRow - lines.Length + 1 + i, line, mark);
            }
            else if (!IsBlank(raw) && !raw.StartsWith("sep=", StringComparison.Ordinal))
            {
                yield return new Row(parser.RawRow, fields);
            }
        }
    }

    /// <summary>
    /// A line that is no proper CSV. In a list pasted together, it may have a tab or a semicolon in place of the mark.
    /// </summary>
    private static Row Loose(int number, string line, string mark)
    {
        if (!line.Contains(mark, StringComparison.Ordinal))
            mark = line.Contains('\t') ? "\t" : ";";
        List<string> fields = [];
        bool isOpen = false;
        foreach (string piece in line.Split(mark))
        {
            if (isOpen)
                fields[^1] += mark + piece;
            else
                fields.Add(piece);
            isOpen = fields[^1].TrimStart().StartsWith('"') && fields[^1].Count('"') % 2 == 1 && line.Count('"') % 2 == 0;
        }

        return new Row(number, [.. fields.Select(field =>
            field.Trim() is ['"', .. var inside, '"'] && !inside.Replace("\"\"", "", StringComparison.Ordinal).Contains('"')
                ? inside.Replace("\"\"", "\"", StringComparison.Ordinal)
                : field)]);
    }

    private static Row Rejoined(Row row, string mark, int usual)
    {
        if (!Array.Exists(row.Fields, field => field.StartsWith(' ')))
            return row;
        List<string> fields = [];
        foreach (string field in row.Fields)
        {
            static bool IsText(string field) => Fields.StyleOf(field.Trim()) > Style.Code;
            if (field.StartsWith(' ') && fields.Count >= (row.Fields.Length > Math.Max(2, usual) && IsSentence(row[0]) ? 1 : 2)
                && IsText(fields[^1]) && (IsText(field) || row.Fields.Length > usual))
            {
                fields[^1] += mark + field;
            }
            else
            {
                fields.Add(field);
            }
        }

        return row with { Fields = [.. fields] };
    }

    private static bool IsSentence(string field) => Fields.StyleOf(field) == Style.Capitalised;

    private static Row Trimmed(Row row)
    {
        for (int i = 0; i < row.Fields.Length; i++)
            row.Fields[i] = row.Fields[i].Trim();
        return row;
    }
}
