namespace Islands.Puzzles.Lists;

/// <summary>
/// Turns a table's rows into entries. It finds the header and the columns' roles from a sample, and then reads each row
/// by those roles.
/// </summary>
internal sealed class TableReader
{
    /// <summary>A clue column also holds scores if at least this share of the rows have a number in it.</summary>
    private const double MinMixedScoreShare = 0.2;

    /// <summary>By how much a total may differ from the sum of the scores above it, to allow for rounding.</summary>
    private const double TotalTolerance = 0.01;

    private readonly Table table;
    private readonly int columnCount;
    private readonly int answerColumn;

    /// <summary>It is -1 if the table has no scores.</summary>
    private readonly int scoreColumn;

    /// <summary>The clue columns, without <see cref="scoreColumn"/>.</summary>
    private readonly int[] clueColumns;

    /// <summary>
    /// In a list that grew over time, the field after the answer is a score on some lines and a clue on others.
    /// </summary>
    private readonly bool mixesScoresAndClues;

    private TableReader(Table table, ColumnRole[] roles, bool mixesScoresAndClues)
    {
        this.table = table;
        this.mixesScoresAndClues = mixesScoresAndClues;
        columnCount = roles.Length;
        answerColumn = roles.IndexOf(ColumnRole.Answer);
        scoreColumn = mixesScoresAndClues ? answerColumn + 1 : roles.IndexOf(ColumnRole.Score);
        clueColumns =
        [
            .. Enumerable.Range(0, columnCount)
                .Where(column => roles[column] == ColumnRole.Clue && column != scoreColumn),
        ];
    }

    /// <summary>Opens a table. It works out the columns' roles unless the format gives them.</summary>
    public static ListSource Read(Table table, string fileName, ListFormat format)
    {
        var givenRoles = format.Columns;
        var sample = Sample.Of(table.Rows);
        if (sample.Count == 0)
            return new ListSource(table.Kind, []);

        var (header, rowsBeforeEntries) = HeaderFinder.Find(table, sample);

        // What looks like a title may be a phrase to ban, and banning a title does no harm.
        if (header is null && format.Purpose == ListPurpose.Exclusions && sample.TrueForAll(IsLoneField))
            rowsBeforeEntries = 0;
        var headingRows = sample[..rowsBeforeEntries];
        var entryRows = sample[rowsBeforeEntries..];
        if (format.Purpose == ListPurpose.Theme && header is { } top && !table.HasHeader)
            CheckIsNoEntry(top, entryRows, fileName);
        if (givenRoles is null && SideBySideEntries.AreIn(table, header, entryRows, fileName, format.Purpose))
            return SideBySideEntries.Read(table);

        var roles = givenRoles?.ToArray() ?? ColumnRoles.Of(table, header, entryRows, fileName, format);
        int answerColumn = roles.IndexOf(ColumnRole.Answer);
        if (givenRoles is not null)
            CheckAnswerColumnExists(answerColumn, entryRows, fileName);

        bool areRolesGuessed = givenRoles is null && header is null;
        var reader = new TableReader(table, roles, areRolesGuessed && MayMixScoresAndClues(roles, entryRows));
        return new ListSource(table.Kind, table.Rows.Skip(rowsBeforeEntries).Select(reader.EntryOf))
        {
            Columns = roles,
            MarkedByCapitals = Orthography.MarkedByCapitals(entryRows.ConvertAll(row => row[answerColumn])),
            Heading = headingRows.ConvertAll(row => string.Join(", ", row.FilledFields)),
        };
    }

    private static bool IsLoneField(Row row) => row.FilledFields.Count() == 1;

    /// <summary>Every entry of a theme counts, so letter case alone must not make the first one a header.</summary>
    private static void CheckIsNoEntry(Row header, List<Row> rows, string fileName)
    {
        bool hasKnownHeading = header.Fields.Any(field => Headings.RoleOf(field) is not null);
        if (hasKnownHeading || !rows.TrueForAll(row => row.FilledFields.All(Fields.IsText)))
            return;
        throw new InputException(
            $"{fileName}, line {header.Line}: {InputException.Quote(string.Join(", ", header.FilledFields))} may be a "
            + "header or an entry; say which, with a header such as answer;clue in its place or above it");
    }

