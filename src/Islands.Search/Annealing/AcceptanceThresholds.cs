using System.Runtime.CompilerServices;

namespace Islands.Search.Annealing;

/// <summary>
/// Random thresholds for accepting moves. A move passes if it raises the cost by less than its threshold, so
/// exponentially distributed thresholds give the Metropolis rule. One multiplication yields three of them: the top bits
/// of a linear congruential generator are cut into three indices into a table of the distribution's quantiles.
/// </summary>
internal struct AcceptanceThresholds(ulong seed)
{
    /// <summary>The random bits per threshold. Each further bit would double the size of the table.</summary>
    private const int IndexBits = 12;

    private const int QuantileCount = 1 << IndexBits;

    /// <summary>The quantiles are fixed-point numbers with this many bits after the point.</summary>
    private const int FractionBits = 10;

    /// <summary>The multiplier of Knuth's MMIX generator.</summary>
    private const ulong Multiplier = 6364136223846793005;

    /// <summary>The increment of Knuth's MMIX generator.</summary>
    private const ulong Increment = 1442695040888963407;

    private readonly UncheckedArray<short> quantiles = ExponentialQuantiles();
    private ulong state = seed;

    /// <summary>Draws a threshold for each of the three moves, from an exponential distribution.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public MoveCosts Draw(long mean)
    {
        ulong random = state * Multiplier + Increment;
        state = random;
        return new MoveCosts(
            Flip: Threshold(random >> (64 - IndexBits), mean),
            SwapRight: Threshold(random >> (64 - 2 * IndexBits), mean),
            SwapDown: Threshold(random >> (64 - 3 * IndexBits), mean));
    }

    /// <summary>The quantiles of the exponential distribution with a mean of 1.</summary>
    private static UncheckedArray<short> ExponentialQuantiles()
    {
        var table = new UncheckedArray<short>(QuantileCount);
        for (int index = 0; index < QuantileCount; index++)
        {
            double probability = (index + 0.5) / QuantileCount;
            table[index] = (short)(-Math.Log(probability) * (1 << FractionBits));
        }

        return table;
    }

    /// <summary>The quantile that the lowest <see cref="IndexBits"/> bits select, scaled to the mean.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly long Threshold(ulong randomBits, long mean)
    {
        int index = (int)randomBits & (QuantileCount - 1);
        return (quantiles[index] * mean) >> FractionBits;
    }
}
