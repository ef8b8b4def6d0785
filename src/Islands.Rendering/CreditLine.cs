using Islands.Rendering.Typesetting;

namespace Islands.Rendering;

/// <summary>The author and the copyright, in the type of a clue and in a row of their own below the page.</summary>
internal sealed class CreditLine
{
    /// <summary>The gap between the top of the row and the text, in cell sizes.</summary>
    private const double Gap = 0.12;

    private readonly string text;
    private readonly ClueFitter fitter;

    public CreditLine(Puzzle? puzzle, Style style, Action<string> warn)
    {
        string?[] parts = [puzzle?.Author, puzzle?.Copyright];
        string joined = string.Join(" · ", parts.Where(part => !string.IsNullOrWhiteSpace(part)));
        text = Printable.Of(joined, style.Face, warn).Trim();
        fitter = CluePainter.FitterFor(style, puzzle?.Language);
    }

    public int RowsTaken => text.Length == 0 ? 0 : 1;

    /// <summary>Whether a row of this many cells, each of this size in points, holds all of the text.</summary>
    public bool Fits(int columns, double cellSize) =>
        text.Length == 0 || fitter.Fits(text, TextBox(new Box(0, 0, columns * cellSize, cellSize)));

    public IEnumerable<Label> LabelsIn(Box row)
    {
        var box = TextBox(row);
        var fitted = fitter.Fit(text, box, cellSize: row.Height);
        foreach (var (index, line) in fitted.Lines.Index())
        {
            double baseline = box.Top + (1 + index * LineBreaker.Leading) * fitted.FontSize;
            yield return new Label(line, new Point(box.Centre.X, baseline), fitted.FontSize, Colours.Ink);
        }
    }

    private static Box TextBox(Box row) =>
        row with { Top = row.Top + Gap * row.Height, Height = (1 - Gap) * row.Height };
}
