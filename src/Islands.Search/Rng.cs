namespace Islands.Search;

/// <summary>
/// The SplitMix64 random number generator: a counter whose value is scrambled for each draw. Unlike
/// <see cref="Random"/>, it is quick to seed and gives the same numbers on every runtime.
/// </summary>
internal sealed class Rng(ulong seed)
{
    /// <summary>SplitMix64's step for the counter: 2^64 divided by the golden ratio.</summary>
    private const ulong Increment = 0x9E3779B97F4A7C15;

    /// <summary>The precision of a <see cref="double"/>, in bits.</summary>
    private const int FractionBits = 53;

    private ulong state = seed;

    /// <summary>64 random bits.</summary>
    public ulong Next()
    {
        state += Increment;

        // The shifts and multipliers are part of the definition of SplitMix64.
        ulong bits = state;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }

    /// <summary>
    /// A number from 0 to <paramref name="limit"/> - 1. The high half of a 128-bit product gives it without a division.
    /// </summary>
    public int Below(int limit) => (int)Math.BigMul(Next(), (ulong)limit, out _);

    /// <summary>A number from <paramref name="least"/> to <paramref name="most"/>, both included.</summary>
    public int Between(int least, int most) => least + Below(most - least + 1);

    /// <summary>A number that is at least 0 and less than 1.</summary>
    public double Fraction() => (Next() >> (64 - FractionBits)) * (1.0 / (1UL << FractionBits));

    /// <summary>A number from the standard normal distribution, by the Box-Muller transform.</summary>
    public double Normal()
    {
        double radius = Math.Sqrt(-2 * Math.Log(1 - Fraction()));
        double angle = Math.Tau * Fraction();
        return radius * Math.Cos(angle);
    }

    public T Pick<T>(IReadOnlyList<T> items) => items[Below(items.Count)];

    /// <summary>The Fisher-Yates shuffle, in place.</summary>
    public void Shuffle<T>(Span<T> items)
    {
        for (int i = items.Length - 1; i > 0; i--)
        {
            int other = Below(i + 1);
            (items[i], items[other]) = (items[other], items[i]);
        }
    }
}
