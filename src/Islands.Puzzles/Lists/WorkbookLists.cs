namespace Islands.Puzzles.Lists;

/// <summary>
/// Makes a list of each sheet of a workbook. Beside a longer sheet, one of a row or two is too short to be judged by
/// itself. It is read like the longest if its rows fit those columns. If they are no entries at all, they are notes.
/// </summary>
internal static class WorkbookLists
{
    /// <summary>A sheet with fewer rows than this is short.</summary>
    private const int MinListRows = 3;

    /// <summary>The most words in an answer on a short sheet. A note is longer.</summary>
    private const int MaxAnswerWords = 2;

    public static List<ListSource> Of(List<Table> sheets, string path, ListFormat format)
    {
        ListSource Read(Table sheet, ListFormat how) => TableReader.Read(sheet, $"{path}, {sheet.Kind}", how);

        var longest = sheets.MaxBy(sheet => sheet.Rows.Count());
        if (longest is null || IsShort(longest))
            return sheets.ConvertAll(sheet => Read(sheet, format));

        var main = Read(longest, format);
        List<ListSource> sources = [];
        foreach (var sheet in sheets)
        {
            if (ReferenceEquals(sheet, longest))
                sources.Add(main);
            else if (!IsShort(sheet) || main.Columns is null || sheet.Rows.Any(HeaderFinder.HasKnownHeadings))
                sources.Add(Read(sheet, format));
            else if (sheet.Rows.All(row => Fits(row, [.. main.Columns])))
                sources.Add(Read(sheet, new ListFormat { Columns = main.Columns }));
            else if (sheet.Rows.All(IsAnswerWithClue))
                sources.Add(Read(sheet, new ListFormat { Purpose = format.Purpose }));
            else
                sources.Add(new ListSource($"{sheet.Kind}, taken for notes", sheet.Rows.Select(AsNote)));
        }

        return sources;
    }

    private static bool IsShort(Table sheet) => sheet.Rows.Count() < MinListRows;

    /// <summary>Whether the row has an answer where the roles want one, and a clue if they have any.</summary>
    private static bool Fits(Row row, ColumnRole[] roles)
    {
        string answer = row[roles.IndexOf(ColumnRole.Answer)];
        int clueColumn = roles.IndexOf(ColumnRole.Clue);
        return MayBeAnswer(answer) && (clueColumn < 0 || Fields.IsText(row[clueColumn]));
    }

    private static bool IsAnswerWithClue(Row row) =>
        row.FilledFields.ToArray() is [var answer, var clue, ..] && MayBeAnswer(answer) && Fields.IsText(clue);

    private static bool MayBeAnswer(string field) =>
        Fields.IsSpellable(field) && Fields.WordCount(field) <= MaxAnswerWords;

    private static ListedWord AsNote(Row row) =>
        ListedWord.Rejected(row.Line, row.FilledFields.First(), "is on a short sheet that looks like notes");
}
