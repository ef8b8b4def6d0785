namespace Islands.Rendering;

/// <summary>
/// How a page is printed: its paper, cell size and style. With no paper, the sheet is as large as the page needs. With
/// paper alone, the cells are as large as fit. The paper is turned whichever way suits the page.
/// </summary>
public sealed class Sheet
{
    /// <summary>The cell size of a puzzle, in millimetres, if neither the user nor the paper decides it.</summary>
    internal const double UsualPuzzleCell = 15;

    /// <summary>The same for a bare mask, whose cells need no room for clues.</summary>
    internal const double UsualMaskCell = 10;

    /// <summary>The smallest cell that a user may ask for, in millimetres.</summary>
    private const double MinCellSize = 1;

    /// <summary>The largest cell that a user may ask for, in millimetres.</summary>
    private const double MaxCellSize = 200;

    /// <summary>The blank space on each side of the page, in millimetres.</summary>
    private const double Margin = 8;

    private readonly PaperSize? requestedPaper;

    /// <summary>In millimetres.</summary>
    private readonly double? requestedCellSize;

    /// <summary>Creates a sheet with the default style.</summary>
    /// <param name="paper">a0 to a6, letter, legal, or a size in millimetres such as 210x280.</param>
    /// <param name="cellSize">In millimetres, such as 15 or 15mm.</param>
    /// <exception cref="InputException">One of the two is not such a size.</exception>
    public Sheet(string? paper = null, string? cellSize = null)
    {
        requestedPaper = paper is null ? null : PaperSize.Parse(paper);
        requestedCellSize = cellSize is null ? null : ParseCellSize(cellSize);
    }

    /// <summary>
    /// Whether a PDF takes as many sheets of the paper, by default A4, as the page needs. The first sheet is then an
    /// overview. An SVG or a PNG always comes in one piece.
    /// </summary>
    public bool IsPoster { get; init; }

    /// <summary>The page's title, pictures, font, hyphenation and colour.</summary>
    public Style Style { get; init; } = new();

    /// <summary>Throws an <see cref="InputException"/> if the mask does not fit the paper.</summary>
    public void Check(Grid mask)
    {
        var furniture = new Furniture(mask, Style, puzzle: null, solution: null);
        _ = Place(furniture.Extent, UsualPuzzleCell);
    }

    /// <summary>Finds the size of the sheet and of the cells for the rows and columns of a page.</summary>
    internal Placing Place(Area extent, double usualCellMillimetres)
    {
        double cellSize = requestedCellSize ?? usualCellMillimetres;
        if (IsPoster)
            return PlaceWithoutPaper(extent, cellSize) with { PosterPaper = PosterPaperFor(cellSize) };
        if (requestedPaper is { } paper)
            return PlaceOnPaper(extent, paper);
        return PlaceWithoutPaper(extent, cellSize);
    }

    private static double ParseCellSize(string text) =>
        Units.ParseMillimetres(text, MinCellSize, MaxCellSize) ?? throw new InputException(
            $"--cell-size {InputException.Quote(text)} is not a size from {MinCellSize} to {MaxCellSize} millimetres, "
            + "such as 15mm");

    /// <summary>Makes the sheet as large as the page needs.</summary>
    private static Placing PlaceWithoutPaper(Area extent, double cellSize)
    {
        double width = extent.Width * cellSize + 2 * Margin;
        double height = extent.Height * cellSize + 2 * Margin;
        return PlacingFromMillimetres(width, height, cellSize);
    }

    private static Placing PlacingFromMillimetres(double width, double height, double cellSize) =>
        new(Units.ToPoints(width), Units.ToPoints(height), Units.ToPoints(cellSize), PosterPaper: null);

    private Placing PlaceOnPaper(Area extent, PaperSize paper)
    {
        bool isLandscape = extent.Width > extent.Height;
        double width = isLandscape ? paper.LongSide : paper.ShortSide;
        double height = isLandscape ? paper.ShortSide : paper.LongSide;
        double largestCell = Math.Min((width - 2 * Margin) / extent.Width, (height - 2 * Margin) / extent.Height);
        if (requestedCellSize > largestCell)
        {
            double roundedDown = Math.Floor(10 * largestCell) / 10;
            throw new InputException(
                $"cells of {requestedCellSize} mm do not fit the paper: "
                + $"{extent.Width}x{extent.Height} of them leave {roundedDown} mm for each; "
                + "add --poster to get several sheets, or leave out --paper to get one large one");
        }

        return PlacingFromMillimetres(width, height, requestedCellSize ?? largestCell);
    }

    /// <summary>The paper of a poster, upright and in points. Throws if it holds too few cells.</summary>
    private Box PosterPaperFor(double cellSize)
    {
        var paper = requestedPaper ?? PaperSize.A4;
        var box = new Box(0, 0, Units.ToPoints(paper.ShortSide), Units.ToPoints(paper.LongSide));
        if (PosterTiling.CellsThatFit(box.Width, Units.ToPoints(cellSize)) < PosterTiling.MinCellsPerSide)
        {
            throw new InputException(
                $"--poster needs room for {PosterTiling.MinCellsPerSide} cells of {cellSize} mm across a sheet; "
                + "use a larger --paper or a smaller --cell-size");
        }

        return box;
    }
}
