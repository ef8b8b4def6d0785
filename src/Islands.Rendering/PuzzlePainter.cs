using Islands.Rendering.Ipuz;
using Islands.Rendering.Typesetting;

namespace Islands.Rendering;

/// <summary>Draws a puzzle with its clues in their cells, or its solution.</summary>
public static class PuzzlePainter
{
    /// <summary>Draws a puzzle. What does not fit or cannot be printed is listed in the drawing's warnings.</summary>
    /// <exception cref="InputException">The page does not fit the sheet, or has text from right to left.</exception>
    public static Drawing Draw(Puzzle puzzle, Sheet sheet, bool withSolution)
    {
        var mask = puzzle.Mask;
        var style = sheet.Style;
        TextDirection.Check(style, puzzle);
        var furniture = new Furniture(mask, style, puzzle, puzzle.Solution, withSolution);
        var placing = sheet.Place(furniture.Extent, Sheet.UsualPuzzleCell);
        var looks = new SourceCells(puzzle).Looks();
        var shades = new CellShades(mask, style.ClueShade, looks);

        // A solution in small cells is printed without its clues.
        bool printsClues = !withSolution || placing.HoldsClues;
        var cluePainter = printsClues ? new CluePainter(puzzle, style, shades, placing) : null;
        var letterPainter = new LetterPainter(puzzle, style.Face, shades, withSolution);
        var gridPainter = new GridPainter(mask, style, shades, heatMap: null);
        var ringPainter = new RingPainter(puzzle.Solution, looks, shades, style.Face);
        var breakPainter = new BreakPainter(new EdgeMarks(puzzle, looks));

        void PaintCells(Canvas canvas, PageGeometry page, Area area)
        {
            gridPainter.Paint(canvas, page, area);
            ringPainter.Paint(canvas, page, area);
            breakPainter.Paint(canvas, page, area);
            cluePainter?.Paint(canvas, page, area);
            letterPainter.Paint(canvas, page, area);
        }

        bool needsClues = !withSolution && puzzle.Entries.Any(entry => entry.Clue.Length > 0);
        List<string> warnings =
        [
            .. placing.Warnings(needsClues, needsLetters: withSolution),
            .. furniture.Warnings(placing.CellSize),
            .. cluePainter?.Warnings ?? [],
            .. letterPainter.Warnings,
        ];
        return new Drawing(new Artwork(mask, style, furniture, placing.CellSize, PaintCells), placing, warnings);
    }

    /// <summary>
    /// Returns a test of whether a clue will be printed whole on a page of this placing. The test takes the clue,
    /// and whether it gets only half a cell. Cells that are too small for any clue count as cells of the usual size.
    /// </summary>
    internal static Func<string, bool, bool> ClueTest(Placing placing, Style style, string? language)
    {
        double cellSize = placing.HoldsClues ? placing.CellSize : Units.ToPoints(Sheet.UsualPuzzleCell);

        var wholeCell = CluePainter.TextBox(new Box(0, 0, cellSize, cellSize), cellSize);
        var halfCell = CluePainter.TextBox(new Box(0, 0, cellSize, cellSize / 2), cellSize);
        var fitter = CluePainter.FitterFor(style, language);
        return (clue, isHalfCell) =>
            !TextDirection.IsRightToLeft(clue) && fitter.Fits(clue, isHalfCell ? halfCell : wholeCell);
    }
}
