using System.Numerics;
using System.Runtime.InteropServices;

namespace Islands.Puzzles.Index;

/// <summary>The words of one length, by tier and then by merit, with a bitset of them for every position and letter.</summary>
internal sealed class WordsOfLength
{
    /// <summary>Merit and ease are kept in a byte, in steps of one over this.</summary>
    public const int PerMerit = 8;

    public const int UsualEase = 128;

    public const int Tiers = (int)Tier.Reserved + 1;

    private const int MostSampled = 16_384;

    private readonly int letters;
    private readonly byte[] columns;
    private readonly int[] tierEnds;
    private readonly int[] families;
    private readonly Lazy<(ulong[] WithLetter, float[] Shares, byte[] Eases)> index;

    /// <param name="length">The number of letters in each word.</param>
    /// <param name="letters">The size of the alphabet.</param>
    /// <param name="columns">Every word's first letter, then every word's second, and so on.</param>
    /// <param name="merits">One for each word.</param>
    /// <param name="tierEnds">For each <see cref="Tier"/>, the number of words up to its end.</param>
    /// <param name="families">Two for each word: by its stem and by its clue.</param>
    public WordsOfLength(int length, int letters, byte[] columns, byte[] merits, int[] tierEnds, int[] families)
    {
        (Length, this.letters, this.columns, Merits, this.tierEnds, this.families) =
            (length, letters, columns, merits, tierEnds, families);
        (Count, Blocks) = (merits.Length, (merits.Length + 63) / 64);
        index = new(BuildIndex);
    }

    public int Length { get; }

    public int Count { get; }

    /// <summary>The number of 64-bit blocks in a set of these words.</summary>
    public int Blocks { get; }

    /// <summary>How much each word is wanted, for its score and its clue.</summary>
    public byte[] Merits { get; }

    /// <summary>The logarithm of how common each word's letters are, around <see cref="UsualEase"/>.</summary>
    public byte[] Eases => index.Value.Eases;

    /// <summary>Every word's letter at this position.</summary>
    public ReadOnlySpan<byte> Column(int position) => columns.AsSpan(position * Count, Count);

    /// <summary>For each byte of merit or ease, the factor that it stands for, to this power.</summary>
    public static float[] Factors(double exponent) =>
        [.. Enumerable.Range(0, 256).Select(step => (float)Math.Exp(exponent * (step - UsualEase) / PerMerit))];

    public static WordsOfLength None(int length, int letters) => new(length, letters, [], [], new int[Tiers], []);

    public static WordsOfLength Read(BinaryReader reader, int length, int letters)
    {
        int[] Numbers(int count) => MemoryMarshal.Cast<byte, int>(reader.ReadBytes(sizeof(int) * count)).ToArray();
        int[] ends = Numbers(Tiers);
        return new(length, letters, reader.ReadBytes(length * ends[^1]), reader.ReadBytes(ends[^1]), ends, Numbers(2 * ends[^1]));
    }

    public void Write(BinaryWriter writer)
    {
        writer.Write(MemoryMarshal.AsBytes(tierEnds.AsSpan()));
        writer.Write(columns);
        writer.Write(Merits);
        writer.Write(MemoryMarshal.AsBytes(families.AsSpan()));
    }

    /// <summary>The number of words, from the first on, that the solver may choose from.</summary>
    public int CountUnder(AllowedWords allowedWords) => tierEnds[(int)(allowedWords switch
    {
        AllowedWords.None => Tier.Sound,
        AllowedWords.Unclued => Tier.Unclued,
        AllowedWords.Apart or AllowedWords.Obscure => Tier.Obscure,
        _ => Tier.Recurring,
    })];

    /// <summary>About how many of those have these letters, where null stands for any.</summary>
    public double CountAgreeing(ReadOnlySpan<int?> pattern, AllowedWords allowedWords)
    {
        int all = CountUnder(allowedWords), sampled = Math.Min(all, MostSampled);
        if (all == 0)
            return 0;
        Span<ulong> words = stackalloc ulong[(sampled + 63) / 64];
        words.Fill(ulong.MaxValue);
        words[^1] >>= -sampled;
        for (int i = 0; i < Length; i++)
        {
            if (pattern[i] is { } letter)
                Bitsets.Intersect(words, With(i, letter));
        }

        return Bitsets.Count(words) * (double)all / sampled;
    }

    /// <summary>Just those words.</summary>
    public WordsOfLength Under(AllowedWords allowedWords)
    {
        int count = CountUnder(allowedWords);
        return count == Count ? this : new(
            Length,
            letters,
            [.. Enumerable.Range(0, Length).SelectMany(position => Column(position)[..count].ToArray())],
            Merits[..count],
            Array.ConvertAll(tierEnds, end => Math.Min(end, count)),
            families[..(2 * count)]);
    }

    public Tier TierOf(int word)
    {
        int tier = 0;
        while (word >= tierEnds[tier])
            tier++;
        return (Tier)tier;
    }

    public ReadOnlySpan<int> FamiliesOf(int word) => families.AsSpan(2 * word, 2);

    public byte Letter(int word, int position) => columns[position * Count + word];

    public ReadOnlySpan<ulong> With(int position, int letter) =>
        index.Value.WithLetter.AsSpan((position * letters + letter) * Blocks, Blocks);

    /// <summary>For each letter, the share of words that have it at this position.</summary>
    public ReadOnlySpan<float> Shares(int position) => index.Value.Shares.AsSpan(position * letters, letters);

    /// <summary>The word with these letters, if it is listed.</summary>
    public int? Find(ReadOnlySpan<byte> spelling)
    {
        if (spelling.ContainsAnyExceptInRange((byte)0, (byte)(letters - 1)))
            return null;
        ReadOnlySpan<ulong> first = With(0, spelling[0]), last = With(Length - 1, spelling[^1]);
        for (int block = 0; block < Blocks; block++)
        {
            for (ulong rest = first[block] & last[block]; rest != 0; rest &= rest - 1)
            {
                int word = block * 64 + BitOperations.TrailingZeroCount(rest), same = 1;
                while (same < Length && Letter(word, same) == spelling[same])
                    same++;
                if (same == Length)
                    return word;
            }
        }

        return null;
    }

    private (ulong[], float[], byte[]) BuildIndex()
    {
        var (withLetter, shares, ease) = (new ulong[Length * letters * Blocks], new float[Length * letters], new float[Count]);
        float[] anywhere = new float[letters];
        for (int i = 0; i < Length; i++)
        {
            var column = Column(i);
            for (int word = 0; word < Count; word++)
            {
                withLetter[(i * letters + column[word]) * Blocks + word / 64] |= 1UL << word;
                shares[i * letters + column[word]] += 1f / Count;
                anywhere[column[word]]++;
            }
        }

        float[] logarithms = Array.ConvertAll(anywhere, MathF.Log);
        for (int i = 0; i < Length; i++)
        {
            for (int word = 0; word < Count; word++)
                ease[word] += logarithms[Letter(word, i)];
        }

        float mean = Count == 0 ? 0 : ease.Average();
        return (withLetter, shares, Array.ConvertAll(ease, own => (byte)Math.Clamp(UsualEase + PerMerit * (own - mean), 0, 255)));
    }
}
