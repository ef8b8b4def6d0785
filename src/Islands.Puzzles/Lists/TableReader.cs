namespace Islands.Puzzles.Lists;

/// <summary>Turns a table's rows into entries.</summary>
internal static class TableReader
{
    public static ListSource Read(Table table, string name, Role[]? columns)
    {
        var sample = Sample.Of(table.Rows);
        if (sample.Count == 0)
            return new ListSource(table.Kind, []);
        var (header, skipped) = HeaderFinder.Find(table, sample);
        var body = sample[skipped..];
        var roles = columns ?? ColumnRoles.Of(table, header, body, name);
        int answer = roles.IndexOf(Role.Answer), score = roles.IndexOf(Role.Score);
        if (columns is not null && body.Count > 0 && body.Max(row => row.Fields.Length) is var width && answer >= width)
            throw new InputException($"{name}: --columns puts the answers in column {answer + 1}, but the list has only {width}");

        // In a list that grew over time, the field after the answer is a score on some lines and a clue on others.
        int[] clues = [.. Enumerable.Range(0, roles.Length).Where(column => roles[column] == Role.Clue)];
        bool mayVary = columns is null && header is null && (score < 0 ? clues.Contains(answer + 1) : score == answer + 1);
        bool holdsScores = mayVary && (score >= 0 || body.Share(row => Fields.Number(row[answer + 1]) is not null) >= 0.2);
        return new ListSource(table.Kind, table.Rows.Skip(skipped).Select(EntryOf))
        {
            Columns = roles,
            IsInSmallLetters = Orthography.AreCapitalsTelling(body.Select(row => row[answer])),
            Heading = [.. sample[..skipped].Select(row => string.Join(", ", row.Fields.Where(field => field.Length > 0)))],
        };

        ListedWord EntryOf(Row row)
        {
            int scored = holdsScores ? answer + 1 : score;
            double? points = Fields.Number(row[scored]);
            if (row.Fields.Length == 1)
                return new ListedWord(row.Line, row[answer], null, []);
            if (IsTotal(row, scored))
                return new ListedWord(row.Line, row[answer], null, []) { Fault = "is the sum of a column" };
            var texts = clues.Where(column => column != scored).Select(column => ClueIn(row, column));
            if (holdsScores && points is null)
                texts = texts.Prepend(ClueIn(row, scored));
            else if (holdsScores && scored == roles.Length - 1)
                texts = texts.Append(ClueIn(row, roles.Length));
            return new ListedWord(row.Line, row[answer], points, [.. texts.SelectMany(text => text.Split(Row.ListMark))]);
        }

        // A spreadsheet's last row may add up the scores.
        bool IsTotal(Row row, int scored) =>
            Headings.IsTotal(row[answer]) && clues.All(column => column == scored || row[column].Length == 0)
            && table.Rows.Where(other => other.Line < row.Line).Select(other => Fields.Number(other[scored])).OfType<double>()
                .ToList() is { Count: > 1 } above
            && Math.Abs(above.Sum() - Fields.Number(row[scored]) ?? 1) < 0.01;

        string ClueIn(Row row, int column) =>
            column >= roles.Length - 1 && table.Punctuation is { } mark
                ? string.Join(mark.EndsWith(' ') ? mark : $"{mark} ", row.Fields.Skip(column).Where(field => field.Length > 0))
                : row[column];
    }
}
