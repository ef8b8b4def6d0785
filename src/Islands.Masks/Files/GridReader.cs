namespace Islands.Masks.Files;

/// <summary>
/// Finds the grid in a file from a text editor or a spreadsheet. It splits the lines into fields, drops comments, a
/// title and margins, and checks that the rest is a rectangle of cells. Anything ambiguous is an error.
/// </summary>
/// <param name="name">The file's name, for messages.</param>
/// <param name="isMask">Whether free cells are an error.</param>
/// <param name="note">Is told about a line that was taken for a title.</param>
internal sealed class GridReader(string name, bool isMask, Action<string>? note)
{
    /// <summary>In characters. No row of the largest page is longer, with room for quotes and padding.</summary>
    private const int LongestLine = 20 * Grid.LongestSide;

    /// <summary>Enough lines for the largest page, with room for comments and blank lines.</summary>
    private const int MostLines = 3 * Grid.LongestSide;

    /// <summary>If this is set, a cell may be given as its letter, which is then stored here.</summary>
    public Dictionary<Position, string>? Letters { get; init; }

    public Grid Read(string text)
    {
        if (text.AsSpan().Trim() is ['{', .., '}'])
        {
            throw new InputException(
                $"{name}: this is JSON, such as a puzzle or a rules file, and not a mask or a layout");
        }

        var lines = NumberedLines(text);
        bool allowsLetters = Letters is not null;
        char? separator = SeparatorDetector.Detect(lines.Select(line => line.Text), allowsLetters);
        var rows = lines.ConvertAll(line => new GridLine(line.Number, line.Text, separator, allowsLetters));
        int width = CommonestWidth(rows, separator);

        rows.RemoveAll(row => IsComment(row, separator, width));
        TrimEnds(rows, row => row.IsBlank);
        if (rows.Count == 0)
            throw new InputException($"{name}: the file is empty; expected one line of cells for each row");
        RemoveTitle(rows, width);

        foreach (var row in rows)
            CheckRow(row, width);

        var columns = Enumerable.Range(0, width).ToList();
        if (isMask && !rows.TrueForAll(row => row.IsEmptyRow))
            RemoveMargin(rows, columns);
        else
            RefuseAmbiguousMargin(rows, width);
        return Build(rows, columns);
    }

    /// <summary>The number of fields that most rows of cells have, or 0 if there is no such row.</summary>
    private static int CommonestWidth(List<GridLine> rows, char? separator) =>
        rows.Where(row => row.HasOnlyCells && (separator == ';' || !row.StartsLikeComment))
            .CountBy(row => row.Fields.Length)
            .OrderByDescending(count => count.Value)
            .Select(count => count.Key)
            .FirstOrDefault();

    private static bool IsComment(GridLine row, char? separator, int width)
    {
        if (!row.StartsLikeComment)
            return false;
        if (separator != ';' || row.Text[0] == '"')
            return true;

        // If semicolons separate the cells, such a line is a row whose first cell is empty, unless it cannot be a row.
        return !row.HasOnlyCells && row.Fields.Length != width;
    }

    /// <summary>A mask has no free cells, so empty rows and columns around it can only be the sheet's margin.</summary>
    private static void RemoveMargin(List<GridLine> rows, List<int> columns)
    {
        TrimEnds(rows, row => row.IsEmptyRow);
        TrimEnds(columns, column => IsEmptyColumn(rows, column));
    }

    private static bool IsEmptyColumn(List<GridLine> rows, int column) =>
        rows.TrueForAll(row => row.Fields[column].Length == 0);

    private static void TrimEnds<T>(List<T> items, Predicate<T> isSpare)
    {
        int lastKept = items.FindLastIndex(item => !isSpare(item));
        items.RemoveRange(lastKept + 1, items.Count - lastKept - 1);
        int firstKept = items.FindIndex(item => !isSpare(item));
        items.RemoveRange(0, Math.Max(0, firstKept));
    }

