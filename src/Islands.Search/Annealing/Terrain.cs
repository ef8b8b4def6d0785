using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Islands.Search.Annealing;

/// <summary>
/// What never changes while a layout is searched. Cells are numbered in reading order inside a padding of cut-outs.
/// </summary>
internal sealed class Terrain
{
    private const int Padding = 4;

    public Terrain(Grid layout, Rules rules, double doubleAllowance = 0)
    {
        (Layout, DoubleAllowance) = (layout, doubleAllowance);
        Tariff = new Tariff(rules, Math.Max(layout.Width, layout.Height));
        Menu = new ArrowMenu(rules);
        Stride = layout.Width + 2 * Padding;
        Size = Stride * (layout.Height + 2 * Padding);
        Page = new(Size);
        Inland = new(Size);
        Free = new(Size);
        Pins = new(Size);
        foreach (var at in layout.Positions().Where(at => layout[at] != Cell.CutOut))
        {
            int cell = CellAt(at);
            Toggle(Page, cell);
            if (!layout.IsBorder(at))
                Toggle(Inland, cell);
            if (layout[at] == Cell.Free)
                Toggle(Free, cell);
            else
                Pins[cell] = layout[at].Code;
        }

        FreeCells = [.. layout.Positions().Where(at => layout[at] == Cell.Free).Select(CellAt)];
    }

    public Grid Layout { get; }

    public Tariff Tariff { get; }

    public ArrowMenu Menu { get; }

    public int Stride { get; }

    public int Size { get; }

    /// <summary>Each cell's sight of the cells that are not cut out.</summary>
    public Table<ulong> Page { get; }

    /// <summary>Each cell's sight of the cells that are neither cut out nor border cells.</summary>
    public Table<ulong> Inland { get; }

    /// <summary>Each cell's sight of the cells that are not pinned.</summary>
    public Table<ulong> Free { get; }

    /// <summary>The arrows of each pinned clue cell, and 0 elsewhere.</summary>
    public Table<byte> Pins { get; }

    public int[] FreeCells { get; }

    /// <summary>By how much the free double cells may exceed their share of all clue cells here.</summary>
    public double DoubleAllowance { get; }

    public int CellAt(Position at) => (at.Row + Padding) * Stride + at.Column + Padding;

    public Position PositionOf(int cell) => new(cell / Stride - Padding, cell % Stride - Padding);

    public bool IsFree(int cell) => (Free[cell] & Sight.Centre) != 0;

    /// <summary>Inverts a cell's bit in all 64 sights that include it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Toggle(Table<ulong> sights, int cell)
    {
        var right = Vector256.Create(128UL, 64, 32, 16);
        var left = Vector256.Create(8UL, 4, 2, 1);
        int stride = Stride, first = cell + Sight.Middle * stride - (Sight.Side - 1 - Sight.Middle);
        for (int row = 0; row < Sight.Side; row++, first -= stride)
        {
            (Vector256.LoadUnsafe(ref sights[first]) ^ right).StoreUnsafe(ref sights[first]);
            (Vector256.LoadUnsafe(ref sights[first + 4]) ^ left).StoreUnsafe(ref sights[first + 4]);
            right <<= Sight.Side;
            left <<= Sight.Side;
        }
    }
}
