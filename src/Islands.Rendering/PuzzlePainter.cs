using Islands.Puzzles.Languages;
using Islands.Puzzles.Pages;
using Islands.Rendering.Typesetting;

namespace Islands.Rendering;

/// <summary>Draws a puzzle with its clues in their cells, or its solution.</summary>
public static class PuzzlePainter
{
    // In cell sizes.
    private const double Padding = 0.04, RingRadius = 0.45;

    private const int RingCorners = 48, RingInk = 0x808080;

    /// <summary>What does not fit or cannot be printed is listed in the drawing's warnings.</summary>
    public static Drawing Draw(Puzzle puzzle, Sheet sheet, bool withSolution)
    {
        var (mask, style) = (puzzle.Mask, sheet.Style);
        var furniture = new Furniture(mask, style, style.Title ?? puzzle.Title, puzzle.Solution) { IsSolved = withSolution };
        var placing = sheet.Place(furniture.Extent, Sheet.UsualPuzzleCell);
        var artwork = new Artwork(mask, style, furniture, placing.Cell);
        artwork.Warnings.AddRange(
            [.. placing.Warnings(!withSolution && puzzle.Entries.Any(one => one.Clue.Length > 0), withSolution),
            .. furniture.Warnings]);

        // A solution that is set small goes without its clues.
        var clues = withSolution && !placing.HoldsClues ? [] : FitClues(puzzle, artwork, warnsOfEach: placing.HoldsClues);
        string[] rows = puzzle.Rows();
        HashSet<Position> given = [.. puzzle.Given];
        bool IsShown(Position at) => mask[at].IsLetter && (withSolution || given.Contains(at));
        var letters = mask.Positions().Where(IsShown).DistinctBy(at => rows[at.Row][at.Column]).ToDictionary(
            at => rows[at.Row][at.Column],
            at => Printable.Of(Scripts.Printed($"{rows[at.Row][at.Column]}"), style.Face, warning =>
                artwork.Warnings.Add($"{at}: {warning}")));
        artwork.Painters.Add((canvas, page, area) =>
        {
            MarkSolution(
                canvas, page, (puzzle.Solution?.Cells ?? []).Index().Where(cell => area.Contains(cell.Item)), style.Face);
            MaskPainter.Paint(canvas, artwork, page, area);
            foreach (var word in MaskPainter.ArrowsIn(mask, area).Where(clues.ContainsKey))
                AddClue(canvas, BoxFor(page, word), clues[word], style.ClueInk);
            canvas.Labels.AddRange(
                area.Positions().Where(IsShown).Select(at => page.LetterIn(at, letters[rows[at.Row][at.Column]], style.Face)));
        });
        return new Drawing(artwork, placing);
    }

    /// <summary>
    /// Tells whether a clue will be printed whole on a page of this shape, in a whole cell or a half. Cells that are too small
    /// for any clue count as those of the usual size.
    /// </summary>
    internal static Func<string, bool, bool> ClueTest(
        Grid layout, Sheet sheet, string? language, string? title, SolutionWord? solution)
    {
        var placing =
            sheet.Place(new Furniture(layout, sheet.Style, sheet.Style.Title ?? title, solution).Extent, Sheet.UsualPuzzleCell);
        double cell = placing.HoldsClues ? placing.Cell : Sheet.UsualPuzzleCell * Sheet.PointsPerMillimetre;
        var fitter = FitterFor(sheet.Style, language);
        return (clue, isHalf) => fitter.Fits(clue, new Box(0, 0, cell, isHalf ? cell / 2 : cell).Shrink(Padding * cell));
    }

    private static ClueFitter FitterFor(Style style, string? language) =>
        new(style.Face, style.Hyphenation ?? Hyphenation.For(language));

    private static Box BoxFor(PageGeometry page, Word word) => page.ClueBox(word).Shrink(Padding * page.CellSize);

    private static Dictionary<Word, FittedClue> FitClues(Puzzle puzzle, Artwork artwork, bool warnsOfEach)
    {
        var (page, fitter) = (new PageGeometry(puzzle.Mask, default, artwork.Cell), FitterFor(artwork.Style, puzzle.Language));
        Dictionary<Word, FittedClue> fitted = [];
        foreach (var (word, _, clue) in puzzle.Entries.Where(entry => entry.Clue.Length > 0))
        {
            void Warn(string warning) => artwork.Warnings.Add($"{word.Clue}: {warning}");
            var fit = fitted[word with { Length = 0 }] =
                fitter.Fit(Printable.Of(clue, artwork.Style.Face, Warn), BoxFor(page, word), page.CellSize);
            if (!fit.IsWhole && warnsOfEach)
                Warn($"the clue {InputException.Quote(clue)} does not fit its cell legibly and is cut short; shorten it or use larger cells");
        }

        return fitted;
    }

    private static void AddClue(Canvas canvas, Box box, FittedClue clue, int ink)
    {
        // Small letters reach less high than capitals, so the block is centred on something in between.
        double pitch = clue.Size * ClueFitter.Leading,
            first = box.Centre.Y - pitch * (clue.Lines.Count - 1) / 2 + 0.3 * clue.Size;
        canvas.Labels.AddRange(
            clue.Lines.Select((line, i) => new Label(line, new Point(box.Centre.X, first + i * pitch), clue.Size, ink)));
    }

    private static void MarkSolution(Canvas canvas, PageGeometry page, IEnumerable<(int Index, Position At)> cells, Typeface face)
    {
        // The ring is open at the lower right, where the number stands.
        Point[] Ring(Position at) =>
            [.. Enumerable.Range(0, RingCorners + 1).Select(i => double.Lerp(0.42, 2.08, i / (double)RingCorners))
            .Select(
            turn => page.BoxOf(at).Centre + new Point(double.CosPi(turn), double.SinPi(turn)) * (RingRadius * page.CellSize))];
        canvas.Layers.Add(new Layer(cells.Select(cell => Ring(cell.At)), RingInk, page.CellSize / 60));
        canvas.Labels.AddRange(cells.Select(cell => page.NumberIn(cell.At, cell.Index + 1, face)));
    }
}
