using System.Text;
using Islands.Puzzles.Languages;

namespace Islands.Rendering;

/// <summary>Draws a puzzle with its clues in their cells, or its solution.</summary>
public static class PuzzlePainter
{
    private const double CellMillimetres = 15;
    private const int AnswerInk = 0x123c78;

    // In cell sizes.
    private const double Padding = 0.04, AnswerSize = 0.56;

    /// <summary>What does not fit or cannot be printed is listed in the drawing's warnings.</summary>
    public static Drawing Draw(Puzzle puzzle, Sheet sheet, bool withSolution)
    {
        var (drawing, page) = sheet.Lay(puzzle.Mask, CellMillimetres);
        MaskPainter.Paint(drawing, puzzle.Mask, page, heatBy: null);
        foreach (var entry in puzzle.Entries.Where(entry => entry.Clue.Length > 0))
            AddClue(drawing, page, entry);

        string[] rows = puzzle.Rows();
        double size = AnswerSize * page.CellSize;
        foreach (var at in withSolution ? puzzle.Mask.Positions().Where(at => puzzle.Mask[at].IsLetter) : puzzle.Given)
        {
            var foot = page.BoxOf(at).Centre + new Point(0, size * Typeface.CapitalHeight / 2);
            drawing.Labels.Add(
                new Label(Printable(Scripts.Printed($"{rows[at.Row][at.Column]}"), at, drawing), foot, size, AnswerInk));
        }

        return drawing;
    }

    private static void AddClue(Drawing drawing, PageGeometry page, Entry entry)
    {
        var box = page.ClueBox(entry.Word).Shrink(Padding * page.CellSize);
        var (lines, size, isWhole) = ClueFitter.Fit(Printable(entry.Clue, entry.Word.Clue, drawing), box, page.CellSize);
        if (!isWhole)
        {
            drawing.Warn(
                $"{entry.Word.Clue}: the clue {InputException.Quote(entry.Clue)} does not fit its cell legibly and is cut short; shorten it or use larger cells");
        }

        // Small letters reach less high than capitals, so the block is centred on something in between.
        double pitch = size * ClueFitter.Leading, first = box.Centre.Y - pitch * (lines.Count - 1) / 2 + 0.3 * size;
        drawing.Labels.AddRange(
            lines.Select((line, i) => new Label(line, new Point(box.Centre.X, first + i * pitch), size, MaskPainter.Ink)));
    }

    private static string Printable(string text, Position at, Drawing drawing)
    {
        string printable = string.Concat(
            Accents.Composed(text).ToString().EnumerateRunes().Select(character => Rune.IsWhiteSpace(character) ? " "
            : !Rune.IsControl(character) && Typeface.Has(character) ? character.ToString()
            : "?"));
        if (printable.Count('?'.Equals) > text.Count('?'.Equals))
        {
            drawing.Warn(
                $"{at}: the font, which covers Latin, Greek and Cyrillic, lacks a character of {InputException.Quote(text)}; it is printed as ?");
        }

        return printable;
    }
}
