using Islands.Rendering.Typesetting;

namespace Islands.Rendering;

/// <summary>
/// What a page shows apart from its cells: the title above them, the pictures in its cut-outs, and below them the boxes
/// for its solution word and its credit line.
/// </summary>
internal sealed class Furniture
{
    /// <summary>The title gets one row of cells for this many columns, so that it grows with the page.</summary>
    private const int ColumnsPerTitleRow = 14;

    /// <summary>The title gets no more rows than this, however wide the page is.</summary>
    private const int MaxTitleRows = 8;

    /// <summary>The title's font size as a share of the height of its rows. A long title is set smaller.</summary>
    private const double TitleFontShare = 0.62;

    /// <summary>The gap between the title's baseline and the mask, as a share of the height of its rows.</summary>
    private const double TitleBaselineShare = 0.3;

    private readonly Grid mask;
    private readonly Typeface face;
    private readonly int titleRows;
    private readonly SolutionBoxes solutionBoxes;
    private readonly List<CutOutPicture> pictures;
    private readonly CreditLine credit;
    private readonly Area creditRow;
    private readonly List<string> warnings = [];

    /// <summary>
    /// The title and the credit are those of <paramref name="puzzle"/>, if there is one, but the style's title comes
    /// first. With <paramref name="isSolved"/>, the boxes of the solution word hold their letters.
    /// </summary>
    public Furniture(Grid mask, Style style, Puzzle? puzzle, SolutionWord? solution, bool isSolved = false)
    {
        this.mask = mask;
        face = style.Face;

        string undividedTitle = Hyphenation.WithoutSoftHyphens(style.Title ?? puzzle?.Title ?? "");
        Title = Printable.Of(undividedTitle, face, warnings.Add).Trim();
        warnings.AddRange(style.Font?.Warnings ?? []);
        titleRows = Title.Length == 0 ? 0 : Math.Clamp(mask.Width / ColumnsPerTitleRow, 1, MaxTitleRows);

        solutionBoxes = new SolutionBoxes(mask, solution, face, isSolved);
        credit = new CreditLine(puzzle, style, warnings.Add);
        creditRow = new Area(mask.Height + solutionBoxes.RowsTaken, 0, credit.RowsTaken, mask.Width);
        Extent = new Area(-titleRows, 0, titleRows + creditRow.Bottom, mask.Width);
        pictures = CutOutPicture.Assign(mask, style, puzzle);
    }

    /// <summary>The title as it is printed. It is empty if there is none.</summary>
    public string Title { get; }

    /// <summary>
    /// The mask's cells plus the rows that the title, the solution word and the credit take. It is counted from the
    /// mask's corner, so the title's rows are negative.
    /// </summary>
    public Area Extent { get; }

    /// <summary>Where the boxes of the solution word's letters lie, counted like the <see cref="Extent"/>.</summary>
    public IEnumerable<Position> SolutionBoxes => solutionBoxes.Places;

    /// <summary>What cannot be printed as it was given, beside cells of this size in points.</summary>
    public IEnumerable<string> Warnings(double cellSize) => credit.Fits(mask.Width, cellSize)
        ? warnings
        : warnings.Append("the author and copyright do not fit below the page and are cut short");

    /// <summary>Whether anything, cells included, is drawn in a part of the <see cref="Extent"/>.</summary>
    public bool ShowsAnythingIn(Area part) =>
        HasTitleRows(part)
        || HasCreditRow(part)
        || solutionBoxes.Overlaps(part)
        || pictures.Exists(picture => picture.Overlaps(part))
        || part.Positions().Any(at => mask[at] != Cell.CutOut);

    public void Paint(Canvas canvas, PageGeometry page, Area part)
    {
        if (HasTitleRows(part))
            PaintTitle(canvas, page, part);
        foreach (var picture in pictures)
            picture.Paint(canvas, page, part);
        solutionBoxes.Paint(canvas, page, part);
        if (HasCreditRow(part))
        {
            foreach (var line in credit.LabelsIn(page.BoxOf(creditRow)))
                PaintAcrossSheets(canvas, page, part, line);
        }
    }

    private static bool HasTitleRows(Area part) => part.Top < 0;

    private bool HasCreditRow(Area part) => creditRow.Intersect(part).Size > 0;

    private void PaintTitle(Canvas canvas, PageGeometry page, Area part)
    {
        var band = page.BoxOf(new Area(-titleRows, 0, titleRows, mask.Width));
        double fontSize = Math.Min(TitleFontShare * band.Height, band.Width / face.Width(Title));
        double baseline = band.Top + (1 - TitleBaselineShare) * band.Height;
        var label = new Label(Title, new Point(band.Centre.X, baseline), fontSize, Colours.Ink);
        PaintAcrossSheets(canvas, page, part, label);
    }

    private void PaintAcrossSheets(Canvas canvas, PageGeometry page, Area part, Label label)
    {
        if (part == Extent)
            canvas.Labels.Add(label);
        else
            canvas.Banners.Add(new Banner(label, page.BoxOf(part)));
    }
}
