namespace Islands.Puzzles.Lists;

/// <summary>
/// Recognises a list whose fields are all entries, as in "holly, ivy, mince pie", and tells it from
/// one of answers with their clues. Any list may be one such line, and a list of exclusions may have many.
/// </summary>
internal static class SideBySideEntries
{
    /// <summary>The most words in an entry. Anything longer is probably a clue.</summary>
    private const int MaxEntryWords = 3;

    /// <summary>More than this share of the fields must look like entries. The rest allows for a slip.</summary>
    private const double MinEntryShare = 0.8;

    /// <summary>Later fields are clues if their share of some trait differs from the first ones' by this.</summary>
    private const double TellingDifference = 0.6;

    /// <summary>From this difference on, lines of two fields may well be answers with clues.</summary>
    private const double DoubtfulDifference = 0.25;

    /// <summary>Nobody writes more lines than this with at most two entries side by side.</summary>
    private const int MaxLinesOfPairs = 20;

    /// <summary>The fields of an answer with its clue. A row with more is less likely to be one entry.</summary>
    private const int PairWidth = 2;

    /// <summary>A theme's entry has at most this many fields: its answer and two clues.</summary>
    private const int MaxFieldsOfThemeEntry = 3;

    /// <summary>A lone line with this many words and no separator may well be a list.</summary>
    private const int MinWordsToAsk = 6;

    private enum Reading
    {
        Columns,
        Entries,
        Unclear,
    }

    /// <summary>Whether every field of the table is an entry. <paramref name="rows"/> is a sample.</summary>
    /// <exception cref="InputException">The fields may as well be answers with their clues.</exception>
    public static bool AreIn(Table table, Row? header, List<Row> rows, string fileName, ListPurpose purpose)
    {
        // Exclusions may be sorted into columns under headings of any kind, such as "Brands" and "Places".
        if (header is { } top && (purpose != ListPurpose.Exclusions || table.HasHeader || top.Fields.Any(NamesRole)))
            return false;

        if (rows is [{ Fields: [var line] } only] && Fields.WordCount(line) >= MinWordsToAsk && !table.IsSheet)
        {
            throw new InputException(
                $"{fileName}, line {only.Line}: {InputException.Quote(line)} may be one phrase or several entries; "
                + "put commas between entries, or write a phrase without spaces");
        }

        bool hasFields = table.Separator is not null || table.IsSheet || rows.TrueForAll(row => row.Fields.Length == 1);
        if (!hasFields || (rows.Count > 1 && purpose is ListPurpose.Words or ListPurpose.Frequencies))
            return false;

        var lines = rows.ConvertAll(row => EntriesIn(row).ToArray()).FindAll(entries => entries.Length > 0);
        List<string> entries = [.. lines.SelectMany(entries => entries)];
        if (entries.Count == lines.Count || entries.Share(MayBeEntry) <= MinEntryShare)
            return false;

        var reading = lines.Count == 1
            ? ReadingOfOneLine(lines[0], table, purpose)
            : ReadingOfLines(lines, table, purpose);
        if (reading != Reading.Unclear)
            return reading == Reading.Entries;

        string[] example = lines.First(fields => fields.Length > 1);
        throw new InputException(
            $"{fileName}: {InputException.Quote(example[1])} may be an entry, or the clue for "
            + $"{InputException.Quote(example[0])}; put each entry on a line of its own, "
            + "or add a header such as answer;clue");
    }

    /// <summary>Takes every field, also of a row that looked like a header, since it may be entries too.</summary>
    public static ListSource Read(Table table)
    {
        var words = table.Rows.SelectMany(
            row => EntriesIn(row).Select(entry => new ListedWord(row.Line, entry, Score: null, Clues: [])));
        var marked = Orthography.MarkedByCapitals(Sample.Of(words.Select(word => word.Text)));
        return new ListSource("entries side by side", words) { MarkedByCapitals = marked };
    }

    private static bool NamesRole(string heading) => Headings.RoleOf(heading) is ColumnRole.Answer or ColumnRole.Clue;

    /// <summary>Commas count even where too few lines have one for them to be the table's separator.</summary>
    private static IEnumerable<string> EntriesIn(Row row) =>
        row.Fields.SelectMany(
            field => field.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries));

    private static bool MayBeEntry(string field) =>
        !Fields.IsNumber(field) && !Fields.IsTag(field) && Fields.WordCount(field) <= MaxEntryWords;

    private static Reading ReadingOfOneLine(string[] entries, Table table, ListPurpose purpose)
    {
        bool hasCommas = table.Separator == ",";
        bool areLaterOnesClues = ContrastOf([entries]) >= TellingDifference;
        bool isPair = table.Rows.Last().FilledFields.Count() == PairWidth;
        if (purpose == ListPurpose.Exclusions)
            return hasCommas || !isPair || !areLaterOnesClues ? Reading.Entries : Reading.Columns;
        if (purpose != ListPurpose.Theme)
            return isPair || areLaterOnesClues ? Reading.Columns : Reading.Entries;

        if (!hasCommas && (isPair || areLaterOnesClues))
            return Reading.Columns;
        if (!isPair)
            return hasCommas || entries.Length > MaxFieldsOfThemeEntry ? Reading.Entries : Reading.Unclear;
        if (areLaterOnesClues)
            return Fields.StyleOf(entries[0]) == Fields.StyleOf(entries[1]) ? Reading.Unclear : Reading.Columns;

        // People put a space after a comma, and programs that write columns do not.
        return table.Punctuation is null ? Reading.Unclear : Reading.Entries;
    }

    private static Reading ReadingOfLines(List<string[]> lines, Table table, ListPurpose purpose)
    {
        double contrast = ContrastOf(lines);
        if (contrast >= TellingDifference)
            return Reading.Columns;

        // A clue with a comma makes a few lines longer, so pairs are told by the mean.
        double meanWidth = lines.Average(entries => entries.Length);
        bool arePairs = Math.Round(meanWidth, MidpointRounding.AwayFromZero) <= PairWidth;
        bool hasCommas = table.Separator is "," or null;
        if (purpose == ListPurpose.Theme)
            return hasCommas && !arePairs ? Reading.Unclear : Reading.Columns;
        if (!arePairs || (table.Separator is null && !table.IsSheet))
            return Reading.Entries;
        if (lines.Count > MaxLinesOfPairs)
            return Reading.Columns;

        // Commas suggest entries, and other separators columns. It is a close call if the fields suggest otherwise.
        bool areAlike = contrast < DoubtfulDifference;
        if (hasCommas)
            return areAlike ? Reading.Entries : Reading.Unclear;
        return areAlike ? Reading.Unclear : Reading.Columns;
    }

    /// <summary>Up to 1, how much the first fields differ from later ones in case or in being phrases.</summary>
    private static double ContrastOf(List<string[]> lines)
    {
        var firsts = lines.ConvertAll(entries => entries[0]);
        List<string> laterOnes = [.. lines.SelectMany(entries => entries.Skip(1))];

        // On one line, a name or a phrase may come first by chance.
        double Lead(Func<string, bool> trait)
        {
            double lead = laterOnes.Share(trait) - firsts.Share(trait);
            return lines.Count > 1 ? Math.Abs(lead) : lead;
        }

        double inPhrases = Lead(field => Fields.WordCount(field) > 1);
        double inFirstLetters = Lead(field => Fields.StyleOf(field) == FieldStyle.Capitalised);
        double inCapitals = Lead(field => Fields.StyleOf(field) != FieldStyle.Capitals);
        return Math.Max(inPhrases, Math.Max(inFirstLetters, inCapitals));
    }
}
