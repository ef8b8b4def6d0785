namespace Islands.Masks.Files;

/// <summary>
/// Finds out which separator a grid file uses. It splits the file's last lines in every possible way, and picks the
/// way under which the most lines are rows of cells.
/// </summary>
internal sealed class SeparatorDetector
{
    /// <summary>How many lines are examined. More would take longer on a large page.</summary>
    private const int SampledLines = 50;

    /// <summary>The separators of spreadsheets. In a tie, the earlier one wins.</summary>
    private static readonly char[] Separators = ['\t', ',', ';'];

    private readonly List<string> sample;
    private readonly bool allowsLetters;

    private SeparatorDetector(IEnumerable<string> lines, bool allowsLetters)
    {
        sample = [.. lines.Where(line => line.Length > 0).TakeLast(SampledLines)];
        this.allowsLetters = allowsLetters;
    }

    /// <summary>The separator, or null for a plain grid, which has spaces or nothing between its cells.</summary>
    public static char? Detect(IEnumerable<string> lines, bool allowsLetters) =>
        new SeparatorDetector(lines, allowsLetters).Detect();

    private char? Detect()
    {
        var plainRows = sample.FindAll(line => Split(line, separator: null).HasOnlyCells);
        bool mayBePlain = plainRows.Count > 0;

        char best = Separators.MaxBy(separator => CountRows(separator, mayBePlain));
        int rowsInFavour = CountRows(best, mayBePlain);
        int rowsAgainst = plainRows.Count(line => !line.Contains(best));
        if (rowsInFavour > 0 && rowsInFavour >= rowsAgainst)
            return best;
        return mayBePlain ? null : GuessFromLastLine();
    }

    /// <summary>The number of lines that this separator splits into rows of several cells.</summary>
    private int CountRows(char separator, bool mayBePlain)
    {
        var rows = sample
            .Select(line => Split(line, separator))
            .Where(row => row.HasOnlyCells && row.Fields.Length > 1)
            .ToList();

        // Lines of nothing but semicolons or tabs are no evidence against a plain grid: they may be comments or blank.
        if (mayBePlain && rows.TrueForAll(row => row.IsEmptyRow))
            return 0;
        return rows.Count;
    }

    /// <summary>For a file without any valid row, so that the error message can name the faulty field.</summary>
    private char? GuessFromLastLine()
    {
        if (sample.Count == 0)
            return null;
        string lastLine = sample[^1].Trim();
        foreach (char separator in Separators)
        {
            if (lastLine.IndexOf(separator) > 0)
                return separator;
        }

        return null;
    }

    private GridLine Split(string line, char? separator) => new(number: 0, line, separator, allowsLetters);
}
