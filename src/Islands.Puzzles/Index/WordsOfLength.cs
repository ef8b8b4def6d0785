using System.Runtime.InteropServices;

namespace Islands.Puzzles.Index;

/// <summary>
/// The words of one length, sorted by tier and then by merit. A word is known by its number in that order. For every
/// position and letter there is a bitset of the words that have that letter there, which is built on first use.
/// </summary>
internal sealed class WordsOfLength
{
    /// <summary>Merit and ease are each stored in a byte, with this many steps to one unit.</summary>
    public const int StepsPerMerit = 8;

    /// <summary>The stored ease of an average word: the middle of a byte's range.</summary>
    public const int UsualEase = 128;

    /// <summary>The number of values of <see cref="Tier"/>.</summary>
    public const int Tiers = (int)Tier.Reserved + 1;

    /// <summary>A word has one family by its stem and one by its clue.</summary>
    public const int FamiliesPerWord = 2;

    /// <summary>Where <see cref="FamiliesOf"/> has the family by stem.</summary>
    public const int StemFamilyIndex = 0;

    /// <summary>Where <see cref="FamiliesOf"/> has the family by clue.</summary>
    public const int ClueFamilyIndex = 1;

    /// <summary><see cref="EstimateMatches"/> looks at no more than this many words, to bound time and stack.</summary>
    private const int MostSampledWords = 16_384;

    private readonly int alphabetSize;
    private readonly byte[] columns;
    private readonly int[] tierEnds;
    private readonly int[] families;
    private readonly Lazy<LetterIndex> index;

    /// <param name="length">The number of letters in each word.</param>
    /// <param name="alphabetSize">The number of different letters in the lexicon.</param>
    /// <param name="columns">Every word's first letter, then every word's second, and so on.</param>
    /// <param name="merits">One for each word.</param>
    /// <param name="tierEnds">For each <see cref="Tier"/>, the number of words up to its end.</param>
    /// <param name="families">Two for each word: by its stem and by its clue.</param>
    public WordsOfLength(int length, int alphabetSize, byte[] columns, byte[] merits, int[] tierEnds, int[] families)
    {
        this.alphabetSize = alphabetSize;
        this.columns = columns;
        this.tierEnds = tierEnds;
        this.families = families;
        Length = length;
        Merits = merits;
        Count = merits.Length;
        Blocks = Bitsets.BlocksFor(Count);
        index = new(() => LetterIndex.Of(this, alphabetSize));
    }

    /// <summary>The number of letters in each word.</summary>
    public int Length { get; }

    /// <summary>The number of words.</summary>
    public int Count { get; }

    /// <summary>The number of words of <see cref="Tier.Pool"/>. They are the first ones.</summary>
    public int PoolCount => tierEnds[(int)Tier.Pool];

    /// <summary>The number of 64-bit blocks in a set of these words.</summary>
    public int Blocks { get; }

    /// <summary>How much each word is wanted, for its score, its clue and its tier.</summary>
    public byte[] Merits { get; }

    /// <summary>
    /// How easily each word fits: the logarithm of how common its letters are, centred on <see cref="UsualEase"/>.
    /// </summary>
    public byte[] Eases => index.Value.Eases;

    /// <summary>
    /// A table that turns a stored merit or ease, which is a logarithm, back into a factor and raises that to a power.
    /// </summary>
    public static float[] Factors(double exponent)
    {
        float[] factors = new float[byte.MaxValue + 1];
        for (int stored = 0; stored < factors.Length; stored++)
            factors[stored] = (float)Math.Exp(exponent * (stored - UsualEase) / StepsPerMerit);
        return factors;
    }

    /// <summary>Just one word, which is reserved and has no relatives.</summary>
    public static WordsOfLength OneReserved(byte[] spelling, int alphabetSize)
    {
        int[] tierEnds = new int[Tiers];
        tierEnds[(int)Tier.Reserved] = 1;
        return new WordsOfLength(spelling.Length, alphabetSize, spelling, [0], tierEnds, new int[FamiliesPerWord]);
    }

    /// <summary>Stands in for a length of which there are no words.</summary>
    public static WordsOfLength None(int length, int alphabetSize) =>
        new(length, alphabetSize, columns: [], merits: [], tierEnds: new int[Tiers], families: []);

    /// <summary>Reads what <see cref="Write"/> wrote.</summary>
    public static WordsOfLength Read(BinaryReader reader, int length, int alphabetSize)
    {
        int[] tierEnds = ReadIntegers(reader, Tiers);
        int count = tierEnds[^1];
        byte[] columns = reader.ReadBytes(length * count);
        byte[] merits = reader.ReadBytes(count);
        int[] families = ReadIntegers(reader, FamiliesPerWord * count);
        return new WordsOfLength(length, alphabetSize, columns, merits, tierEnds, families);
    }

