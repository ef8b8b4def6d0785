using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Islands.Masks;

/// <summary>A page of cells: a layout while it has free cells, a mask once it has none.</summary>
public sealed class Grid
{
    /// <summary>The largest width and height of a page, in cells.</summary>
    public const int LongestSide = 1000;

    private readonly Cell[] cells;

    public Grid(int width, int height, Cell fill)
    {
        if (!IsAllowedSize(width, height))
        {
            throw new InputException(
                $"a page of {width}x{height} is not possible: each side must be from 1 to {LongestSide}");
        }

        Width = width;
        Height = height;
        cells = new Cell[width * height];
        Array.Fill(cells, fill);
    }

    public int Width { get; }

    public int Height { get; }

    public Area Bounds => new(0, 0, Height, Width);

    /// <summary>The cells' codes in reading order.</summary>
    public ReadOnlySpan<byte> Codes => MemoryMarshal.AsBytes(cells.AsSpan());

    /// <summary>Everything outside the grid reads as a cut-out.</summary>
    public Cell this[Position at]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (uint)at.Row < (uint)Height && (uint)at.Column < (uint)Width ? cells[IndexOf(at)] : Cell.CutOut;
        set => cells[IndexOf(at)] = value;
    }

    /// <summary>The grid with these <see cref="Codes"/>, or null if they do not spell one.</summary>
    public static Grid? FromCodes(int width, int height, ReadOnlySpan<byte> codes)
    {
        if (!IsAllowedSize(width, height) || codes.Length != width * height)
            return null;
        if (codes.ContainsAnyExcept(Cell.WellFormedCodes))
            return null;

        var grid = new Grid(width, height, Cell.Letter);
        MemoryMarshal.Cast<byte, Cell>(codes).CopyTo(grid.cells);
        return grid;
    }

    public int IndexOf(Position at) => at.Row * Width + at.Column;

    public IEnumerable<Position> Positions() => Bounds.Positions();

    public int Count(Cell kind) => Codes.Count(kind.Code);

    /// <summary>A border cell has a cut-out or the outside directly above it or to its left.</summary>
    public bool IsBorder(Position at) =>
        this[at - Position.Across] == Cell.CutOut || this[at - Position.Down] == Cell.CutOut;

    /// <summary>The number of letters in a row from <paramref name="start"/> on.</summary>
    public int LettersFrom(Position start, Position direction)
    {
        int length = 0;
        while (this[start + direction * length].IsLetter)
            length++;
        return length;
    }

    /// <summary>One word for each arrow, in reading order of the clue cells. A word may have no letters.</summary>
    public IEnumerable<Word> Words()
    {
        foreach (var at in Positions())
        {
            for (int i = 0; i < this[at].Arrows.Length; i++)
            {
                var arrow = this[at].Arrows[i];
                yield return new Word(at, arrow, LettersFrom(at + arrow.Offset, arrow.Direction));
            }
        }
    }

    /// <summary>Whether this is a mask that keeps every pinned cell of the layout and adds no cut-out.</summary>
    public bool Completes(Grid layout)
    {
        if (Bounds != layout.Bounds)
            return false;
        for (int i = 0; i < cells.Length; i++)
        {
            bool fits = layout.cells[i] == Cell.Free
                ? cells[i].IsLetter || cells[i].IsClue
                : cells[i] == layout.cells[i];
            if (!fits)
                return false;
        }

        return true;
    }

    /// <summary>The layout with the same cut-outs and nothing else pinned.</summary>
    public Grid Shape()
    {
        var shape = Clone();
        foreach (ref var cell in shape.cells.AsSpan())
            cell = cell == Cell.CutOut ? cell : Cell.Free;
        return shape;
    }

    /// <summary>The number of cells that differ from those of another grid of the same size.</summary>
    public int DistanceTo(Grid other)
    {
        int distance = 0;
        for (int i = 0; i < cells.Length; i++)
            distance += cells[i] == other.cells[i] ? 0 : 1;
        return distance;
    }

    public Grid Clone() => Crop(Bounds);

    public Grid Crop(Area area)
    {
        var part = new Grid(area.Width, area.Height, Cell.Letter);
        for (int row = 0; row < area.Height; row++)
            Array.Copy(cells, IndexOf(new(area.Top + row, area.Left)), part.cells, row * area.Width, area.Width);
        return part;
    }

    private static bool IsAllowedSize(int width, int height) =>
        width is >= 1 and <= LongestSide && height is >= 1 and <= LongestSide;
}
