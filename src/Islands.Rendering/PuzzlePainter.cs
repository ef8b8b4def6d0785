namespace Islands.Rendering;

/// <summary>Draws a puzzle with its clues in their cells, or its solution.</summary>
public static class PuzzlePainter
{
    /// <summary>Draws a puzzle. What does not fit or cannot be printed is listed in the drawing's warnings.</summary>
    public static Drawing Draw(Puzzle puzzle, Sheet sheet, bool withSolution)
    {
        var mask = puzzle.Mask;
        var style = sheet.Style;
        var furniture = new Furniture(mask, style, style.Title ?? puzzle.Title, puzzle.Solution, withSolution);
        var placing = sheet.Place(furniture.Extent, Sheet.UsualPuzzleCell);

        // A solution in small cells is printed without its clues.
        bool printsClues = !withSolution || placing.HoldsClues;
        var cluePainter = printsClues ? new CluePainter(puzzle, style, placing) : null;
        var letterPainter = new LetterPainter(puzzle, style.Face, withSolution);
        var gridPainter = new GridPainter(mask, style, heatMap: null);

        void PaintCells(Canvas canvas, PageGeometry page, Area area)
        {
            SolutionRings.Paint(canvas, page, area, puzzle.Solution, style.Face);
            gridPainter.Paint(canvas, page, area);
            cluePainter?.Paint(canvas, page, area);
            letterPainter.Paint(canvas, page, area);
        }

        bool needsClues = !withSolution && puzzle.Entries.Any(entry => entry.Clue.Length > 0);
        List<string> warnings =
        [
            .. placing.Warnings(needsClues, needsLetters: withSolution),
            .. furniture.Warnings,
            .. cluePainter?.Warnings ?? [],
            .. letterPainter.Warnings,
        ];
        return new Drawing(new Artwork(mask, style, furniture, placing.CellSize, PaintCells), placing, warnings);
    }

    /// <summary>
    /// Returns a test of whether a clue will be printed whole on a page of this shape. The test takes the clue, and
    /// whether it gets only half a cell. Cells that are too small for any clue count as cells of the usual size.
    /// </summary>
    internal static Func<string, bool, bool> ClueTest(
        Grid layout, Sheet sheet, string? language, string? title, SolutionWord? solution)
    {
        var furniture = new Furniture(layout, sheet.Style, sheet.Style.Title ?? title, solution);
        var placing = sheet.Place(furniture.Extent, Sheet.UsualPuzzleCell);
        double cellSize = placing.HoldsClues ? placing.CellSize : Units.ToPoints(Sheet.UsualPuzzleCell);

        var wholeCell = CluePainter.TextBox(new Box(0, 0, cellSize, cellSize), cellSize);
        var halfCell = CluePainter.TextBox(new Box(0, 0, cellSize, cellSize / 2), cellSize);
        var fitter = CluePainter.FitterFor(sheet.Style, language);
        return (clue, isHalfCell) => fitter.Fits(clue, isHalfCell ? halfCell : wholeCell);
    }
}