    public void Write(BinaryWriter writer)
    {
        writer.Write(MemoryMarshal.AsBytes(tierEnds.AsSpan()));
        writer.Write(columns);
        writer.Write(Merits);
        writer.Write(MemoryMarshal.AsBytes(families.AsSpan()));
    }

    /// <summary>The number of words that the solver may use at this level. They are the first ones.</summary>
    public int CountAllowed(AllowedWords allowedWords)
    {
        var worstTier = allowedWords switch
        {
            AllowedWords.SoundOnly => Tier.Sound,
            AllowedWords.Unclued => Tier.Unclued,
            AllowedWords.ObscureApart or AllowedWords.Obscure => Tier.Obscure,
            _ => Tier.Recurring,
        };
        return tierEnds[(int)worstTier];
    }

    /// <summary>Estimates how many allowed words match a pattern, in which null stands for any letter.</summary>
    public double EstimateMatches(ReadOnlySpan<int?> pattern, AllowedWords allowedWords)
    {
        int allowedCount = CountAllowed(allowedWords);
        if (allowedCount == 0)
            return 0;

        int sampleSize = Math.Min(allowedCount, MostSampledWords);
        Span<ulong> sample = stackalloc ulong[Bitsets.BlocksFor(sampleSize)];
        Bitsets.AddAll(sample, sampleSize);
        for (int position = 0; position < Length; position++)
        {
            if (pattern[position] is { } letter)
                Bitsets.Intersect(sample, With(position, letter));
        }

        return Bitsets.Count(sample) * (double)allowedCount / sampleSize;
    }

    /// <summary>Just the words that the solver may use at this level. They keep their numbers.</summary>
    public WordsOfLength Under(AllowedWords allowedWords)
    {
        int count = CountAllowed(allowedWords);
        if (count == Count)
            return this;

        byte[] keptColumns = new byte[Length * count];
        for (int position = 0; position < Length; position++)
            Column(position)[..count].CopyTo(keptColumns.AsSpan(position * count));
        int[] keptTierEnds = Array.ConvertAll(tierEnds, end => Math.Min(end, count));
        int[] keptFamilies = families[..(FamiliesPerWord * count)];
        return new WordsOfLength(Length, alphabetSize, keptColumns, Merits[..count], keptTierEnds, keptFamilies);
    }

    public Tier TierOf(int word)
    {
        int tier = 0;
        while (word >= tierEnds[tier])
            tier++;
        return (Tier)tier;
    }

    /// <summary>The word's family by stem and its family by clue. Either may be <see cref="Families.None"/>.</summary>
    public ReadOnlySpan<int> FamiliesOf(int word) => families.AsSpan(FamiliesPerWord * word, FamiliesPerWord);

    public byte Letter(int word, int position) => columns[position * Count + word];

    /// <summary>Every word's letter at this position.</summary>
    public ReadOnlySpan<byte> Column(int position) => columns.AsSpan(position * Count, Count);

    /// <summary>The bitset of the words that have this letter at this position.</summary>
    public ReadOnlySpan<ulong> With(int position, int letter) =>
        index.Value.WordsWithLetter.AsSpan((position * alphabetSize + letter) * Blocks, Blocks);

    /// <summary>For each letter, the share of words that have it at this position.</summary>
    public ReadOnlySpan<float> Shares(int position) => index.Value.Shares.AsSpan(position * alphabetSize, alphabetSize);

    /// <summary>The word with these letters, if it is listed.</summary>
    public int? Find(ReadOnlySpan<byte> spelling)
    {
        if (spelling.ContainsAnyExceptInRange((byte)0, (byte)(alphabetSize - 1)))
            return null;

        // Only the words with the right first and last letter are compared in full.
        var withFirstLetter = With(0, spelling[0]);
        var withLastLetter = With(Length - 1, spelling[^1]);
        for (int block = 0; block < Blocks; block++)
        {
            ulong candidates = withFirstLetter[block] & withLastLetter[block];
            while (candidates != 0)
            {
                int word = Bitsets.LowestWord(block, candidates);
                if (MatchesAfterFirstLetter(word, spelling))
                    return word;
                candidates = Bitsets.WithoutLowest(candidates);
            }
        }

        return null;
    }

    private static int[] ReadIntegers(BinaryReader reader, int count)
    {
        byte[] bytes = reader.ReadBytes(sizeof(int) * count);
        return MemoryMarshal.Cast<byte, int>(bytes).ToArray();
    }

    private bool MatchesAfterFirstLetter(int word, ReadOnlySpan<byte> spelling)
    {
        for (int position = 1; position < Length; position++)
        {
            if (Letter(word, position) != spelling[position])
                return false;
        }

        return true;
    }
}
