using System.Numerics;
using System.Runtime.CompilerServices;

namespace Islands.Puzzles.Index;

/// <summary>Sets of words, one bit for each.</summary>
internal static class Bitsets
{
    public static void Intersect(Span<ulong> words, ReadOnlySpan<ulong> others) => Combine(words, others, 0);

    public static void Except(Span<ulong> words, ReadOnlySpan<ulong> others) => Combine(words, others, ulong.MaxValue);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int Count(ReadOnlySpan<ulong> words)
    {
        int count = 0;
        foreach (ulong block in words)
            count += BitOperations.PopCount(block);
        return count;
    }

    /// <summary>Lists the first words of a set, as many as there is room for, and returns their number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int List(ReadOnlySpan<ulong> words, Span<int> list)
    {
        int count = 0;
        for (int block = 0; block < words.Length && count < list.Length; block++)
        {
            for (ulong rest = words[block]; rest != 0 && count < list.Length; rest &= rest - 1)
                list[count++] = block * 64 + BitOperations.TrailingZeroCount(rest);
        }

        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Combine(Span<ulong> words, ReadOnlySpan<ulong> others, ulong flip)
    {
        int i = 0;
        for (; i + Vector<ulong>.Count <= words.Length; i += Vector<ulong>.Count)
            (new Vector<ulong>(words[i..]) & (new Vector<ulong>(others[i..]) ^ new Vector<ulong>(flip))).CopyTo(words[i..]);
        for (; i < words.Length; i++)
            words[i] &= others[i] ^ flip;
    }
}
