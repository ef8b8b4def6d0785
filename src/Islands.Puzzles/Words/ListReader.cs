using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;

namespace Islands.Puzzles.Words;

/// <summary>Reads word lists: a word per line with an optional score and clues, or a table with a header.</summary>
internal static class ListReader
{
    /// <summary>A title may stand above the header.</summary>
    private const int HeaderLines = 5, SampledLines = 200;

    private static readonly string[] AnswerNames =
    [
        "answer",
        "word",
        "entry",
        "solution",
        "antwort",
        "wort",
        "lösung",
        "mot",
        "réponse",
        "ord",
        "svar",
    ];
    private static readonly string[] ClueNames =
    [
        "clue",
        "description",
        "definition",
        "hint",
        "question",
        "frage",
        "hinweis",
        "beschreibung",
        "définition",
        "ledtråd",
    ];
    private static readonly string[] ScoreNames = ["score", "rating", "weight", "punkte", "poäng"];

    public static IEnumerable<ListedWord> Read(string text)
    {
        var sample = Lines(text).Take(SampledLines).ToList();
        foreach (var (number, line) in sample.Take(HeaderLines))
        {
            foreach (char separator in "\t;,")
            {
                string[] names = [.. Fields(line, separator, int.MaxValue).Select(name => name.ToLowerInvariant())];
                if (names.Any(AnswerNames.Contains) && names.Any(name => IsClueName(name) || ScoreNames.Contains(name)))
                    return ReadTable(text, separator, number, names);
            }
        }

        // A comma is also part of many clues and some answers, so it separates only where nearly every line has one.
        bool commas = sample.Count(line => line.Text.Contains(',')) > 0.8 * sample.Count;
        return Lines(text).Select(line => ReadLine(line.Number, line.Text, commas));
    }

    private static bool IsClueName(string name) => ClueNames.Contains(name.TrimEnd(" _0123456789".ToCharArray()));

    private static IEnumerable<(int Number, string Text)> Lines(string text)
    {
        using var reader = new StringReader(text);
        for (int number = 1; reader.ReadLine() is { } line; number++)
        {
            if (line.AsSpan().Trim(" \t;,") is [not '#', ..])
                yield return (number, line);
        }
    }

    /// <summary>
    /// The separator is the one that ends the word. Tabs part any number of clues; after semicolons or commas, the rest is one
    /// clue.
    /// </summary>
    private static ListedWord ReadLine(int number, string line, bool commas)
    {
        int end = commas ? line.AsSpan().IndexOfAny('\t', ';', ',') : line.AsSpan().IndexOfAny('\t', ';');
        if (end < 0)
            return new ListedWord(number, Unquoted(line), null, []);
        char separator = line[end];
        string[] fields = Fields(line, separator, separator == '\t' ? int.MaxValue : 3);
        double? score = Number(fields[1]);
        string[] clues =
            score is not null || fields[1].Length == 0 ? fields[2..]
            : separator == '\t' ? fields[1..]
            : Fields(line, separator, 2)[1..];
        return new ListedWord(number, fields[0], score, clues);
    }

    private static string[] Fields(string line, char separator, int most) =>
        Array.ConvertAll(line.Split(separator, most), field => Unquoted(field.TrimEnd(separator)));

    private static string Unquoted(string field) =>
        field.Trim() is ['"', .. var inside, '"'] && !inside.Replace("\"\"", "", StringComparison.Ordinal).Contains('"')
            ? inside.Replace("\"\"", "\"", StringComparison.Ordinal).Trim()
            : field.Trim();

    private static double? Number(string? field) =>
        double.TryParse(field?.Replace(',', '.'), NumberStyles.Float, null, out double number) && double.IsFinite(number)
            ? number
            : null;

    private static IEnumerable<ListedWord> ReadTable(string text, char separator, int headerLine, string[] names)
    {
        int answer = Array.FindIndex(names, AnswerNames.Contains), score = Array.FindIndex(names, ScoreNames.Contains);
        int[] clues = [.. Enumerable.Range(0, names.Length).Where(column => IsClueName(names[column]))];
        using var reader = new StringReader(text);
        for (int line = 0; line < headerLine; line++)
            reader.ReadLine();

        bool isBroken = false;
        using var table = new CsvParser(reader, new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = $"{separator}",
            TrimOptions = TrimOptions.Trim,
            BadDataFound = _ => isBroken = true,
        });
        while (table.Read() && table.Record is { } row)
        {
            // A quote that is never closed swallows the lines after it, and must not pass for one long clue.
            bool swallows = row.Any(field =>
                field.Split('\n').Skip(1).Any(line => line.Split(separator).Length >= names.Length && isBroken));
            if (swallows || row.Length <= answer)
            {
                yield return new ListedWord(headerLine + table.RawRow, table.RawRecord + "?", null, []);
            }
            else if (row.Any(field => field.Length > 0))
            {
                yield return new ListedWord(
                    headerLine + table.RawRow,
                    row[answer],
                    Number(row.ElementAtOrDefault(score)),
                    [.. clues.Select(column => ClueIn(row, column, names.Length, separator))]);
            }

            isBroken = false;
        }
    }

    /// <summary>Fields beyond the header's belong to a last clue whose separators were not quoted.</summary>
    private static string ClueIn(string[] row, int column, int columns, char separator) =>
        column == columns - 1
            ? string.Join($"{separator} ", row.Skip(column).Where(field => field.Length > 0))
            : row.ElementAtOrDefault(column) ?? "";
}
