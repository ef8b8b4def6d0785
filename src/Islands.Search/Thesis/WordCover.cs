using System.Runtime.CompilerServices;

namespace Islands.Search.Thesis;

/// <summary>
/// The words that cover a letter in one direction: how many there are, and the length of the one that was added last.
/// Both are packed into one integer, so that the <see cref="Rater"/> can update and test them without branching.
/// </summary>
internal readonly struct WordCover
{
    /// <summary>The words are counted in multiples of this. The bits below it hold the length.</summary>
    private const int OneWord = 1 << 20;

    private const int LengthBits = OneWord - 1;

    private readonly int packed;

    private WordCover(int packed) => this.packed = packed;

    public static WordCover None => default;

    /// <summary>The number of words, where 2 stands for two or more.</summary>
    public int CappedCount
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (packed >= OneWord ? 1 : 0) + (packed >= 2 * OneWord ? 1 : 0);
    }

    public int LastLength => packed & LengthBits;

    /// <summary>True if each direction has exactly one word, and both are longer than the given length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsLongCrossing(WordCover across, WordCover down, int longerThan)
    {
        bool areBothLong = (across.packed > OneWord + longerThan) & (down.packed > OneWord + longerThan);
        bool hasNoOverlap = (across.packed | down.packed) < 2 * OneWord;
        return areBothLong & hasNoOverlap;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public WordCover WithWord(int length) => new((packed & ~LengthBits) + OneWord + length);
}
