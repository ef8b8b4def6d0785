using System.Text.RegularExpressions;

namespace Islands.Testing;

/// <summary>
/// Checks a finished page from its text alone. It uses no type of the product, so the two cannot share a mistake.
/// </summary>
internal static class PageCheck
{
    /// <summary>For each arrow, where its word starts if the clue cell is at row 0, column 0.</summary>
    private static readonly Dictionary<char, RunStart> Arrows = new()
    {
        ['1'] = new(0, 1, IsAcross: true),
        ['2'] = new(1, 0, IsAcross: false),
        ['3'] = new(0, 1, IsAcross: false),
        ['4'] = new(0, -1, IsAcross: false),
        ['5'] = new(1, 0, IsAcross: true),
        ['6'] = new(-1, 0, IsAcross: true),
    };

    /// <summary>The page's answers. Throws unless it is clean, all are listed, and none recurs too near.</summary>
    /// <param name="mask">The text of a mask file.</param>
    /// <param name="rows">The letters, with # for other cells.</param>
    /// <param name="isListed">Whether an answer is in the lists.</param>
    /// <param name="repeatDistance">Null if no answer may recur.</param>
    public static List<string> Answers(
        string mask, string[] rows, Func<string, bool> isListed, int? repeatDistance = null)
    {
        const StringSplitOptions Tidy = StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;
        string[][] maskRows = [.. mask.Split('\n', Tidy).Select(line => line.Split(' ', Tidy))];
        var cells = maskRows
            .SelectMany((line, row) => line.Select((text, column) => new MaskCell(row, column, text)))
            .ToList();
        Require(rows.Select(row => row.Length).SequenceEqual(maskRows.Select(row => row.Length)), "the sizes differ");
        Require(
            cells.All(cell => cell.IsLetter == char.IsLetter(rows[cell.Row][cell.Column])),
            "letters and mask disagree");

        var runs = Runs(rows, isAcross: true).Concat(Runs(rows, isAcross: false)).ToList();
        var cluedStarts = Sorted(cells.SelectMany(StartsCluedBy));
        Require(cluedStarts.SequenceEqual(Sorted(runs.Select(run => run.Start))), "a run lacks its arrow");
        int lettersInRuns = runs.SelectMany(run => run.Cells).Distinct().Count();
        Require(lettersInRuns == cells.Count(cell => cell.IsLetter), "a letter is in no word");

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

    private static IEnumerable<RunStart> StartsCluedBy(MaskCell cell)
    {
        foreach (char digit in cell.Text)
        {
            if (Arrows.TryGetValue(digit, out var arrow))
                yield return new RunStart(cell.Row + arrow.Row, cell.Column + arrow.Column, arrow.IsAcross);
        }
    }

    private static IEnumerable<RunStart> Sorted(IEnumerable<RunStart> starts) =>
        starts.OrderBy(start => (start.Row, start.Column, start.IsAcross));

    /// <summary>The runs of two or more letters in one direction.</summary>
    private static IEnumerable<Run> Runs(string[] rows, bool isAcross)
    {
        var columns = rows[0].Select((_, column) => string.Concat(rows.Select(row => row[column])));
        var lines = isAcross ? rows : columns;
        foreach (var (number, line) in lines.Index())
        {
            foreach (Match match in Regex.Matches(line, "[^#]{2,}"))
            {
                int row = isAcross ? number : match.Index;
                int column = isAcross ? match.Index : number;
                yield return new Run(new RunStart(row, column, isAcross), match.Value);
            }
        }
    }

    private sealed record MaskCell(int Row, int Column, string Text)
    {
        public bool IsLetter => Text == "0";
    }

    private sealed record Place(int Row, int Column);

    private sealed record RunStart(int Row, int Column, bool IsAcross)
    {
        public Place Letter(int index) => IsAcross ? new Place(Row, Column + index) : new Place(Row + index, Column);
    }

    private sealed record Run(RunStart Start, string Text)
    {
        private Place End { get; } = Start.Letter(Text.Length - 1);

        public IEnumerable<Place> Cells => Enumerable.Range(0, Text.Length).Select(Start.Letter);

        /// <summary>The distance between the two runs' closest cells.</summary>
        public int GapTo(Run other) => Math.Max(
            Math.Max(other.Start.Row - End.Row, Start.Row - other.End.Row),
            Math.Max(other.Start.Column - End.Column, Start.Column - other.End.Column));
    }
}
