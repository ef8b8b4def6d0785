using System.Text.RegularExpressions;

namespace Islands.Puzzles.Lists;

/// <summary>
/// Makes a table of a list in which only spaces or line ends separate the fields. A phrase has spaces too, so a line is
/// split only on clear evidence: wide gaps, a number at either end, or a change of letter case after the answer.
/// </summary>
internal static partial class SpacedTable
{
    /// <summary>A feature belongs to the list's form if more than this share of the lines have it.</summary>
    private const double Most = 0.8;

    /// <summary>The share of the lines that leaves room only for a few exceptions.</summary>
    private const double NearlyAll = 0.9;

    /// <summary>With fewer lines than this, long lines are taken for phrases without asking the user.</summary>
    private const int MinLinesToAsk = 5;

    /// <summary>A line with at least this many words may well be an answer followed by its clue.</summary>
    private const int LongLineWords = 3;

    /// <summary>The table, or null if nothing suggests that a line is more than one word or phrase.</summary>
    /// <exception cref="InputException">There are two plausible ways to read the list.</exception>
    public static Table? Of(IEnumerable<TextLine> lines, List<string> sample, string fileName, ListFormat format)
    {
        if (format.Columns is { Count: 1 })
            return null;
        if (sample.Share(WideGap().IsMatch) > NearlyAll)
            return Split("fields between runs of spaces", lines, WideGap().Split);
        if (AlternatingLines.Of(lines, sample, fileName, format) is { } alternating)
            return alternating;

        var shape = ShapeOf(sample.ConvertAll(WordsOf), fileName, format);
        if (!shape.IsNumbered && !shape.IsScored && !shape.HasClues)
            return null;
        return Split("fields between spaces", lines, line => FieldsOf(line, shape));
    }

    /// <summary>The error for a list that may or may not have clues. <paramref name="readings"/> names both.</summary>
    public static InputException Ambiguous(string fileName, ListFormat format, string readings)
    {
        string wayOut = format.HowToChoose([ColumnRole.Answer], [ColumnRole.Answer, ColumnRole.Clue]);
        return new InputException($"{fileName}: {readings}; {wayOut}");
    }

    private static Table Split(string kind, IEnumerable<TextLine> lines, Func<string, string[]> fieldsOf) =>
        new(kind, lines.Select(line => new Row(line.Number, fieldsOf(line.Text))));

    private static string[] WordsOf(string line) => line.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    /// <summary>A leading number may be written as "12." or "12)".</summary>
    private static string BareNumber(string word) => word.TrimEnd('.', ')');

    private static LineShape ShapeOf(List<string[]> lines, string fileName, ListFormat format)
    {
        bool isNumbered = lines.Share(words => words.Length > 1 && Fields.IsNumber(BareNumber(words[0]))) > Most;
        bool isScored = lines.Share(words => words.Length > 1 && Fields.IsNumber(words[^1])) > Most;
        if (format.Columns is { } givenRoles)
        {
            bool isClueFirst = givenRoles.TakeWhile(role => role != ColumnRole.Answer).Contains(ColumnRole.Clue);
            return new LineShape(isNumbered, isScored, givenRoles.Contains(ColumnRole.Clue), isClueFirst);
        }

        int leadingNumbers = isNumbered ? 1 : 0;
        int trailingNumbers = isScored ? 1 : 0;
        var texts = lines.ConvertAll(words => words.Length > 1 ? words[leadingNumbers..^trailingNumbers] : words);
        bool hasClues = texts.Share(ChangesStyleAfterFirstWord) > Most;
        if (!hasClues && MayHaveUnmarkedClues(texts))
        {
            string example = InputException.Quote(string.Join(' ', texts[0]));
            throw Ambiguous(fileName, format, $"{example} may be one phrase, or an answer and its clue");
        }

        return new LineShape(isNumbered, isScored, hasClues, IsClueFirst: false);
    }

    /// <summary>As in "OWL night bird" and "owl Night bird".</summary>
    private static bool ChangesStyleAfterFirstWord(string[] words)
    {
        if (words.Length < 2)
            return false;
        var styleOfRest = Fields.StyleOf(string.Join(' ', words[1..]));
        return Fields.StyleOf(words[0]) switch
        {
            FieldStyle.Capitals => styleOfRest is FieldStyle.Capitalised or FieldStyle.Small,
            FieldStyle.Small => styleOfRest is FieldStyle.Capitalised,
            _ => false,
        };
    }

    /// <summary>
    /// As in "owl night bird". In a list of sayings or titles, by contrast, some lines are short, many begin alike, or
    /// most end in a capitalised word.
    /// </summary>
    private static bool MayHaveUnmarkedClues(List<string[]> lines)
    {
        if (lines.Count < MinLinesToAsk)
            return false;
        bool areLong = lines.Share(words => words.Length >= LongLineWords) >= NearlyAll;
        bool beginDifferently = lines.DistinctBy(words => words.FirstOrDefault()).Count() > NearlyAll * lines.Count;
        bool areTitles =
            lines.Share(words => words.Length > 1 && Fields.StyleOf(words[^1]) == FieldStyle.Capitalised) >= Most;
        return areLong && beginDifferently && !areTitles;
    }

    private static string[] FieldsOf(string line, LineShape shape)
    {
        List<string> fields = [];
        ReadOnlySpan<string> words = WordsOf(line);
        if (shape.IsNumbered && words.Length > 1)
        {
            fields.Add(BareNumber(words[0]));
            words = words[1..];
        }

        // On a line that lacks its score, the last word belongs to the clue.
        string? score = null;
        if (shape.IsScored && words.Length > 1 && (!shape.HasClues || Fields.IsNumber(words[^1])))
        {
            score = words[^1];
            words = words[..^1];
        }

        if (shape.HasClues)
        {
            int cut = shape.IsClueFirst ? words.Length - 1 : AnswerWordCount(words);
            fields.Add(string.Join(' ', words[..cut]));
            words = words[cut..];
        }

        fields.Add(string.Join(' ', words));
        if (score is not null)
            fields.Add(score);
        return [.. fields];
    }

    /// <summary>
    /// The answer is the first word, or several words in capitals if a capitalised word or nothing follows them. So
    /// "ICE CREAM Cold treat" has two, and "FBI US agency" has one.
    /// </summary>
    private static int AnswerWordCount(ReadOnlySpan<string> words)
    {
        int count = 0;
        while (count < words.Length && words[count].Length > 1 && Fields.StyleOf(words[count]) == FieldStyle.Capitals)
            count++;
        if (count <= 1)
            return 1;
        return count == words.Length || char.IsUpper(words[count][0]) ? count : 1;
    }

    /// <summary>Two or more spaces between words.</summary>
    [GeneratedRegex(@"(?<=\S) {2,}(?=\S)")]
    private static partial Regex WideGap();

    /// <summary>What the lines have besides their answer.</summary>
    /// <param name="IsNumbered">Whether they start with a number.</param>
    /// <param name="IsScored">Whether they end with a number.</param>
    /// <param name="HasClues">Whether the words in between are an answer and a clue.</param>
    /// <param name="IsClueFirst">Whether the clue comes before the answer, which is then one word.</param>
    private sealed record LineShape(bool IsNumbered, bool IsScored, bool HasClues, bool IsClueFirst);
}
