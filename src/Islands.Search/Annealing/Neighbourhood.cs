using System.Numerics;
using System.Runtime.CompilerServices;

namespace Islands.Search.Annealing;

/// <summary>
/// Operations on a neighbourhood: a set of the 8×8 cells around a cell, held in a <see cref="ulong"/>. Each cell is one
/// bit, in reading order from the lowest bit, and the cell itself (the centre) is in row 3, column 3. So shifting left
/// by 1 moves every cell one to the right, and shifting left by 8 moves it one down.
/// </summary>
internal static class Neighbourhood
{
    /// <summary>The number of rows, and of columns.</summary>
    public const int Side = 8;

    /// <summary>The row and the column of the centre, counted from 0.</summary>
    public const int Middle = 3;

    public const ulong Centre = 1UL << (Middle * Side + Middle);
    public const ulong LeftOfCentre = Centre >> 1;
    public const ulong RightOfCentre = Centre << 1;
    public const ulong AboveCentre = Centre >> Side;
    public const ulong BelowCentre = Centre << Side;

    /// <summary>The four cells that share a side with the centre.</summary>
    public const ulong SideNeighbours = LeftOfCentre | RightOfCentre | AboveCentre | BelowCentre;

    /// <summary>The eight cells that share a side or a corner with the centre.</summary>
    public const ulong Neighbours = 0x0000_001C_141C_0000;

    /// <summary>Rows and columns 1 to 5: the cells that a change to the centre or a neighbour can affect.</summary>
    public const ulong Near = 0x0000_3E3E_3E3E_3E00;

    /// <summary>The outermost cells.</summary>
    public const ulong Rim = FirstRow | LastRow | FirstColumn | LastColumn;

    private const ulong FirstRow = 0xFF;
    private const ulong LastRow = FirstRow << (Side * (Side - 1));
    private const ulong FirstColumn = 0x0101_0101_0101_0101;
    private const ulong LastColumn = FirstColumn << (Side - 1);

    /// <summary>1 if the set holds the cell, and 0 if not. With a constant cell, this compiles to a shift.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int BitAt(ulong cells, ulong cell) => (int)(cells / cell % 2);

    /// <summary>The first of the cells in reading order, as a set of one cell. Empty if there are none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong First(ulong cells) => cells & (0 - cells);

    /// <summary>The cells that are not letters if the centre is a letter, and otherwise the letters.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong DifferingFromCentre(ulong letters)
    {
        ulong allIfCentreIsLetter = 0 - (ulong)BitAt(letters, Centre);
        return letters ^ allIfCentreIsLetter;
    }

    /// <summary>The first letters of the runs across that have two or more letters.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong AcrossStarts(ulong letters) => letters & LeftOf(letters) & ~RightOf(letters);

    /// <summary>The first letters of the runs down that have two or more letters.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong DownStarts(ulong letters) => letters & Above(letters) & ~Below(letters);

    /// <summary>The letters with exactly one letter beside them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong DeadEnds(ulong letters)
    {
        ulong hasLetterAbove = Below(letters);
        ulong hasLetterBelow = Above(letters);
        ulong hasLetterLeft = RightOf(letters);
        ulong hasLetterRight = LeftOf(letters);

        // An odd count is one or three, and any three sides include two opposite ones.
        ulong hasOddCount = hasLetterAbove ^ hasLetterBelow ^ hasLetterLeft ^ hasLetterRight;
        ulong hasOppositePair = (hasLetterAbove & hasLetterBelow) | (hasLetterLeft & hasLetterRight);
        return letters & hasOddCount & ~hasOppositePair;
    }

    /// <summary>The letters with no letter beside them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong LoneLetters(ulong letters) =>
        letters & ~(Below(letters) | Above(letters) | RightOf(letters) | LeftOf(letters));

    /// <summary>
    /// Those of the cells that touch the seed by sides or corners, directly or through others. The result is only exact
    /// if it avoids the <see cref="Rim"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Cluster(ulong seed, ulong cells)
    {
        ulong cluster = seed;
        while (true)
        {
            ulong widened = cluster | RightOf(cluster) | LeftOf(cluster);
            ulong grown = (widened | Below(widened) | Above(widened)) & cells;
            if (grown == cluster)
                return cluster;
            cluster = grown;
        }
    }

    /// <summary>Whether those of the letters that lie beside the centre reach one another through the rest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool SidesMeet(ulong letters)
    {
        ulong besideCentre = letters & SideNeighbours;
        ulong reached = First(besideCentre);
        while (true)
        {
            ulong grown = reached | (Beside(reached) & letters);
            if ((besideCentre & ~grown) == 0)
                return true;
            if (grown == reached)
                return false;
            reached = grown;
        }
    }

    /// <summary>The longer side of a cluster's bounding box.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Extent(ulong cluster)
    {
        int topRow = BitOperations.TrailingZeroCount(cluster) / Side;
        int bottomRow = BitOperations.Log2(cluster) / Side;

        // Folding the rows in half three times leaves all occupied columns in the first row.
        ulong folded = cluster | (cluster >> (4 * Side));
        folded |= folded >> (2 * Side);
        folded |= folded >> Side;
        int width = BitOperations.PopCount(folded & FirstRow);
        return Math.Max(bottomRow - topRow + 1, width);
    }

    /// <summary>The cells that share a side with any of these. Nothing wraps round into another row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Beside(ulong cells) =>
        (RightOf(cells) & ~FirstColumn) | (LeftOf(cells) & ~LastColumn) | Below(cells) | Above(cells);

    /// <summary>The cells to the left of these. The first column wraps round into the last.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong LeftOf(ulong cells) => cells >> 1;

    /// <summary>The cells to the right of these. The last column wraps round into the first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong RightOf(ulong cells) => cells << 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Above(ulong cells) => cells >> Side;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Below(ulong cells) => cells << Side;
}
