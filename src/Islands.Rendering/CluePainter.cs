using Islands.Rendering.Typesetting;

namespace Islands.Rendering;

/// <summary>Fits all of a puzzle's clues into their cells once, and then paints those of any area.</summary>
internal sealed class CluePainter
{
    /// <summary>The gap between a clue and the edges of its cell, in cell sizes.</summary>
    private const double Padding = 0.04;

    /// <summary>
    /// How far a line's baseline lies below its middle, in font sizes. Small letters are less tall than capitals, so
    /// the text is centred on a height in between.
    /// </summary>
    private const double BaselineDrop = 0.3;

    private readonly Grid mask;
    private readonly CellShades shades;

    /// <summary>Keyed by words of length 0, as <see cref="GridPainter.ArrowsIn"/> lists them.</summary>
    private readonly Dictionary<Word, FittedClue> fittedClues = [];

    public CluePainter(Puzzle puzzle, Style style, CellShades shades, Placing placing)
    {
        this.shades = shades;
        mask = puzzle.Mask;

        // Only the size of a box matters for fitting, so any origin will do.
        var page = new PageGeometry(mask, origin: default, placing.CellSize);
        var fitter = FitterFor(style, puzzle.Language);
        foreach (var entry in puzzle.Entries.Where(entry => entry.Clue.Length > 0))
        {
            var word = entry.Word;
            string text = Printable.Of(entry.Clue, style.Face, warning => Warnings.Add($"{word.Clue}: {warning}"));
            var fitted = fitter.Fit(text, TextBoxOf(word, page), page.CellSize);
            fittedClues[word with { Length = 0 }] = fitted;

            // If the cells are too small for any clue, the placing has one warning for all of them.
            if (!fitted.IsWhole && placing.HoldsClues)
            {
                Warnings.Add(
                    $"{word.Clue}: the clue {InputException.Quote(entry.Clue)} does not fit its cell legibly "
                    + "and is cut short; shorten it or use larger cells");
            }
        }
    }

    public List<string> Warnings { get; } = [];

    public static ClueFitter FitterFor(Style style, string? language) =>
        new(style.Face, style.Hyphenation ?? Hyphenation.ForLanguage(language));

    /// <summary>The room for text in a clue's cell or half cell.</summary>
    public static Box TextBox(Box clueBox, double cellSize) => clueBox.Shrink(Padding * cellSize);

    public void Paint(Canvas canvas, PageGeometry page, Area area)
    {
        foreach (var word in GridPainter.ArrowsIn(mask, area))
        {
            if (fittedClues.TryGetValue(word, out var clue))
                PaintCentred(canvas, clue, TextBoxOf(word, page).Centre, shades.InkAt(word.Clue));
        }
    }

    private static Box TextBoxOf(Word word, PageGeometry page) => TextBox(page.ClueBox(word), page.CellSize);

    private static void PaintCentred(Canvas canvas, FittedClue clue, Point centre, int ink)
    {
        double linePitch = clue.FontSize * LineBreaker.Leading;
        double middleOfFirstLine = centre.Y - linePitch * (clue.Lines.Count - 1) / 2;
        double firstBaseline = middleOfFirstLine + BaselineDrop * clue.FontSize;
        for (int i = 0; i < clue.Lines.Count; i++)
        {
            var anchor = new Point(centre.X, firstBaseline + i * linePitch);
            canvas.Labels.Add(new Label(clue.Lines[i], anchor, clue.FontSize, ink));
        }
    }
}
