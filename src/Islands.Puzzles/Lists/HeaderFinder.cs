namespace Islands.Puzzles.Lists;

/// <summary>
/// Finds the titles and the header above a list's entries. A header is recognised by its words where they are known,
/// and otherwise by being written differently from the rows under it.
/// </summary>
internal static class HeaderFinder
{
    /// <summary>How many rows at the top are searched, since titles may stand above the header.</summary>
    private const int RowsSearched = 6;

    /// <summary>The fewest rows that must follow a row for their style to be compared with its own.</summary>
    private const int MinRowsToCompare = 3;

    /// <summary>The fewest rows that must follow a lone known heading such as "Word".</summary>
    private const int MinRowsUnderLoneHeading = 2;

    /// <summary>The fewest rows that must follow where the evidence is weak, such as letter case alone.</summary>
    private const int MinRowsForWeakEvidence = 10;

    /// <summary>The most words in a heading. A field with more is probably a clue.</summary>
    private const int MaxHeadingWords = 2;

    /// <summary>A column counts as full if more than this share of the rows have a field in it.</summary>
    private const double FullColumnShare = 0.9;

    /// <summary>Rows count as a table if more than this share of them have several fields.</summary>
    private const double TableRowShare = 0.95;

    /// <summary>The header if there is one, and the number of rows before the first entry.</summary>
    public static (Row? Header, int RowsBeforeEntries) Find(Table table, List<Row> sample)
    {
        if (table.HasHeader)
            return (sample[0], 1);

        int searched = Math.Min(RowsSearched, sample.Count);
        int namedRow = sample.FindIndex(0, searched, HasKnownHeadings);
        if (namedRow >= 0)
            return (sample[namedRow], namedRow + 1);

        int titles = 0;
        while (titles < searched && IsTitle(sample[titles], sample[(titles + 1)..]))
            titles++;
        if (titles < sample.Count && LooksLikeHeader(sample[titles], sample[(titles + 1)..], table.IsSheet))
            return (sample[titles], titles + 1);
        return (null, titles);
    }

    /// <summary>Whether the row names the answers' column and one of another kind.</summary>
    public static bool HasKnownHeadings(Row row)
    {
        var roles = Array.ConvertAll(row.Fields, Headings.RoleOf);
        return roles.Contains(ColumnRole.Answer) && roles.Any(role => role is not (null or ColumnRole.Answer));
    }

    /// <summary>A title is a phrase alone in its row, above a table or above single words in another style.</summary>
    private static bool IsTitle(Row row, List<Row> below)
    {
        if (!IsLonePhrase(row) || below.Count < MinRowsToCompare)
            return false;

        // The next rows may be further titles or the header, so the comparison is with later ones.
        var entries = below.Count > RowsSearched ? below[RowsSearched..] : below[^MinRowsToCompare..];
        var style = Fields.StyleOf(row[0]);
        if (entries.Exists(entry => IsLonePhrase(entry) && Fields.StyleOf(entry[0]) == style))
            return false;
        if (entries.Share(entry => entry.FilledFields.Count() > 1) > TableRowShare)
            return true;

        return below.Count >= MinRowsForWeakEvidence
            && entries.TrueForAll(entry => Fields.WordCount(entry[0]) <= 1)
            && DiffersInStyle(row, entries, column: 0);
    }

    private static bool IsLonePhrase(Row row) => row.FilledFields.Count() == 1 && Fields.WordCount(row[0]) > 1;

    private static bool LooksLikeHeader(Row row, List<Row> below, bool isSheet)
    {
        var columns = Enumerable.Range(0, row.Fields.Length).Where(column => row[column].Length > 0).ToList();
        if (columns.Count == 0 || !row.FilledFields.All(MayBeHeading))
            return false;
        if (columns.Count == 1)
            return IsLoneHeading(row, below, columns[0], isSheet);
        if (below.Count < MinRowsToCompare)
            return false;

        // Text above a column of numbers or codes. With two columns, it may also be an answer with its clue.
        if (columns.Exists(column => HoldsNoText(below, column)))
            return columns.Count > 2 || IsInOneStyle(row);

        // Headings are single words that are written alike, which an answer and its clue seldom are.
        if (row.FilledFields.Any(field => Fields.WordCount(field) != 1) || !IsInOneStyle(row))
            return false;
        bool isStyleEvidence = isSheet || below.Count >= MinRowsForWeakEvidence;
        if (isStyleEvidence && columns.Exists(column => DiffersInStyle(row, below, column)))
            return true;
        return row.FilledFields.Any(field => Headings.RoleOf(field) == ColumnRole.Clue);
    }

    private static bool MayBeHeading(string field) =>
        Fields.IsText(field) && Fields.WordCount(field) <= MaxHeadingWords;

    /// <summary>"Word" alone in a row may well be an answer, so it takes one more sign to make it a heading.</summary>
    private static bool IsLoneHeading(Row row, List<Row> below, int column, bool isSheet)
    {
        if (below.Count < MinRowsUnderLoneHeading || Headings.RoleOf(row[column]) != ColumnRole.Answer)
            return false;
        return isSheet || BreaksSortOrder(row, below, column) || DiffersInStyle(row, below, column);
    }

    /// <summary>Whether the rows below are in alphabetical order, and this row does not belong before them.</summary>
    private static bool BreaksSortOrder(Row row, List<Row> below, int column)
    {
        var words = below.ConvertAll(other => other[column].ToUpperInvariant());
        return words.Count >= MinRowsForWeakEvidence
            && words.SequenceEqual(words.Order(StringComparer.Ordinal))
            && string.CompareOrdinal(row[column].ToUpperInvariant(), words[0]) > 0;
    }

    private static bool IsInOneStyle(Row row) => row.FilledFields.DistinctBy(Fields.StyleOf).Count() == 1;

    private static bool HoldsNoText(List<Row> rows, int column)
    {
        var profile = new ColumnProfile(rows, column);
        return profile.FilledShare > FullColumnShare && profile.NumberOrCodeShare == 1;
    }

    /// <summary>Whether the column is full, and none of its fields is in the style of this row's field.</summary>
    private static bool DiffersInStyle(Row row, List<Row> below, int column)
    {
        var profile = new ColumnProfile(below, column);
        return profile.FilledShare > FullColumnShare && profile.Share(Fields.StyleOf(row[column])) == 0;
    }
}
