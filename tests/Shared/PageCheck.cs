namespace Islands.Testing;

/// <summary>
/// Checks a finished page from its text alone. It uses no type of the product, so the two cannot share a mistake.
/// </summary>
internal static class PageCheck
{
    /// <summary>By arrow: where the first letter lies, and whether the word runs across.</summary>
    private static readonly Dictionary<char, (int Row, int Column, bool IsAcross)> Arrows = new()
    {
        ['1'] = (0, 1, true),
        ['2'] = (1, 0, false),
        ['3'] = (0, 1, false),
        ['4'] = (0, -1, false),
        ['5'] = (1, 0, true),
        ['6'] = (-1, 0, true),
    };

    /// <summary>The page's answers. Throws unless it is clean, all are listed, and none recurs too near.</summary>
    /// <param name="mask">The text of a mask file.</param>
    /// <param name="rows">The letters, with # for other cells.</param>
    /// <param name="isListed">Whether an answer is in the lists.</param>
    /// <param name="repeatDistance">Null if no answer may recur.</param>
    public static List<string> Answers(string mask, string[] rows, Func<string, bool> isListed, int? repeatDistance = null)
    {
        const StringSplitOptions Tidy = StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;
        string[][] cells = [.. mask.Split('\n', Tidy).Select(line => line.Split(' ', Tidy))];
        var places = cells.SelectMany((line, row) => line.Select((cell, column) => (Row: row, Column: column, Cell: cell)));
        Require(rows.Select(row => row.Length).SequenceEqual(cells.Select(line => line.Length)), "the sizes differ");
        Require(places.All(at => at.Cell == "0" == char.IsLetter(rows[at.Row][at.Column])), "letters and mask disagree");

        var runs = Runs(rows, isAcross: true).Concat(Runs(rows, isAcross: false)).ToList();
        var clued = places.SelectMany(at => at.Cell.Where(Arrows.ContainsKey).Select(name => Arrows[name])
            .Select(arrow => (at.Row + arrow.Row, at.Column + arrow.Column, arrow.IsAcross)));
        Require(
            clued.Order().SequenceEqual(runs.Select(run => (run.Top, run.Left, run.IsAcross)).Order()), "a run lacks its arrow");
        Require(
            runs.SelectMany(run => run.Cells).Distinct().Count() == places.Count(at => at.Cell == "0"), "a letter is in no word");

        foreach (var uses in runs.GroupBy(run => run.Text))
        {
            Require(isListed(uses.Key), $"{uses.Key} is not listed");
            var gaps = uses.SelectMany((one, i) => uses.Take(i).Select(one.GapTo));
            Require(gaps.All(gap => gap >= repeatDistance), $"{uses.Key} recurs too near");
        }

        return runs.ConvertAll(run => run.Text);
    }

    private static void Require(bool holds, string otherwise)
    {
        if (!holds)
            throw new InvalidDataException($"The page is wrong: {otherwise}.");
    }

    private static IEnumerable<Run> Runs(string[] rows, bool isAcross)
    {
        var lines = isAcross ? rows : rows[0].Select((_, column) => string.Concat(rows.Select(row => row[column])));
        return lines.SelectMany((line, number) => System.Text.RegularExpressions.Regex.Matches(line, "[^#]{2,}")
            .Select(run =>
                isAcross ? new Run(number, run.Index, true, run.Value) : new Run(run.Index, number, false, run.Value)));
    }

    private sealed record Run(int Top, int Left, bool IsAcross, string Text)
    {
        public IEnumerable<(int Row, int Column)> Cells => Text.Select((_, i) => IsAcross ? (Top, Left + i) : (Top + i, Left));

        public int GapTo(Run other) =>
            Cells.Min(one => other.Cells.Min(two => Math.Max(Math.Abs(one.Row - two.Row), Math.Abs(one.Column - two.Column))));
    }
}