    private static void CheckAnswerColumnExists(int answerColumn, List<Row> rows, string fileName)
    {
        if (rows.Count == 0)
            return;
        int width = rows.Max(row => row.Fields.Length);
        if (answerColumn >= width)
        {
            throw new InputException(
                $"{fileName}: --columns puts the answers in column {answerColumn + 1}, but the list has only {width}");
        }
    }

    private static bool MayMixScoresAndClues(ColumnRole[] roles, List<Row> rows)
    {
        int afterAnswer = roles.IndexOf(ColumnRole.Answer) + 1;
        if (afterAnswer == roles.Length)
            return false;
        if (roles.Contains(ColumnRole.Score))
            return roles[afterAnswer] == ColumnRole.Score;
        return roles[afterAnswer] == ColumnRole.Clue
            && rows.Share(row => Fields.IsNumber(row[afterAnswer])) >= MinMixedScoreShare;
    }

    private ListedWord EntryOf(Row row)
    {
        string word = row[answerColumn];
        if (row.Fields.Length == 1)
            return new ListedWord(row.Line, word, Score: null, Clues: []);

        if (row.Shown is { } shown && HasUnshownClue(shown))
            return ListedWord.Rejected(row.Line, word, "has a clue that Excel turned into a date; format it as text");

        double? score = Fields.Number(row[scoreColumn]);
        if (score is not null && IsTotal(row, score.Value))
            return ListedWord.Rejected(row.Line, word, "is the sum of a column");
        return new ListedWord(row.Line, word, score, CluesOf(row, hasScore: score is not null));
    }

    private bool HasUnshownClue(string?[] shown) =>
        Array.Exists(clueColumns, column => column < shown.Length && shown[column] is null);

    /// <summary>Whether this is a spreadsheet's row that adds up the scores above it.</summary>
    private bool IsTotal(Row row, double score)
    {
        if (!Headings.IsTotal(row[answerColumn]))
            return false;
        foreach (int column in clueColumns)
        {
            if (row[column].Length > 0)
                return false;
        }

        var scoresAbove = ScoresAbove(row.Line);
        return scoresAbove.Count > 1 && Math.Abs(scoresAbove.Sum() - score) < TotalTolerance;
    }

    private List<double> ScoresAbove(int line) =>
        [.. table.Rows.Where(row => row.Line < line).Select(row => Fields.Number(row[scoreColumn])).OfType<double>()];

    private string[] CluesOf(Row row, bool hasScore)
    {
        List<string> clues = [];
        void AddFrom(int column) => clues.AddRange(ClueIn(row, column).Split(Row.ListSeparator));

        if (mixesScoresAndClues && !hasScore)
            AddFrom(scoreColumn);
        foreach (int column in clueColumns)
            AddFrom(column);

        // A score in the last column pushes this row's clue beyond it.
        if (mixesScoresAndClues && hasScore && scoreColumn == columnCount - 1)
            AddFrom(columnCount);

        // Where rows differ in their number of clues, tags share a column with them. "[Sigh]" alone may be a clue.
        if (clues.Count > 1 && clues.Exists(Fields.IsTag))
            return [clues[0], .. clues.Skip(1).Where(clue => !Fields.IsTag(clue))];
        return [.. clues];
    }

    /// <summary>A clue at the end of a row may have been split at its own punctuation, which this restores.</summary>
    private string ClueIn(Row row, int column)
    {
        if (column < columnCount - 1 || table.Punctuation is not { } punctuation)
            return row.Shown?.ElementAtOrDefault(column) ?? row[column];
        string joint = punctuation.EndsWith(' ') ? punctuation : $"{punctuation} ";
        var pieces = row.Fields.Skip(column).Where(field => field.Length > 0);
        return string.Join(joint, pieces.Where((piece, index) => index == 0 || !Fields.IsTag(piece)));
    }
}
