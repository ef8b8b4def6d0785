using System.Numerics;
using System.Runtime.CompilerServices;

namespace Islands.Search.Annealing;

/// <summary>
/// Operations on a set of arrows that is held in an integer, with one <see cref="Arrow.Bit"/> for each.
/// </summary>
internal static class ArrowBits
{
    public const int All = 0b111111;

    /// <summary>Arrows 1, 5 and 6, whose words run across.</summary>
    public const int Across = 0b110001;

    /// <summary>Arrows 2, 3 and 4, whose words run down.</summary>
    public const int Down = 0b001110;

    /// <summary>The bit of the first arrow in the set.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int First(int arrows) => arrows & -arrows;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int WithoutFirst(int arrows) => arrows & (arrows - 1);

    /// <summary>The index in <see cref="Arrow.All"/> of the first arrow in the set.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int IndexOfFirst(int arrows) => BitOperations.TrailingZeroCount(arrows);

    public static int Count(int arrows) => BitOperations.PopCount((uint)arrows);
}
