using System.Globalization;

namespace Islands.Rendering;

/// <summary>
/// Paper and cell size. With no paper, the sheet is as large as the page needs. With paper alone, the cells are as large as fit.
/// The paper is turned whichever way suits the page.
/// </summary>
public sealed class Sheet
{
    internal const double PointsPerMillimetre = 72 / 25.4;

    /// <summary>In millimetres.</summary>
    internal const double UsualPuzzleCell = 15, UsualMaskCell = 10;

    private const double MarginMillimetres = 8;

    private readonly (double Short, double Long)? paper;
    private readonly double? cell;

    /// <param name="paper">a0 to a6, letter, legal, or a size in millimetres such as 210x280.</param>
    /// <param name="cellSize">In millimetres, such as 15 or 15mm.</param>
    public Sheet(string? paper = null, string? cellSize = null)
    {
        this.paper = paper is null ? null : ParsePaper(paper);
        cell = cellSize is null
            ? null
            : Millimetres(cellSize, 1, 200)
                ?? throw new InputException(
                    $"--cell-size {InputException.Quote(cellSize)} is not a size from 1 to 200 millimetres, such as 15mm");
    }

    /// <summary>Whether a PDF takes as many sheets of the paper, by default A4, as the page needs.</summary>
    internal bool IsPoster { get; init; }

    internal Style Style { get; init; } = new();

    /// <summary>Throws if the mask does not fit the paper.</summary>
    public void Check(Grid mask) => Place(new Furniture(mask, Style, Style.Title, solution: null).Extent, UsualPuzzleCell);

    /// <summary>Finds the size of the sheet and of the cells, for so many rows and columns.</summary>
    internal Placing Place(Area extent, double usualCellMillimetres)
    {
        double side = cell ?? usualCellMillimetres;
        double width = extent.Width * side + 2 * MarginMillimetres, height = extent.Height * side + 2 * MarginMillimetres;
        if (IsPoster)
        {
            var (across, along) = paper ?? IsoA(4);
            var sheets = new Box(0, 0, across * PointsPerMillimetre, along * PointsPerMillimetre);
            return Poster.CellsIn(sheets.Width, side * PointsPerMillimetre) < Poster.FewestCells
                ? throw new InputException(
                    $"--poster needs room for {Poster.FewestCells} cells of {side} mm across a sheet; use a larger --paper or a smaller --cell-size")
                : new Placing(width * PointsPerMillimetre, height * PointsPerMillimetre, side * PointsPerMillimetre, sheets);
        }

        if (paper is var (shorter, longer))
        {
            (width, height) = extent.Width > extent.Height ? (longer, shorter) : (shorter, longer);
            double largest =
                Math.Min((width - 2 * MarginMillimetres) / extent.Width, (height - 2 * MarginMillimetres) / extent.Height);
            side = cell > largest
                ? throw new InputException(
                    $"cells of {cell} mm do not fit the paper: {extent.Width}x{extent.Height} of them leave {Math.Floor(10 * largest) / 10} mm for each; "
                        + "add --poster to get several sheets, or leave out --paper to get one large one")
                : cell ?? largest;
        }

        return new Placing(
            width * PointsPerMillimetre, height * PointsPerMillimetre, side * PointsPerMillimetre, PosterPaper: null);
    }

    private static (double, double) ParsePaper(string text) =>
        text.ToLowerInvariant() switch
        {
            ['a', >= '0' and <= '6' and var number] => IsoA(number - '0'),
            "letter" => (215.9, 279.4),
            "legal" => (215.9, 355.6),
            var size
                when size.Split('x') is [var one, var other]
                    && Millimetres(one, 30, 100_000) is { } a
                    && Millimetres(other, 30, 100_000) is { } b => (Math.Min(a, b), Math.Max(a, b)),
            _ => throw new InputException(
                $"--paper {InputException.Quote(text)} is not a0 to a6, letter, legal, or a size in millimetres such as 210x280"),
        };

    private static (double Short, double Long) IsoA(int number) =>
        number == 0 ? (841, 1189) : (Math.Floor(IsoA(number - 1).Long / 2), IsoA(number - 1).Short);

    private static double? Millimetres(string text, double least, double most) =>
        double.TryParse(
            text.EndsWith("mm", StringComparison.Ordinal) ? text[..^2] : text,
            NumberStyles.Float,
            null,
            out double size)
        && size >= least
        && size <= most
            ? size
            : null;
}
