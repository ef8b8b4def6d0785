using Islands.Puzzles.Languages;
using Islands.Rendering.Typesetting;

namespace Islands.Rendering;

/// <summary>Paints the letters of a puzzle: all of them in a solution, and otherwise those that are given.</summary>
internal sealed class LetterPainter
{
    private readonly Grid mask;
    private readonly string[] rows;
    private readonly HashSet<Position> givenCells;
    private readonly Typeface face;
    private readonly CellShades shades;
    private readonly bool withSolution;

    /// <summary>The text to print for each letter that is shown.</summary>
    private readonly Dictionary<char, string> printedLetters = [];

    public LetterPainter(Puzzle puzzle, Typeface face, CellShades shades, bool withSolution)
    {
        this.face = face;
        this.shades = shades;
        this.withSolution = withSolution;
        mask = puzzle.Mask;
        rows = puzzle.Rows();
        givenCells = [.. puzzle.Given];

        // A letter that the font lacks is reported only at its first cell.
        foreach (var at in mask.Positions().Where(IsShown).DistinctBy(LetterAt))
        {
            char letter = LetterAt(at);
            string text = Scripts.Printed($"{letter}");
            printedLetters[letter] = Printable.Of(text, face, warning => Warnings.Add($"{at}: {warning}"));
        }
    }

    public List<string> Warnings { get; } = [];

    public void Paint(Canvas canvas, PageGeometry page, Area area)
    {
        foreach (var at in area.Positions().Where(IsShown))
            canvas.Labels.Add(page.LetterIn(at, printedLetters[LetterAt(at)], face) with { Colour = shades.InkAt(at) });
    }

    private bool IsShown(Position at) => mask[at].IsLetter && (withSolution || givenCells.Contains(at));

    private char LetterAt(Position at) => rows[at.Row][at.Column];
}
