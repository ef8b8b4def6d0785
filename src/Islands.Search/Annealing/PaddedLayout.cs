using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Islands.Search.Editing;
using Islands.Search.Regions;

namespace Islands.Search.Annealing;

/// <summary>
/// What never changes while a layout is searched. Cells are numbered in reading order inside a padding of cut-outs.
/// </summary>
internal sealed class PaddedLayout
{
    private const int Padding = 4;

    public PaddedLayout(Grid layout, Rules rules, RegionAllowances? allowances = null)
    {
        (Layout, Allowances, Cells) = (layout, allowances ?? new(), layout.Bounds.Size - layout.Count(Cell.CutOut));
        Penalties = new PenaltyTables(Allowances.Pull?.Apply(rules) ?? rules, Math.Max(layout.Width, layout.Height));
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
        Leaning = Allowances.LeaningSeed is { } seed ? Variety.Leaning(this, seed) : null;
    }

    public Grid Layout { get; }

    public PenaltyTables Penalties { get; }

    public ArrowMenu Menu { get; }

    public int Stride { get; }

    public int Size { get; }

    /// <summary>Each cell's neighbourhood of the cells that are not cut out.</summary>
    public UncheckedArray<ulong> Page { get; }

    /// <summary>Each cell's neighbourhood of the cells that are neither cut out nor border cells.</summary>
    public UncheckedArray<ulong> Inland { get; }

    /// <summary>Each cell's neighbourhood of the cells that are not pinned.</summary>
    public UncheckedArray<ulong> Free { get; }

    /// <summary>The arrows of each pinned clue cell, and 0 elsewhere.</summary>
    public UncheckedArray<byte> Pins { get; }

    public int[] FreeCells { get; }

    /// <summary>The number of cells that are not cut out.</summary>
    public int Cells { get; }

    public RegionAllowances Allowances { get; }

    /// <summary>By cell, what a clue costs there beyond the rules.</summary>
    public int[]? Leaning { get; }

    public FixedLetters? Fixed { get; init; }

    public int CellAt(Position at) => (at.Row + Padding) * Stride + at.Column + Padding;

    public Position PositionOf(int cell) => new(cell / Stride - Padding, cell % Stride - Padding);

    /// <summary>Keeps a free cell out of all moves. If it is a clue cell, its arrows stay free.</summary>
    public void Hold(int cell) => Toggle(Free, cell);

    public bool IsFree(int cell) => (Free[cell] & Neighbourhood.Centre) != 0;

    /// <summary>Inverts a cell's bit in all 64 neighbourhoods that include it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Toggle(UncheckedArray<ulong> neighbourhoods, int cell)
    {
        var right = Vector256.Create(128UL, 64, 32, 16);
        var left = Vector256.Create(8UL, 4, 2, 1);
        int stride = Stride, first = cell + Neighbourhood.Middle * stride - (Neighbourhood.Side - 1 - Neighbourhood.Middle);
        for (int row = 0; row < Neighbourhood.Side; row++, first -= stride)
        {
            (Vector256.LoadUnsafe(ref neighbourhoods[first]) ^ right).StoreUnsafe(ref neighbourhoods[first]);
            (Vector256.LoadUnsafe(ref neighbourhoods[first + 4]) ^ left).StoreUnsafe(ref neighbourhoods[first + 4]);
            right <<= Neighbourhood.Side;
            left <<= Neighbourhood.Side;
        }
    }
}
