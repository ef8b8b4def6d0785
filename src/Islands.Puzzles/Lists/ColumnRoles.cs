namespace Islands.Puzzles.Lists;

/// <summary>Works out what each column of a list holds, from its heading and from its fields.</summary>
internal static class ColumnRoles
{
    private const int MostColumns = 64;

    public static Role[] Of(Table table, Row? header, List<Row> rows, string name)
    {
        int width = Math.Min(MostColumns, rows.Append(header ?? new(0, [""])).Max(row => row.Fields.Length));
        var columns = Enumerable.Range(0, width).Select(index => new ColumnProfile(rows, index)).ToList();
        var named = columns.ConvertAll(column => header is { } names ? Headings.RoleOf(names[column.Index]) : null);
        var texts = columns.FindAll(column => column.IsText && named[column.Index] is null);
        int answer = named.IndexOf(Role.Answer) is >= 0 and var known ? known : AnswerAmong(texts, name, width)?.Index ?? 0;

        bool IsLength(ColumnProfile column) =>
            rows.Count >= 3
                && rows.Share(row => Fields.Number(row[column.Index]) == Alphabet.Any.Spell(row[answer])?.Length) > 0.9;
        int score = named.IndexOf(Role.Score) is >= 0 and var stated ? stated
            : columns.FindIndex(column => column.IsNumeric && named[column.Index] is null && column.Index != answer
                && !column.IsCounter && !(column.Index < answer && column.Rises) && !IsLength(column));

        // Where a header names the clues, its other columns are something else.
        var clues = named.Contains(Role.Clue) ? [] : texts.FindAll(column => column.Index != answer);
        if (clues.Exists(column => !column.IsCategory))
            clues.RemoveAll(column => column.IsCategory);
        Role[] roles = [.. columns.Select(column =>
            column.Index == answer ? Role.Answer
            : column.Index == score ? Role.Score
            : named[column.Index] == Role.Clue || clues.Contains(column) ? Role.Clue
            : Role.Other)];

        // Fields beyond the last column are more of its clue.
        int last = table.Punctuation is null ? width - 1
            : header is { } all ? all.Fields.Length - 1
            : Array.FindLastIndex(roles, role => role != Role.Clue) + 1;
        return roles[..Math.Clamp(last + 1, answer + 1, width)];
    }

    /// <summary>The first column of text, unless another one plainly holds the answers.</summary>
    private static ColumnProfile? AnswerAmong(List<ColumnProfile> texts, string name, int width)
    {
        if (texts.FindAll(column => column.Filled > 0.5 && !column.IsCategory) is not [var first, .. var others])
            return texts.FirstOrDefault();
        others.RemoveAll(column => column.Spellable < 0.7 || column.Filled < 0.9);
        if (first.Share(Style.Capitals) < 0.5
            && others.Find(
                column => column.Share(Style.Capitals) >= 0.9 && column.SingleWords >= first.SingleWords - 0.1) is { } capitals)
        {
            return capitals;
        }

        if (first.SingleWords > 0.5 || others.Find(column => column.SingleWords >= 0.9) is not { } single)
            return first.Spellable < 0.3 ? others.FirstOrDefault() ?? first : first;

        // Phrases with clues of one word look much like clues with their answers.
        bool IsAnswer(ColumnProfile one, ColumnProfile clue) =>
            one.Share(Style.Capitals) + one.Share(Style.Small) > 0.7 && clue.Share(Style.Capitalised) > 0.7;
        if (IsAnswer(first, single) || (first.Share(Style.Capitals) > 0.9 && single.Share(Style.Capitals) < 0.5))
            return first;
        if (IsAnswer(single, first) || first.Spellable < 0.7 || first.MeanWords >= 3)
            return single;

        string Reading(ColumnProfile answer, ColumnProfile clue) =>
            "--columns " + ListFormat.Spelled(Enumerable.Range(0, width)
                .Select(index => index == answer.Index ? Role.Answer : index == clue.Index ? Role.Clue : Role.Other));
        throw new InputException(
            $"{name}: the answers may be in column {first.Index + 1} ({first.Example}) or in column {single.Index + 1} "
            + $"({single.Example}); say which, with {Reading(first, single)} or {Reading(single, first)}");
    }
}
