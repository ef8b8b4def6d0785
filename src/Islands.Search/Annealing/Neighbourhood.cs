using System.Numerics;
using System.Runtime.CompilerServices;
using Islands.Puzzles.Pages;

namespace Islands.Search.Annealing;

/// <summary>
/// Bit tricks on a neighbourhood: the 8×8 cells around a cell, one bit each in reading order, with that cell in row 3, column 3.
/// Shifting left by 1 moves every bit a cell to the right; shifting left by 8 moves it a cell down.
/// </summary>
internal static class Neighbourhood
{
    public const int Side = 8;
    public const int Middle = 3;
    public const ulong Centre = 1UL << (Middle * Side + Middle);
    public const ulong Right = Centre << 1;
    public const ulong Below = Centre << Side;
    public const ulong Neighbours = 0x0000_001C_141C_0000;
    public const ulong SideNeighbours = 0x0000_0008_1408_0000;
    public const ulong Rim = 0xFF81_8181_8181_81FF;

    /// <summary>Rows and columns 1 to 5: the cells whose sides a change to the centre or a neighbour can touch.</summary>
    public const ulong Near = 0x0000_3E3E_3E3E_3E00;

    public const ulong FirstRow = 0xFF;
    public const ulong FirstColumn = 0x0101_0101_0101_0101;
    public const ulong LastColumn = FirstColumn << 7;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong WithOneLetterBeside(ulong letters)
    {
        ulong above = letters << Side, below = letters >> Side, left = letters << 1, right = letters >> 1;
        return letters & (above ^ below ^ left ^ right) & ~((above & below) | (left & right));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong WithNoLetterBeside(ulong letters) =>
        letters & ~((letters << Side) | (letters >> Side) | (letters << 1) | (letters >> 1));

    /// <summary>
    /// The cells that touch the seed by sides or corners, directly or through others. Only exact if it avoids the rim.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Cluster(ulong seed, ulong cells)
    {
        while (true)
        {
            ulong wide = seed | (seed << 1) | (seed >> 1);
            ulong grown = (wide | (wide << Side) | (wide >> Side)) & cells;
            if (grown == seed)
                return seed;
            seed = grown;
        }
    }

    /// <summary>Whether those of the letters that lie beside the centre reach one another through the rest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool SidesMeet(ulong letters)
    {
        ulong beside = letters & SideNeighbours;
        for (ulong piece = Lowest(beside), former = 0; piece != former;)
        {
            former = piece;
            piece |= (((piece << 1) & ~FirstColumn) | ((piece >> 1) & ~LastColumn) | (piece << Side) | (piece >> Side)) & letters;
            if ((beside & ~piece) == 0)
                return true;
        }

        return beside == 0;
    }

    /// <summary>The longer side of a cluster's bounding box.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Extent(ulong cluster)
    {
        int height = BitOperations.Log2(cluster) / Side - BitOperations.TrailingZeroCount(cluster) / Side + 1;
        ulong columns = cluster | (cluster >> 32);
        columns |= columns >> 16;
        columns |= columns >> 8;
        return Math.Max(height, BitOperations.PopCount(columns & FirstRow));
    }

    public static ulong Lowest(ulong cells) => cells & (0 - cells);
}
