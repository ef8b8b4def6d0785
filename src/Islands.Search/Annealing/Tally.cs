using System.Runtime.CompilerServices;

namespace Islands.Search.Annealing;

/// <summary>A penalty in hundredths of a point, with the number of defects beside it. Fewer defects always rank first.</summary>
internal readonly record struct Tally(long Penalty, long Defects) : IComparable<Tally>
{
    public const int PerPoint = 100;

    public static Tally Of(double points, int defects = 0) => new((long)Math.Round(points * PerPoint), defects);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Tally operator +(Tally a, Tally b) => new(a.Penalty + b.Penalty, a.Defects + b.Defects);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Tally operator -(Tally a, Tally b) => new(a.Penalty - b.Penalty, a.Defects - b.Defects);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Tally operator *(Tally a, int times) => new(a.Penalty * times, a.Defects * times);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool operator <(Tally a, Tally b) => a.Defects < b.Defects || (a.Defects == b.Defects && a.Penalty < b.Penalty);

    public static bool operator >(Tally a, Tally b) => b < a;

    public int CompareTo(Tally other) => this < other ? -1 : this > other ? 1 : 0;
}
