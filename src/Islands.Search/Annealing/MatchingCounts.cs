using System.Runtime.CompilerServices;

namespace Islands.Search.Annealing;

/// <summary>
/// A number of defects and a number of double cells. They are the low and the high half of one 64-bit number, so that
/// one addition keeps both sums.
/// </summary>
internal readonly struct MatchingCounts
{
    private const int DoublesShift = 32;

    private readonly long packed;

    private MatchingCounts(long packed) => this.packed = packed;

    public static MatchingCounts OneDouble => new(1L << DoublesShift);

    public int Defects => (int)packed;

    public int Doubles => (int)(packed >> DoublesShift);

    public static MatchingCounts OfDefects(int defects) => new(defects);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static MatchingCounts operator +(MatchingCounts a, MatchingCounts b) => new(a.packed + b.packed);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static MatchingCounts operator -(MatchingCounts a, MatchingCounts b) => new(a.packed - b.packed);
}
