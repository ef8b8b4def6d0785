using System.Runtime.CompilerServices;

namespace Islands.Search.Annealing;

/// <summary>
/// Acceptance thresholds, three from one multiplication: a linear congruential generator's top bits index a table.
/// </summary>
internal struct AcceptanceThresholds(ulong seed)
{
    private const int Bits = 12;
    private const int Faces = 1 << Bits;
    private const int Precision = 10;

    private readonly UncheckedArray<short> quantiles = ExponentialQuantiles();
    private ulong state = seed;

    /// <summary>Three draws from the exponential distribution with this mean.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Draw(long mean, out long first, out long second, out long third)
    {
        ulong roll = state = state * 6364136223846793005 + 1442695040888963407;
        first = (quantiles[(int)(roll >> (64 - Bits))] * mean) >> Precision;
        second = (quantiles[(int)(roll >> (64 - 2 * Bits)) & (Faces - 1)] * mean) >> Precision;
        third = (quantiles[(int)(roll >> (64 - 3 * Bits)) & (Faces - 1)] * mean) >> Precision;
    }

    private static UncheckedArray<short> ExponentialQuantiles()
    {
        var table = new UncheckedArray<short>(Faces);
        for (int face = 0; face < Faces; face++)
            table[face] = (short)(-Math.Log((face + 0.5) / Faces) * (1 << Precision));
        return table;
    }
}
