using System.Runtime.CompilerServices;

namespace Islands.Search.Annealing;

/// <summary>The numbers of letters in an unbroken line on each side of a cell.</summary>
internal struct Reach
{
    public short Left, Right, Up, Down;

    /// <summary>The cell's index in a <see cref="CrossingTable"/>, if it is a letter.</summary>
    public readonly int CrossingIndex
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => CrossingTable.Index(CrossingTable.Place(Left, Right), CrossingTable.Place(Up, Down));
    }
}
