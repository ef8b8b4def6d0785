using System.Runtime.CompilerServices;

namespace Islands.Search.Annealing;

/// <summary>The number of letters in an unbroken line on each side of a cell, not counting the cell itself.</summary>
/// <remarks><see cref="CappedReach"/> reads the four fields as one 64-bit number, so their order matters.</remarks>
internal struct Reach
{
    public short Left;
    public short Right;
    public short Up;
    public short Down;

    /// <summary>The length of the run across through the cell, if the cell is a letter.</summary>
    public readonly int AcrossLength
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Left + Right + 1;
    }

    /// <summary>The length of the run down through the cell, if the cell is a letter.</summary>
    public readonly int DownLength
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Up + Down + 1;
    }

    /// <summary>The cell's <see cref="CrossingTable.Place"/> in its run across.</summary>
    public readonly int AcrossPlace
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => CrossingTable.Place(Left, Right);
    }

    /// <summary>The cell's <see cref="CrossingTable.Place"/> in its run down.</summary>
    public readonly int DownPlace
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => CrossingTable.Place(Up, Down);
    }

    /// <summary>The cell's index in a <see cref="CrossingTable"/>, if it is a letter.</summary>
    public readonly int CrossingIndex
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => CrossingTable.Index(AcrossPlace, DownPlace);
    }
}
