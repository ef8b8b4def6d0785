using System.Runtime.CompilerServices;

namespace Islands.Search.Annealing;

/// <summary>
/// A penalty in hundredths of a point, together with a number of defects. The smaller tally is the better one: it has
/// fewer defects, or as many and a lower penalty.
/// </summary>
internal readonly record struct Tally(long Penalty, long Defects) : IComparable<Tally>
{
    /// <summary>The units of penalty in one point. With whole units, adding and taking back a cost is exact.</summary>
    public const int PerPoint = 100;

    public static Tally Of(double points, int defects = 0) => new((long)Math.Round(points * PerPoint), defects);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Tally operator +(Tally a, Tally b) => new(a.Penalty + b.Penalty, a.Defects + b.Defects);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Tally operator -(Tally a, Tally b) => new(a.Penalty - b.Penalty, a.Defects - b.Defects);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Tally operator *(Tally a, int times) => new(a.Penalty * times, a.Defects * times);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool operator <(Tally a, Tally b) =>
        a.Defects < b.Defects || (a.Defects == b.Defects && a.Penalty < b.Penalty);

    public static bool operator >(Tally a, Tally b) => b < a;

    public int CompareTo(Tally other) =>
        Defects != other.Defects ? Defects.CompareTo(other.Defects) : Penalty.CompareTo(other.Penalty);
}
