using Islands.Puzzles.Languages;
using Islands.Rendering.Typesetting;

namespace Islands.Rendering;

/// <summary>
/// The numbered boxes into which the solver copies the solution word. Each is as large as a cell. They stand in
/// centred lines below the mask.
/// </summary>
internal sealed class SolutionBoxes
{
    /// <summary>The empty rows between the mask and the first line of boxes.</summary>
    private const int GapRows = 1;

    /// <summary>A box's outline is as wide as the cell size divided by this.</summary>
    private const double OutlineDivisor = 30;

    private readonly List<LetterBox> boxes = [];
    private readonly Typeface face;
    private readonly bool isSolved;

    public SolutionBoxes(Grid mask, SolutionWord? solution, Typeface face, bool isSolved)
    {
        this.face = face;
        this.isSolved = isSolved;

        var lines = BreakIntoLines(solution?.Text ?? "", mask.Width);
        foreach (var (lineIndex, line) in lines.Index())
        {
            int row = mask.Height + GapRows + lineIndex;
            int firstColumn = (mask.Width - line.Length) / 2;
            for (int i = 0; i < line.Length; i++)
            {
                if (line[i] != ' ')
                    boxes.Add(new LetterBox(new Position(row, firstColumn + i), boxes.Count + 1, line[i]));
            }
        }

        RowsTaken = lines.Count == 0 ? 0 : GapRows + lines.Count;
    }

    /// <summary>How many rows the boxes add below the mask, including the gap.</summary>
    public int RowsTaken { get; }

    public IEnumerable<Position> Places => boxes.Select(box => box.At);

    public bool Overlaps(Area part) => boxes.Exists(box => part.Contains(box.At));

    public void Paint(Canvas canvas, PageGeometry page, Area part)
    {
        var shown = boxes.FindAll(box => part.Contains(box.At));
        var outlines = shown.Select(box => page.BoxOf(box.At).Outline);
        canvas.Layers.Add(new Layer(outlines, Colours.Ink, page.CellSize / OutlineDivisor));
        foreach (var box in shown)
        {
            canvas.Labels.Add(page.NumberIn(box.At, box.Number, face));
            if (isSolved)
            {
                string letter = Printable.Of(Scripts.Printed($"{box.Letter}"), face);
                canvas.Labels.Add(page.LetterIn(box.At, letter, face));
            }
        }
    }

    /// <summary>A word moves to the next line whole, unless it is wider than the page.</summary>
    private static List<string> BreakIntoLines(string text, int columns)
    {
        List<string> lines = [];
        foreach (string word in text.Split(' '))
        {
            foreach (char[] letters in word.Chunk(columns))
            {
                string piece = new(letters);
                bool fitsOnLastLine = lines.Count > 0 && lines[^1].Length + 1 + piece.Length <= columns;
                if (fitsOnLastLine)
                    lines[^1] += " " + piece;
                else
                    lines.Add(piece);
            }
        }

        return lines;
    }

    private readonly record struct LetterBox(Position At, int Number, char Letter);
}
