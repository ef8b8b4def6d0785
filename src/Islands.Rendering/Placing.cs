namespace Islands.Rendering;

/// <summary>The sizes at which a page is printed, all in points.</summary>
/// <param name="Width">The width of the one sheet that holds the whole page.</param>
/// <param name="Height">The height of that sheet.</param>
/// <param name="CellSize">The side of a cell.</param>
/// <param name="PosterPaper">The paper of a poster's sheets, or null if the page is not a poster.</param>
internal sealed record Placing(double Width, double Height, double CellSize, Box? PosterPaper)
{
    /// <summary>The smallest cell that holds a clue of a few words, in millimetres.</summary>
    private const double MinCellForClues = 8;

    /// <summary>The smallest cell that holds a legible letter, in millimetres.</summary>
    private const double MinCellForLetters = 2.9;

    /// <summary>The smallest cell that holds a visible arrow, in millimetres.</summary>
    private const double MinCellForArrows = 2;

    public bool HoldsClues => CellMillimetres >= MinCellForClues;

    /// <summary>Rounded, so that converting to points and back does not push a size below a limit.</summary>
    private double CellMillimetres => Math.Round(CellSize / Units.PointsPerMillimetre, 2);

    /// <summary>What will be too small to read or too large to open, and what to do about it.</summary>
    public IEnumerable<string> Warnings(bool needsClues, bool needsLetters)
    {
        var (minCell, content) = SmallestContent(needsClues, needsLetters);
        if (CellMillimetres < minCell)
        {
            string advice = PosterPaper is null
                ? "add --poster, or use a larger --paper or --cell-size"
                : "use a larger --cell-size";
            yield return $"cells of {CellMillimetres:0.0#} mm are too small for {content} to be read, "
                + $"which takes {minCell} mm; {advice}";
        }

        if (PosterPaper is null && Math.Max(Width, Height) > PdfWriter.LongestSide)
        {
            yield return $"the sheet is {Units.ToMetres(Width):0.0} by {Units.ToMetres(Height):0.0} m, "
                + "and many PDF viewers open no side over 5.08 m; add --poster to get sheets of --paper";
        }
    }

    /// <summary>The finest print on the page, and the cell size that it needs.</summary>
    private static (double MinCell, string Name) SmallestContent(bool needsClues, bool needsLetters)
    {
        if (needsClues)
            return (MinCellForClues, "clues");
        if (needsLetters)
            return (MinCellForLetters, "letters");
        return (MinCellForArrows, "arrows");
    }
}
