using System.Numerics;
using System.Runtime.CompilerServices;

namespace Islands.Search.Annealing;

/// <summary>Builds sets of <see cref="Moves"/> without branches, which the processor would often mispredict.</summary>
internal static class MoveSets
{
    /// <summary>The moves that exist at a cell. A swap needs a free neighbour of the other kind.</summary>
    /// <param name="letters">The cell's neighbourhood of the letters.</param>
    /// <param name="free">The cell's neighbourhood of the free cells.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Moves Possible(ulong letters, ulong free)
    {
        ulong partners = Neighbourhood.DifferingFromCentre(letters) & free;
        int swapRight = Neighbourhood.BitAt(partners, Neighbourhood.RightOfCentre) * (int)Moves.SwapRight;
        int swapDown = Neighbourhood.BitAt(partners, Neighbourhood.BelowCentre) * (int)Moves.SwapDown;
        return Moves.Flip | (Moves)swapRight | (Moves)swapDown;
    }

    /// <summary>The moves whose guess is below their threshold plus the tolerance.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Moves Passing(MoveCosts guesses, MoveCosts thresholds, long tolerance) =>
        IfNegative(guesses.Flip - tolerance - thresholds.Flip, Moves.Flip)
        | IfNegative(guesses.SwapRight - tolerance - thresholds.SwapRight, Moves.SwapRight)
        | IfNegative(guesses.SwapDown - tolerance - thresholds.SwapDown, Moves.SwapDown);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Count(Moves moves) => BitOperations.PopCount((uint)moves);

    /// <summary>The move if the value is negative, and otherwise none. The shift copies the sign to all bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Moves IfNegative(long value, Moves move) => (Moves)(value >> 63) & move;

    /// <summary>Like <see cref="Enum.HasFlag"/>, which allocates in a debug build.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Contains(Moves moves, Moves move) => (moves & move) != Moves.None;
}
