namespace Islands.Masks.Files;

/// <summary>Finds the grid in a file from a text editor or a spreadsheet. What could be read in two ways is an error.</summary>
internal sealed class GridReader(string name, bool isMask, Action<string>? note)
{
    private const int SampledLines = 50;

    /// <summary>No row of the largest page is longer, with room to spare for quotes and padding.</summary>
    private const int LongestLine = 20 * Grid.LongestSide;

    /// <summary>If this is set, a cell may be a letter, which goes in here.</summary>
    public Dictionary<Position, string>? Letters { get; init; }

    public Grid Read(string text)
    {
        if (text.AsSpan().TrimStart() is ['{', ..] && text.AsSpan().TrimEnd() is [.., '}'])
            throw new InputException($"{name}: this is JSON, such as a puzzle or a rules file, and not a mask or a layout");
        var lines = NumberedLines(text);
        char? separator = DetectSeparator(lines);
        var rows = lines.Select(line => Line(line.Number, line.Text, separator)).ToList();
        int width = rows.Where(row => row.IsCells && (separator == ';' || !row.StartsLikeComment))
            .CountBy(row => row.Fields.Length).OrderByDescending(count => count.Value).FirstOrDefault().Key;

        // Between semicolons, a line that starts with one is a row whose first cell is empty, unless it cannot be a row.
        rows.RemoveAll(row =>
            row.StartsLikeComment && (separator != ';' || row.Text[0] == '"' || (!row.IsCells && row.Fields.Length != width)));
        TrimEnds(rows, row => row.IsBlank);
        if (rows.Count == 0)
            throw new InputException($"{name}: the file is empty; expected one line of cells for each row");

        if (rows.Count > 1 && width > 0 && (!rows[0].IsCells || rows[0].Fields.Any(GridLine.IsLetter))
            && rows[0].LooksLikeTitle(width))
        {
            note?.Invoke($"{name}, line {rows[0].Number}: {InputException.Quote(rows[0].Text)} is taken for a title");
            rows.RemoveAt(0);
            TrimEnds(rows, row => row.IsBlank);
        }

        rows.ForEach(row => Check(row, width));
        return Build(rows, width);
    }

    private GridLine Line(int number, string text, char? separator) => new(number, text, separator, Letters is not null);

    private char? DetectSeparator(List<(int Number, string Text)> lines)
    {
        var sample = lines.Select(line => line.Text).Where(text => text.Length > 0).TakeLast(SampledLines).ToList();
        int Rows(char? separator) => sample.Select(text => Line(0, text, separator))
            .Count(line => line.IsCells && (separator is null || line.Fields.Length > 1));

        // Lines of nothing but semicolons or tabs do not speak against a plain grid: they may be comments or blank.
        int Evidence(char separator) =>
            Rows(null) > 0 && !sample.Exists(text => HasSeparatedCells(text, separator)) ? 0 : Rows(separator);

        char best = "\t,;".MaxBy(Evidence);
        if (Evidence(best) > 0
            && Evidence(best) >= sample.Count(text => !text.Contains(best) && Line(0, text, null).IsCells))
        {
            return best;
        }

        return Rows(null) > 0
            ? null
            : "\t,;".Cast<char?>().FirstOrDefault(mark => sample.Count > 0 && sample[^1].Trim().IndexOf(mark!.Value) > 0);
    }

    private bool HasSeparatedCells(string text, char separator) =>
        Line(0, text, separator) is { IsCells: true, IsEmptyRow: false, Fields.Length: > 1 };

    private static void TrimEnds<T>(List<T> items, Predicate<T> isSpare)
    {
        int last = items.FindLastIndex(item => !isSpare(item));
        items.RemoveRange(last + 1, items.Count - last - 1);
        items.RemoveRange(0, Math.Max(0, items.FindIndex(item => !isSpare(item))));
    }

    private List<(int Number, string Text)> NumberedLines(string text)
    {
        List<(int Number, string Text)> lines = [];
        int number = 0;

        // A file that went through two conversions ends its lines in CR CR LF.
        foreach (var line in text.Replace("\r\r\n", "\n", StringComparison.Ordinal).AsSpan().EnumerateLines())
        {
            number++;
            if (line.Length > LongestLine)
                throw Error(number, $"the line is far too long for a row of at most {Grid.LongestSide} cells");
            if (!line.IsEmpty || lines.Count == 0 || lines[^1].Text.Length > 0)
                lines.Add((number, line.ToString()));
            if (lines.Count > 3 * Grid.LongestSide)
                throw Error(number, $"there are more than {Grid.LongestSide} rows, which is the limit");
        }

        return lines;
    }

    private void Check(GridLine row, int width)
    {
        if (row.IsBlank)
            throw Error(row.Number, "there is a blank line inside the grid; a file holds one grid, with one line for each row");
        if (row.Unknown is >= 0 and var unknown)
        {
            throw Error(
                row.Number,
                $"{InputException.Quote(row.Fields[unknown])} is not a cell; use 0 for a letter, one or two of "
                    + "1 to 6 for a clue, # for a cut-out and . for a free cell, and start a comment line with ;"
                    + (GridLine.IsLetter(row.Fields[unknown]) ? ". To pin a letter, add --words" : ""),
                unknown);
        }

        if (row.Fields.Length != width)
            throw Error(row.Number, $"the row has {row.Fields.Length} cells, but the other rows have {width}");
    }

    private Grid Build(List<GridLine> rows, int width)
    {
        var columns = Enumerable.Range(0, width).ToList();
        bool IsEmptyColumn(int column) => rows.TrueForAll(row => row.Fields[column].Length == 0);
        if (isMask && !rows.TrueForAll(row => row.IsEmptyRow))
        {
            // A mask has no free cells, so empty rows and columns around it can only be the sheet's margin.
            TrimEnds(rows, row => row.IsEmptyRow);
            TrimEnds(columns, IsEmptyColumn);
        }
        else if (rows.Find(row => row.Fields.Contains(".")) is { } dotted)
        {
            const string Advice =
                "may be free cells or a margin, since other free cells are written as dots; fill it with dots or remove it";
            if (new[] { rows[0], rows[^1] }.FirstOrDefault(row => row.IsEmptyRow) is { } empty)
                throw Error(empty.Number, $"this empty row {Advice}");
            if (IsEmptyColumn(0) || IsEmptyColumn(width - 1))
                throw Error(dotted.Number, $"this empty column {Advice}", IsEmptyColumn(0) ? 0 : width - 1);
        }

        if (columns.Count > Grid.LongestSide || rows.Count > Grid.LongestSide)
        {
            throw new InputException(
                $"{name}: the page is {columns.Count}x{rows.Count}, but each side must be at most {Grid.LongestSide}");
        }

        var grid = new Grid(columns.Count, rows.Count, Cell.Free);
        foreach (var at in grid.Positions())
        {
            string field = rows[at.Row].Fields[columns[at.Column]];
            grid[at] = Cell.Parse(field) ?? (field.Length == 0 ? Cell.Free : Cell.Letter);
            if (GridLine.IsLetter(field))
                Letters![at] = field;
            if (isMask && grid[at] == Cell.Free)
            {
                throw Error(
                    rows[at.Row].Number,
                    "the cell is free, so this is a layout and not a mask; complete it with 'generate --layout'",
                    columns[at.Column]);
            }
        }

        if (grid.Count(Cell.CutOut) == grid.Bounds.Size)
            throw new InputException($"{name}: every cell is cut out");
        return grid;
    }

    private InputException Error(int line, string cause, int? column = null) =>
        new($"{name}, line {line}{(column is null ? "" : $", column {column + 1}")}: {cause}");
}
