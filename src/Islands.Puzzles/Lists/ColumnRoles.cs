namespace Islands.Puzzles.Lists;

/// <summary>
/// Works out what each column of a list holds. A heading that is known decides. The columns without one are judged by
/// their fields: first the answers are found, then the scores, and the remaining text is taken for clues. Numbers
/// under a heading are scores only if it says so, since they may as well be a difficulty.
/// </summary>
internal static class ColumnRoles
{
    /// <summary>Columns beyond this number are ignored, which bounds the work on a very wide table.</summary>
    private const int MaxColumns = 64;

    /// <summary>In fewer rows than this, numbers may equal the answers' lengths by chance.</summary>
    private const int MinRowsForLengths = 3;

    /// <summary>A column holds lengths if it equals the answer's length in more than this share of the rows.</summary>
    private const double LengthMatchShare = 0.9;

    /// <summary>The role of each column. <paramref name="rows"/> is a sample of the rows below the header.</summary>
    public static ColumnRole[] Of(Table table, Row? header, List<Row> rows, string fileName, ListFormat format)
    {
        int width = WidthOf(header, rows);
        var roles = new ColumnRole[width];
        var named = NamedRoles(header, width);
        List<ColumnProfile> unnamed =
        [
            .. Enumerable.Range(0, width)
                .Where(index => named[index] is null)
                .Select(index => new ColumnProfile(rows, index)),
        ];
        var texts = unnamed.FindAll(column => column.IsText);

        int answerColumn = named.IndexOf(ColumnRole.Answer);
        if (answerColumn < 0)
            answerColumn = AnswerColumnFinder.Find(texts, width, fileName, format)?.Index ?? 0;

        int scoreColumn = named.IndexOf(ColumnRole.Score);
        if (scoreColumn < 0)
        {
            var candidates = unnamed.FindAll(column => MayNameScores(header?[column.Index] ?? "", format.Purpose));
            scoreColumn = candidates.Find(column => HoldsScores(column, answerColumn, rows))?.Index ?? -1;
        }

        // Where two roles fall on one column, the later assignment wins.
        foreach (int clueColumn in ClueColumns(named, texts, answerColumn))
            roles[clueColumn] = ColumnRole.Clue;
        if (scoreColumn >= 0)
            roles[scoreColumn] = ColumnRole.Score;
        roles[answerColumn] = ColumnRole.Answer;

        int columnCount = Math.Clamp(RealColumnCount(table, header, roles, rows), answerColumn + 1, width);
        return roles[..columnCount];
    }

    private static int WidthOf(Row? header, List<Row> rows)
    {
        int width = header?.Fields.Length ?? 1;
        foreach (var row in rows)
            width = Math.Max(width, row.Fields.Length);
        return Math.Min(width, MaxColumns);
    }

    /// <summary>For each column, the role that its heading names, or null.</summary>
    private static List<ColumnRole?> NamedRoles(Row? header, int width) =>
        [.. Enumerable.Range(0, width).Select(index => NamedRole(header?[index] ?? ""))];

    /// <summary>A heading such as "difficulty rating" ends like that of a score, and is none.</summary>
    private static ColumnRole? NamedRole(string heading)
    {
        var role = Headings.RoleOf(heading);
        return role == ColumnRole.Score && !Headings.NamesScores(heading) ? ColumnRole.Other : role;
    }

    private static bool MayNameScores(string heading, ListPurpose purpose) =>
        heading.Length == 0 || purpose == ListPurpose.Frequencies || Headings.NamesScores(heading);

    /// <summary>Numbers are scores unless they are row numbers, ids or the answers' lengths.</summary>
    private static bool HoldsScores(ColumnProfile column, int answerColumn, List<Row> rows)
    {
        if (!column.IsNumeric || column.Index == answerColumn || column.IsCounter)
            return false;
        bool holdsIds = column.Index < answerColumn && column.IsAscending;
        return !holdsIds && !HoldsLengths(column, answerColumn, rows);
    }

    private static bool HoldsLengths(ColumnProfile column, int answerColumn, List<Row> rows)
    {
        bool EqualsLength(Row row) => Fields.Number(row[column.Index]) == Alphabet.Any.Spell(row[answerColumn])?.Length;

        return rows.Count >= MinRowsForLengths && rows.Share(EqualsLength) > LengthMatchShare;
    }

    private static IEnumerable<int> ClueColumns(List<ColumnRole?> named, List<ColumnProfile> texts, int answerColumn)
    {
        // Where a header names the clues, its other columns are something else.
        if (named.Contains(ColumnRole.Clue))
            return Enumerable.Range(0, named.Count).Where(index => named[index] == ColumnRole.Clue);

        // A category serves as a clue only if there is nothing better.
        var clues = texts.FindAll(column => column.Index != answerColumn);
        if (clues.Exists(column => !column.IsRepetitive))
            clues.RemoveAll(column => column.IsRepetitive);
        else if (clues.Exists(column => !column.IsCategory))
            clues.RemoveAll(column => column.IsCategory);
        return clues.Select(column => column.Index);
    }

    /// <summary>
    /// Where the separator is also punctuation, the fields at the end of a row are pieces of one clue. The columns then
    /// end with the header or, without a header, with the first of the trailing clue columns. Tags may follow.
    /// </summary>
    private static int RealColumnCount(Table table, Row? header, ColumnRole[] roles, List<Row> rows)
    {
        if (table.Punctuation is null)
            return roles.Length;
        if (header is { } row)
            return row.Fields.Length;

        int untaggedWidth = roles.Length;
        while (untaggedWidth > 1 && new ColumnProfile(rows, untaggedWidth - 1).HoldsTags)
            untaggedWidth--;
        int firstTrailingClue = Array.FindLastIndex(roles[..untaggedWidth], role => role != ColumnRole.Clue) + 1;
        return firstTrailingClue + 1;
    }
}
