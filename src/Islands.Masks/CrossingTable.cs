using System.Runtime.CompilerServices;

namespace Islands.Masks;

/// <summary>
/// The layout of a table with a figure for every way in which two runs can cross. A cell's place in a run is the number of
/// letters before and after it.
/// </summary>
internal static class CrossingTable
{
    /// <summary>More letters than this on one side count as this many.</summary>
    public const int Farthest = 5;

    public const int Places = (Farthest + 1) * (Farthest + 1);

    /// <summary>Place 0 is that of a letter with none beside it, which is no crossing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Place(int before, int after) => Capped(before) * (Farthest + 1) + Capped(after);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Index(int place, int otherPlace) => place * Places + otherPlace;

    /// <summary>The index for a letter of a mask.</summary>
    public static int IndexAt(Grid mask, Position at)
    {
        int PlaceAlong(Position step) => Place(mask.LettersFrom(at - step, step * -1), mask.LettersFrom(at + step, step));
        return Index(PlaceAlong(Position.Across), PlaceAlong(Position.Down));
    }

    /// <summary>Without a branch, which would be mispredicted half the time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Capped(int letters) => Farthest + ((letters - Farthest) & ((letters - Farthest) >> 31));
}
