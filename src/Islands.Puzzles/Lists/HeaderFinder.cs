namespace Islands.Puzzles.Lists;

/// <summary>Finds a list's header: by its words where they are known, and else by its being unlike the rows under it.</summary>
internal static class HeaderFinder
{
    /// <summary>A title may stand above the header.</summary>
    private const int FirstRows = 6;

    private const int FewestRows = 3, FewestRowsUnderTitle = 10;

    /// <summary>The header if there is one, and the number of rows before the first entry.</summary>
    public static (Row? Header, int Skipped) Find(Table table, List<Row> sample)
    {
        if (table.HasHeader)
            return (sample[0], 1);
        int named = sample.Take(FirstRows).ToList().FindIndex(IsNamed);
        if (named >= 0)
            return (sample[named], named + 1);

        int titles = sample.Take(FirstRows).TakeWhile((row, i) => IsTitle(row, sample[(i + 1)..])).Count();
        return titles < sample.Count && StandsOut(sample[titles], sample[(titles + 1)..], table.IsSheet)
            ? (sample[titles], titles + 1)
            : (null, titles);
    }

    private static bool IsNamed(Row row) =>
        Array.ConvertAll(row.Fields, Headings.RoleOf) is var roles
        && roles.Contains(Role.Answer) && roles.Any(role => role is not (null or Role.Answer));

    /// <summary>Several words alone on a line, above a table or above single words that are written otherwise.</summary>
    private static bool IsTitle(Row row, List<Row> rest)
    {
        static int Filled(Row row) => row.Fields.Count(field => field.Length > 0);
        var body = rest.Skip(FirstRows).Any() ? rest[FirstRows..] : rest.TakeLast(FewestRows).ToList();
        return Filled(row) == 1 && Fields.Words(row[0]) > 1 && rest.Count >= FewestRows
            && body.Share(other =>
                Fields.StyleOf(other[0]) == Fields.StyleOf(row[0]) && Fields.Words(other[0]) > 1 && Filled(other) == 1) == 0
            && (body.Share(other => Filled(other) > 1) > 0.95
                || (rest.Count >= FewestRowsUnderTitle && body.Share(other => Fields.Words(other[0]) > 1) == 0
                    && Differs(row, body, 0)));
    }

    private static bool StandsOut(Row row, List<Row> rest, bool isSheet)
    {
        var columns = Enumerable.Range(0, row.Fields.Length).Where(column => row[column].Length > 0).ToList();
        if (rest.Count < FewestRows - 1 || columns.Count == 0
            || columns.Exists(column => Fields.StyleOf(row[column]) <= Style.Code || Fields.Words(row[column]) > 2))
        {
            return false;
        }

        // "Word" may well be an answer.
        if (columns is [var only])
        {
            var words = rest.ConvertAll(other => other[only].ToUpperInvariant());
            bool isOutOfOrder = words.Count >= FewestRowsUnderTitle && words.SequenceEqual(words.Order(StringComparer.Ordinal))
                && string.CompareOrdinal(row[only].ToUpperInvariant(), words[0]) > 0;
            return Headings.RoleOf(row[only]) == Role.Answer && (isSheet || isOutOfOrder || Differs(row, rest, only));
        }

        var profiles = columns.ConvertAll(column => new ColumnProfile(rest, column));
        if (profiles.Exists(column => column.Filled > 0.9 && column.Share(Style.Number) + column.Share(Style.Code) == 1)
            && rest.Count >= FewestRows)
        {
            return profiles.Count > 2 || Fields.StyleOf(row[columns[0]]) == Fields.StyleOf(row[columns[1]]);
        }

        // Headings are single words that are written alike, which an answer and its clue seldom are.
        return rest.Count >= FewestRows && columns.TrueForAll(column => Fields.Words(row[column]) == 1)
            && columns.DistinctBy(column => Fields.StyleOf(row[column])).Count() == 1
            && (columns.Exists(column => Differs(row, rest, column) && (rest.Count >= FewestRowsUnderTitle || isSheet))
                || columns.Exists(column => Headings.RoleOf(row[column]) == Role.Clue));
    }

    private static bool Differs(Row row, List<Row> rest, int column) =>
        new ColumnProfile(rest, column) is { Filled: > 0.9 } profile && profile.Share(Fields.StyleOf(row[column])) == 0;
}
