using System.Runtime.CompilerServices;

namespace Islands.Masks;

/// <summary>
/// The indexing of a table with one entry for every way in which two runs can cross. A cell's place in a run is the
/// number of letters before and after it.
/// </summary>
internal static class CrossingTable
{
    /// <summary>More letters than this on one side count as this many.</summary>
    public const int Farthest = 5;

    /// <summary>The number of different places: 0 to <see cref="Farthest"/> letters on each of two sides.</summary>
    public const int Places = (Farthest + 1) * (Farthest + 1);

    /// <summary>Place 0 is that of a letter with none beside it, which is no crossing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Place(int before, int after) => Capped(before) * (Farthest + 1) + Capped(after);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Index(int place, int otherPlace) => place * Places + otherPlace;

    /// <summary>The index for a letter of a mask.</summary>
    public static int IndexAt(Grid mask, Position at) =>
        Index(PlaceAlong(mask, at, Position.Across), PlaceAlong(mask, at, Position.Down));

    private static int PlaceAlong(Grid mask, Position at, Position step)
    {
        int before = mask.LettersFrom(at - step, step * -1);
        int after = mask.LettersFrom(at + step, step);
        return Place(before, after);
    }

    /// <summary>Math.Min(letters, Farthest) without a branch, which would be mispredicted half the time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Capped(int letters)
    {
        int excess = letters - Farthest;
        int allOnesIfNegative = excess >> 31;
        return Farthest + (excess & allOnesIfNegative);
    }
}