    /// <summary>The lines of the text. Of several empty lines in a row, only the first is kept.</summary>
    private List<NumberedLine> NumberedLines(string text)
    {
        // A file that went through two conversions ends its lines in CR CR LF.
        text = text.Replace("\r\r\n", "\n", StringComparison.Ordinal);

        List<NumberedLine> lines = [];
        int number = 0;
        foreach (var line in text.AsSpan().EnumerateLines())
        {
            number++;
            if (line.Length > LongestLine)
                throw Error(number, $"the line is far too long for a row of at most {Grid.LongestSide} cells");
            bool followsEmptyLine = lines.Count > 0 && lines[^1].Text.Length == 0;
            if (line.IsEmpty && followsEmptyLine)
                continue;
            lines.Add(new NumberedLine(number, line.ToString()));
            if (lines.Count > MostLines)
                throw Error(number, $"there are more than {Grid.LongestSide} rows, which is the limit");
        }

        return lines;
    }

    private void RemoveTitle(List<GridLine> rows, int width)
    {
        if (rows.Count < 2 || width == 0)
            return;
        var first = rows[0];
        bool mayBeText = !first.HasOnlyCells || first.Fields.Any(GridLine.IsLetter);
        if (!mayBeText || !first.LooksLikeTitle(width))
            return;

        note?.Invoke($"{name}, line {first.Number}: {InputException.Quote(first.Text)} is taken for a title");
        rows.RemoveAt(0);
        TrimEnds(rows, row => row.IsBlank);
    }

    private void CheckRow(GridLine row, int width)
    {
        if (row.IsBlank)
        {
            throw Error(
                row.Number, "there is a blank line inside the grid; a file holds one grid, with one line for each row");
        }

        if (row.FirstUnknownField >= 0)
        {
            string field = row.Fields[row.FirstUnknownField];
            string cause = $"{InputException.Quote(field)} is not a cell; use 0 for a letter, one or two of "
                + "1 to 6 for a clue, # for a cut-out and . for a free cell, and start a comment line with ;";
            if (GridLine.IsLetter(field))
                cause += ". To pin a letter, add --words";
            throw Error(row.Number, cause, row.FirstUnknownField);
        }

        if (row.Fields.Length != width)
            throw Error(row.Number, $"the row has {row.Fields.Length} cells, but the other rows have {width}");
    }

    /// <summary>An empty field is a free cell. But in a file with dots, an empty edge may be a margin.</summary>
    private void RefuseAmbiguousMargin(List<GridLine> rows, int width)
    {
        const string Advice = "may be free cells or a margin, since other free cells are written as dots; "
            + "fill it with dots or remove it";
        var rowWithDots = rows.Find(row => row.Fields.Contains("."));
        if (rowWithDots is null)
            return;

        GridLine[] outerRows = [rows[0], rows[^1]];
        foreach (var row in outerRows)
        {
            if (row.IsEmptyRow)
                throw Error(row.Number, $"this empty row {Advice}");
        }

        int[] outerColumns = [0, width - 1];
        foreach (int column in outerColumns)
        {
            if (IsEmptyColumn(rows, column))
                throw Error(rowWithDots.Number, $"this empty column {Advice}", column);
        }
    }

    /// <summary>Makes the grid from the rows. <paramref name="columns"/> has the indices of its fields.</summary>
    private Grid Build(List<GridLine> rows, List<int> columns)
    {
        if (columns.Count > Grid.LongestSide || rows.Count > Grid.LongestSide)
        {
            throw new InputException(
                $"{name}: the page is {columns.Count}x{rows.Count}, but each side must be at most {Grid.LongestSide}");
        }

        var grid = new Grid(columns.Count, rows.Count, Cell.Free);
        foreach (var at in grid.Positions())
        {
            string field = rows[at.Row].Fields[columns[at.Column]];
            if (GridLine.IsLetter(field))
            {
                grid[at] = Cell.Letter;
                Letters![at] = field;
            }
            else
            {
                grid[at] = Cell.Parse(field) ?? Cell.Free;
            }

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

    private InputException Error(int line, string cause, int? column = null)
    {
        string place = column is null ? $"line {line}" : $"line {line}, column {column + 1}";
        return new InputException($"{name}, {place}: {cause}");
    }

    private readonly record struct NumberedLine(int Number, string Text);
}
