using System.Numerics;
using System.Runtime.CompilerServices;

namespace Islands.Puzzles.Index;

/// <summary>
/// Operations on sets of words, stored as one bit per word in 64-bit blocks. Word n is bit n % 64 of block n / 64.
/// </summary>
internal static class Bitsets
{
    public const int BlockBits = 64;

    /// <summary>The number of blocks that a set of <paramref name="wordCount"/> words needs.</summary>
    public static int BlocksFor(int wordCount) => (wordCount + BlockBits - 1) / BlockBits;

    /// <summary>A block with its lowest <paramref name="count"/> bits set. A multiple of 64 sets all bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong LowBits(int count) => ulong.MaxValue >> (BlockBits - count); // C# shifts modulo 64.

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Contains(ReadOnlySpan<ulong> set, int word) => (set[word / BlockBits] & BitOf(word)) != 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Add(Span<ulong> set, int word) => set[word / BlockBits] |= BitOf(word);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Remove(Span<ulong> set, int word) => set[word / BlockBits] &= ~BitOf(word);

    /// <summary>Adds all words to a set that has exactly the blocks for <paramref name="wordCount"/> words.</summary>
    public static void AddAll(Span<ulong> set, int wordCount)
    {
        if (set.IsEmpty)
            return;
        set.Fill(ulong.MaxValue);
        set[^1] = LowBits(wordCount);
    }

    /// <summary>Keeps only the words that are also in <paramref name="others"/>.</summary>
    public static void Intersect(Span<ulong> set, ReadOnlySpan<ulong> others) =>
        IntersectFlipped(set, others, flippedBits: 0);

    /// <summary>Removes the words that are in <paramref name="others"/>.</summary>
    public static void Except(Span<ulong> set, ReadOnlySpan<ulong> others) =>
        IntersectFlipped(set, others, flippedBits: ulong.MaxValue);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int Count(ReadOnlySpan<ulong> set)
    {
        int count = 0;
        foreach (ulong block in set)
            count += BitOperations.PopCount(block);
        return count;
    }

    /// <summary>Lists the first words of a set, as many as there is room for, and returns their number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int List(ReadOnlySpan<ulong> set, Span<int> list)
    {
        int count = 0;
        for (int block = 0; block < set.Length && count < list.Length; block++)
        {
            ulong bits = set[block];
            while (bits != 0 && count < list.Length)
            {
                list[count] = LowestWord(block, bits);
                count++;
                bits = WithoutLowest(bits);
            }
        }

        return count;
    }

    /// <summary>The word that the lowest of these bits stands for, in the block with this number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int LowestWord(int block, ulong bits) => block * BlockBits + BitOperations.TrailingZeroCount(bits);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong WithoutLowest(ulong bits) => bits & (bits - 1);

    /// <summary>A word's bit within its block. C# shifts modulo 64.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong BitOf(int word) => 1UL << word;

    /// <summary>Intersects with <paramref name="others"/>, or with its complement if all bits are flipped.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void IntersectFlipped(Span<ulong> set, ReadOnlySpan<ulong> others, ulong flippedBits)
    {
        int block = 0;
        while (block + Vector<ulong>.Count <= set.Length)
        {
            var own = new Vector<ulong>(set[block..]);
            var kept = new Vector<ulong>(others[block..]) ^ new Vector<ulong>(flippedBits);
            (own & kept).CopyTo(set[block..]);
            block += Vector<ulong>.Count;
        }

        // The last blocks do not fill a vector.
        for (; block < set.Length; block++)
            set[block] &= others[block] ^ flippedBits;
    }
}
