using Islands.Puzzles.Languages;
using Islands.Puzzles.Pages;
using Islands.Rendering.Typesetting;

namespace Islands.Rendering;

/// <summary>The title above a page, the pictures in its cut-outs, and the boxes for its solution word below it.</summary>
internal sealed class Furniture
{
    /// <summary>A title takes a row for every so many columns, up to the most.</summary>
    private const int ColumnsPerTitleRow = 14, MostTitleRows = 8;

    /// <summary>As shares of the title's rows.</summary>
    private const double TitleSize = 0.62, TitleLift = 0.3;

    private readonly Grid mask;
    private readonly Style style;
    private readonly int titleRows;
    private readonly List<(Position At, int Number)> boxes = [];
    private readonly List<(Area Bounds, List<Position> Cells, Picture Picture)> pictures;
    private readonly Dictionary<int, byte[]> cropped = [];
    private readonly string letters;

    public Furniture(Grid mask, Style style, string? title, SolutionWord? solution)
    {
        (this.mask, this.style, letters) = (mask, style, solution?.Letters ?? "");
        Title = Printable.Of(
            (title ?? "").Replace($"{Hyphenation.SoftHyphen}", "", StringComparison.Ordinal), style.Face, Warnings.Add).Trim();
        Warnings.AddRange(style.Font?.Warnings ?? []);
        titleRows = Title.Length == 0 ? 0 : Math.Clamp(mask.Width / ColumnsPerTitleRow, 1, MostTitleRows);
        LayBoxes(solution?.Text.Split(' ') ?? []);
        Extent = new Area(-titleRows, 0, titleRows + (boxes.Count == 0 ? mask.Height : boxes[^1].At.Row + 1), mask.Width);

        var cutOuts = style.Pictures.Count == 0
            ? []
            : Groups.BySides(mask, at => mask[at] == Cell.CutOut).Take(style.Pictures.Count).ToList();
        pictures = cutOuts.Count < style.Pictures.Count
            ? throw new InputException(
                $"there are more pictures ({style.Pictures.Count}) than the page has cut-outs ({cutOuts.Count}); mark each with # in a layout")
            : [.. cutOuts.Zip(style.Pictures, (cells, picture) => (Area.Around(cells), cells, picture))];
    }

    public string Title { get; }

    /// <summary>The mask's cells, with the rows that the title and the boxes take, counted from the mask's corner.</summary>
    public Area Extent { get; }

    public List<string> Warnings { get; } = [];

    /// <summary>Whether the boxes hold their letters.</summary>
    public bool IsSolved { get; init; }

    /// <summary>Whether anything is drawn in a part of the <see cref="Extent"/>.</summary>
    public bool Shows(Area part) =>
        part.Top < 0 || boxes.Exists(box => part.Contains(box.At)) || pictures.Exists(one => one.Bounds.Intersect(part).Size > 0)
        || part.Positions().Any(at => mask[at] != Cell.CutOut);

    public void Paint(Canvas canvas, PageGeometry page, Area part)
    {
        if (part.Top < 0)
        {
            var band = page.BoxOf(new Area(-titleRows, 0, titleRows, mask.Width));
            double size = Math.Min(TitleSize * band.Height, band.Width / style.Face.Width(Title));
            var label = new Label(Title, new Point(band.Centre.X, band.Top + (1 - TitleLift) * band.Height), size, Style.Ink);
            if (part == Extent)
                canvas.Labels.Add(label);
            else
                canvas.Banners.Add((label, page.BoxOf(part)));
        }

        foreach (var (i, (bounds, cells, picture)) in pictures.Index().Where(one => one.Item.Bounds.Intersect(part).Size > 0))
        {
            var box = page.BoxOf(bounds);
            Box[] visible = cells.Count == bounds.Size
                ? [page.BoxOf(bounds.Intersect(part))]
                : [.. Strips(cells.Where(part.Contains)).Select(page.BoxOf)];
            if (visible.Length > 0)
            {
                canvas.Photos.Add(
                    new Photo(cropped.TryGetValue(i, out byte[]? file)
                    ? file
                    : cropped[i] = picture.CroppedTo(box.Width, box.Height), box, visible));
            }
        }

        var shown = boxes.FindAll(box => part.Contains(box.At));
        canvas.Layers.Add(new Layer(shown.Select(box => page.BoxOf(box.At).Outline), Style.Ink, page.CellSize / 30));
        foreach (var (at, number) in shown)
        {
            canvas.Labels.Add(page.NumberIn(at, number, style.Face));
            if (IsSolved)
            {
                canvas.Labels.Add(
                    page.LetterIn(at, Printable.Of(Scripts.Printed($"{letters[number - 1]}"), style.Face), style.Face));
            }
        }
    }

    /// <summary>Cells that lie side by side in a row, joined.</summary>
    private static IEnumerable<Area> Strips(IEnumerable<Position> cells) =>
        cells.OrderBy(at => (at.Row, at.Column)).Index()
            .GroupBy(one => (one.Item.Row, one.Item.Column - one.Index), one => one.Item)
            .Select(strip => Area.Around([.. strip]));

    /// <summary>Centred, a row below the mask. A word goes to the next line whole, unless it is wider than the page.</summary>
    private void LayBoxes(string[] words)
    {
        List<string> lines = [];
        foreach (string part in words.SelectMany(word => word.Chunk(mask.Width)).Select(part => new string(part)))
        {
            if (lines.Count > 0 && lines[^1].Length + 1 + part.Length <= mask.Width)
                lines[^1] += " " + part;
            else
                lines.Add(part);
        }

        foreach (var (row, line) in lines.Index())
        {
            foreach (int column in Enumerable.Range(0, line.Length).Where(column => line[column] != ' '))
                boxes.Add((new Position(mask.Height + 1 + row, (mask.Width - line.Length) / 2 + column), boxes.Count + 1));
        }
    }
}
