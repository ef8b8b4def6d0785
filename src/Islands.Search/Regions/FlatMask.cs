using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Islands.Search.Regions;

/// <summary>
/// A mask as one array with a rim of cut-outs, so that a cell's neighbours are a fixed step away and always there. It
/// also knows how far the run through each letter reaches. One instance is loaded again and again, to save allocations.
/// </summary>
internal sealed class FlatMask
{
    private Cell[] cells = [];
    private RunReach[] reaches = [];

    /// <summary>The step to the cell below.</summary>
    public int Stride { get; private set; }

    /// <summary>The cells in reading order, with the rim.</summary>
    public ReadOnlySpan<Cell> Cells => cells.AsSpan(0, Size);

    /// <summary>By cell. Only a letter's entry means anything.</summary>
    public ReadOnlySpan<RunReach> Reaches => reaches.AsSpan(0, Size);

    public int Size { get; private set; }

    /// <summary>The step between two cells that lie this far apart.</summary>
    public int StepOf(Position offset) => offset.Row * Stride + offset.Column;

    public int CellAt(Position at) => (at.Row + 1) * Stride + at.Column + 1;

    public Position PositionOf(int cell) => new(cell / Stride - 1, cell % Stride - 1);

    public void Load(Grid mask)
    {
        Stride = mask.Width + 2;
        Size = Stride * (mask.Height + 2);
        if (cells.Length < Size)
        {
            cells = new Cell[Size];
            reaches = new RunReach[Size];
        }

        cells.AsSpan(0, Size).Fill(Cell.CutOut);
        var source = MemoryMarshal.Cast<byte, Cell>(mask.Codes);
        for (int row = 0; row < mask.Height; row++)
            source.Slice(row * mask.Width, mask.Width).CopyTo(cells.AsSpan((row + 1) * Stride + 1));
        MeasureRuns();
    }

    /// <summary>A border cell has a cut-out directly above it or to its left.</summary>
    public bool IsBorder(int cell) => cells[cell - 1] == Cell.CutOut || cells[cell - Stride] == Cell.CutOut;

    /// <summary>
    /// Whether a neighbour is a letter is a coin toss that the processor would mispredict, so it is a factor here and
    /// not a condition.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MeasureRuns()
    {
        var codes = Cells;
        var all = reaches.AsSpan(0, Size);
        int stride = Stride;
        for (int cell = stride; cell < all.Length - stride; cell++)
        {
            all[cell].Left = (short)(OneIfLetter(codes[cell - 1]) * (all[cell - 1].Left + 1));
            all[cell].Up = (short)(OneIfLetter(codes[cell - stride]) * (all[cell - stride].Up + 1));
        }

        for (int cell = all.Length - stride - 1; cell >= stride; cell--)
        {
            all[cell].Right = (short)(OneIfLetter(codes[cell + 1]) * (all[cell + 1].Right + 1));
            all[cell].Down = (short)(OneIfLetter(codes[cell + stride]) * (all[cell + stride].Down + 1));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int OneIfLetter(Cell cell) => cell.IsLetter ? 1 : 0;

    /// <summary>The letters in a row on each side of a cell.</summary>
    internal struct RunReach
    {
        public short Left;
        public short Right;
        public short Up;
        public short Down;

        /// <summary>The cell's index in a <see cref="CrossingTable"/>.</summary>
        public readonly int CrossingIndex
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get => CrossingTable.Index(CrossingTable.Place(Left, Right), CrossingTable.Place(Up, Down));
        }
    }
}
