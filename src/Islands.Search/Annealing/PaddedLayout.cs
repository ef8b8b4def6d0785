using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Islands.Search.Editing;
using Islands.Search.Regions;

namespace Islands.Search.Annealing;

/// <summary>
/// What never changes while a layout is searched. The layout is surrounded by a padding of cut-outs, so that a step
/// from a cell needs no check for the edge. A cell is identified by its number in reading order, padding included.
/// </summary>
internal sealed class PaddedLayout
{
    /// <summary>Stands for no cell at all. Cell 0 lies in the padding, so it is never part of a move.</summary>
    public const int NoCell = 0;

    /// <summary>
    /// The width of the padding in cells: as far as a <see cref="Neighbourhood"/> extends from its centre.
    /// </summary>
    private const int Padding = Neighbourhood.Side - 1 - Neighbourhood.Middle;

    public PaddedLayout(Grid layout, Rules rules, RegionAllowances? allowances = null)
    {
        Layout = layout;
        Allowances = allowances ?? new RegionAllowances();
        PageCellCount = layout.Bounds.Size - layout.Count(Cell.CutOut);
        Stride = layout.Width + 2 * Padding;
        Size = Stride * (layout.Height + 2 * Padding);

        var rulesWithMixPrices = Allowances.Pull?.Apply(rules) ?? rules;
        Penalties = new PenaltyTables(rulesWithMixPrices, longestRun: Math.Max(layout.Width, layout.Height));
        ArrowMenus = new ArrowMenus(rules);

        Page = new UncheckedArray<ulong>(Size);
        Inland = new UncheckedArray<ulong>(Size);
        Free = new UncheckedArray<ulong>(Size);
        PinnedArrows = new UncheckedArray<byte>(Size);
        foreach (var at in layout.Positions())
        {
            if (layout[at] != Cell.CutOut)
                AddPageCell(at);
        }

        FreeCells = [.. layout.Positions().Where(at => layout[at] == Cell.Free).Select(CellAt)];
        if (Allowances.SteeringSeed is { } seed)
            ExtraClueCosts = SeedSteering.ExtraClueCosts(this, seed);
    }

    public Grid Layout { get; }

    public PenaltyTables Penalties { get; }

    public ArrowMenus ArrowMenus { get; }

    /// <summary>The number of cells in a padded row, which is the step from a cell to the cell below it.</summary>
    public int Stride { get; }

    /// <summary>The number of cells, padding included.</summary>
    public int Size { get; }

    /// <summary>Each cell's neighbourhood of the cells that are not cut out.</summary>
    public UncheckedArray<ulong> Page { get; }

    /// <summary>Each cell's neighbourhood of the cells that are neither cut out nor border cells.</summary>
    public UncheckedArray<ulong> Inland { get; }

    /// <summary>Each cell's neighbourhood of the cells that are not pinned.</summary>
    public UncheckedArray<ulong> Free { get; }

    /// <summary>The arrows of each pinned clue cell, and 0 elsewhere.</summary>
    public UncheckedArray<byte> PinnedArrows { get; }

    /// <summary>The cells that the layout leaves free, in reading order.</summary>
    public int[] FreeCells { get; }

    /// <summary>The number of cells that are not cut out.</summary>
    public int PageCellCount { get; }

    public RegionAllowances Allowances { get; }

    /// <summary>
    /// For each cell, what a clue costs there beyond the rules. This makes seeds give different masks.
    /// </summary>
    public int[]? ExtraClueCosts { get; }

    /// <summary>The letters that must stay where they are, in a search on a page with words.</summary>
    public FixedLetters? Fixed { get; init; }

    public int CellAt(Position at) => (at.Row + Padding) * Stride + at.Column + Padding;

    public Position PositionOf(int cell) => new(cell / Stride - Padding, cell % Stride - Padding);

    /// <summary>The difference between the numbers of two cells that lie this far apart.</summary>
    public int StepOf(Position offset) => offset.Row * Stride + offset.Column;

    public bool IsFree(int cell) => (Free[cell] & Neighbourhood.Centre) != 0;

    /// <summary>Inverts a cell's bit in all 64 neighbourhoods that include it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Toggle(UncheckedArray<ulong> neighbourhoods, int cell)
    {
        // The centres of those neighbourhoods form an 8×8 block, which is updated row by row from the bottom, four
        // centres at a time. The bottom row of centres sees the cell in row 0, and the leftmost centre in column 7.
        var bitsForLeftHalf = Vector256.Create(1UL << 7, 1UL << 6, 1UL << 5, 1UL << 4);
        var bitsForRightHalf = Vector256.Create(1UL << 3, 1UL << 2, 1UL << 1, 1UL << 0);
        int stride = Stride;
        int leftmostCentre = cell + Neighbourhood.Middle * stride - Padding;
        for (int row = 0; row < Neighbourhood.Side; row++)
        {
            InvertInFour(ref neighbourhoods[leftmostCentre], bitsForLeftHalf);
            InvertInFour(ref neighbourhoods[leftmostCentre + Vector256<ulong>.Count], bitsForRightHalf);
            bitsForLeftHalf <<= Neighbourhood.Side;
            bitsForRightHalf <<= Neighbourhood.Side;
            leftmostCentre -= stride;
        }
    }

    /// <summary>Inverts bits in four consecutive neighbourhoods.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void InvertInFour(ref ulong first, Vector256<ulong> bits)
    {
        var inverted = Vector256.LoadUnsafe(ref first) ^ bits;
        inverted.StoreUnsafe(ref first);
    }

    private void AddPageCell(Position at)
    {
        int cell = CellAt(at);
        Toggle(Page, cell);
        if (!Layout.IsBorder(at))
            Toggle(Inland, cell);
        if (Layout[at] == Cell.Free)
            Toggle(Free, cell);
        else
            PinnedArrows[cell] = Layout[at].Code;
    }
}
