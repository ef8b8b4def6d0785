namespace Islands.Puzzles.Index;

/// <summary>
/// Packs all that decides a word's rank into one number, so that words sort quickly. From the highest bit down, a key
/// holds the tier, the inverted merit and a hash of the answer. Better words have smaller keys.
/// </summary>
/// <remarks>
/// The hash puts words of equal merit in no order of their letters, so that any stretch of them is a fair sample.
/// </remarks>
internal static class WordSortKey
{
    /// <summary>The tier takes the highest 3 bits.</summary>
    private const int TierShift = 61;

    /// <summary>The merit takes the 8 bits below the tier.</summary>
    private const int MeritShift = 53;

    /// <summary>The hash loses its lowest bits to make room for tier and merit.</summary>
    private const int DroppedHashBits = 64 - MeritShift;

    public static ulong Of(Tier tier, byte merit, string answer)
    {
        byte invertedMerit = (byte)~merit;
        return ((ulong)tier << TierShift) | ((ulong)invertedMerit << MeritShift) | (Hash(answer) >> DroppedHashBits);
    }

    public static Tier TierOf(ulong key) => (Tier)(key >> TierShift);

    public static byte MeritOf(ulong key) => (byte)~(key >> MeritShift);

    /// <summary>
    /// A shift-and-multiply hash with the multipliers of SplitMix64. Unlike <see cref="string.GetHashCode()"/>, it is
    /// the same in every process.
    /// </summary>
    private static ulong Hash(string answer)
    {
        ulong hash = 0;
        foreach (char letter in answer)
            hash = (hash ^ (hash >> 29) ^ letter) * 0x9E3779B97F4A7C15;
        return (hash ^ (hash >> 32)) * 0xBF58476D1CE4E5B9;
    }
}
