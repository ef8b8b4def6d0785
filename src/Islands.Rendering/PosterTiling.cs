namespace Islands.Rendering;

/// <summary>
/// Divides a page among the sheets of a poster. The sheets form a grid, so each has a <see cref="Position"/>. They are
/// cut between cells, and each begins with the last row and column of its neighbours, which gives room to paste them.
/// </summary>
internal sealed class PosterTiling
{
    /// <summary>A sheet must hold this many cells each way, so that it has one that it shares with no other.</summary>
    public const int MinCellsPerSide = 3;

    /// <summary>The space on each side of a sheet for crop marks and its caption, in points.</summary>
    public const double Margin = 12 * Units.PointsPerMillimetre;

    /// <summary>In cells. It keeps a rounding error from losing a cell that fits exactly.</summary>
    private const double RoundingTolerance = 1e-9;

    private const int LettersInAlphabet = 26;

    /// <summary>For each row of sheets, the page's rows on it.</summary>
    private readonly List<Stretch> rows;

    /// <summary>For each column of sheets, the page's columns on it.</summary>
    private readonly List<Stretch> columns;

    private PosterTiling(Area extent, double cellSize, double sheetWidth, double sheetHeight)
    {
        SheetWidth = sheetWidth;
        SheetHeight = sheetHeight;
        rows = Divide(extent.Top, extent.Height, CellsThatFit(sheetHeight, cellSize));
        columns = Divide(extent.Left, extent.Width, CellsThatFit(sheetWidth, cellSize));
    }

    /// <summary>In points.</summary>
    public double SheetWidth { get; }

    /// <summary>In points.</summary>
    public double SheetHeight { get; }

    /// <summary>The grid of sheets, including those that would be blank.</summary>
    public Area Sheets => new(0, 0, rows.Count, columns.Count);

    /// <summary>Turns the paper whichever way takes fewer sheets.</summary>
    public static PosterTiling WithFewestSheets(Area extent, double cellSize, Box paper)
    {
        var upright = new PosterTiling(extent, cellSize, paper.Width, paper.Height);
        var turned = new PosterTiling(extent, cellSize, paper.Height, paper.Width);
        return turned.Sheets.Size < upright.Sheets.Size ? turned : upright;
    }

    /// <summary>How many cells fit between the margins along one side of a sheet. Both sizes are in points.</summary>
    public static int CellsThatFit(double side, double cellSize) =>
        (int)((side - 2 * Margin) / cellSize + RoundingTolerance);

    /// <summary>A letter for the row and a number for the column, such as B3.</summary>
    public static string NameOf(Position sheet) => $"{RowName(sheet.Row)}{sheet.Column + 1}";

    /// <summary>The part of the page that is printed on a sheet.</summary>
    public Area PartOn(Position sheet)
    {
        var row = rows[sheet.Row];
        var column = columns[sheet.Column];
        return new Area(row.Start, column.Start, row.Length, column.Length);
    }

    /// <summary>The part that still shows once the next sheets are pasted over the last row and column.</summary>
    public Area UncoveredPartOn(Position sheet)
    {
        var part = PartOn(sheet);
        int coveredRows = sheet.Row + 1 < rows.Count ? 1 : 0;
        int coveredColumns = sheet.Column + 1 < columns.Count ? 1 : 0;
        return part with { Height = part.Height - coveredRows, Width = part.Width - coveredColumns };
    }

    /// <summary>A to Z, and then AA, AB and so on.</summary>
    private static string RowName(int row)
    {
        string prefix = row < LettersInAlphabet ? "" : RowName(row / LettersInAlphabet - 1);
        return prefix + (char)('A' + row % LettersInAlphabet);
    }

    /// <summary>Divides rows or columns into stretches of which each begins with the last of the one before.</summary>
    private static List<Stretch> Divide(int start, int length, int cellsPerSheet)
    {
        List<Stretch> stretches = [new(start, Math.Min(cellsPerSheet, length))];
        int end = start + length;
        while (stretches[^1].End < end)
        {
            int sharedCell = stretches[^1].End - 1;
            stretches.Add(new Stretch(sharedCell, Math.Min(cellsPerSheet, end - sharedCell)));
        }

        return stretches;
    }

    /// <summary>Consecutive rows or columns of the page.</summary>
    private readonly record struct Stretch(int Start, int Length)
    {
        public int End => Start + Length;
    }
}
