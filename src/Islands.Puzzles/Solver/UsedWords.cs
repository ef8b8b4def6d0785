using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Islands.Puzzles.Index;

namespace Islands.Puzzles.Solver;

/// <summary>
/// Tracks the words that stand on a page, and so which words a slot may still take.
/// </summary>
/// <remarks>
/// Without a repeat distance, a word may be used once, and a bitset per length is enough. With one, a word bars only
/// the slots that are fewer than that many rows, and also fewer than that many columns, away from it. Uses are then
/// kept in square buckets, so that those near a slot are found quickly.
/// </remarks>
internal sealed class UsedWords(Lexicon lexicon, int? repeatDistance)
{
    /// <summary>A bucket's least side, in cells. With smaller buckets, a lookup would visit more of them.</summary>
    private const int SmallestBucketSide = 16;

    /// <summary>The fewest letters that a word has.</summary>
    private const int ShortestWord = 2;

    /// <summary>Without a repeat distance: the bitset of used words for each length that is in use.</summary>
    private readonly ulong[]?[] usedByLength = new ulong[lexicon.LongestWord + 1][];

    /// <summary>With a repeat distance: the uses by their length and by the square in which they start.</summary>
    private readonly Dictionary<(int Length, int Row, int Column), List<Use>> buckets = [];

    private readonly int bucketSide = Math.Max(SmallestBucketSide, repeatDistance ?? 0);

    /// <summary>The result of <see cref="UsesNear"/>, which is reused to avoid allocations.</summary>
    private readonly List<Use> nearbyUses = [];

    public void Add(Slot slot, int word)
    {
        if (repeatDistance is null)
        {
            usedByLength[slot.Length] ??= new ulong[lexicon[slot.Length].Blocks];
            Bitsets.Add(usedByLength[slot.Length], word);
        }
        else
        {
            // An island is told of the words around its region, and then fills some of the same into its own slots.
            var use = Use.Of(slot, word);
            var bucket = BucketOf(use, slot.Length);
            if (!bucket.Contains(use))
                bucket.Add(use);
        }
    }

    public void Remove(Slot slot, int word)
    {
        if (repeatDistance is null)
            Bitsets.Remove(usedByLength[slot.Length], word);
        else
            BucketOf(Use.Of(slot, word), slot.Length).Remove(Use.Of(slot, word));
    }

    /// <summary>Whether two places are too close for the same word.</summary>
    public bool AreClose(Area one, Area other) =>
        repeatDistance is not { } distance || one.Grow(distance - 1).Intersect(other).Size > 0;

    /// <summary>Whether the slot can take the word without a forbidden repeat.</summary>
    public bool Allows(Slot slot, int word)
    {
        if (repeatDistance is not null)
            return UsesNear(slot.Area, slot.Length, onlyWord: word).Count == 0;

        ulong[]? used = usedByLength[slot.Length];
        return used is null || !Bitsets.Contains(used, word);
    }

    /// <summary>Writes the bitset of the words that the slot can take without a forbidden repeat.</summary>
    public void Allowed(Slot slot, Span<ulong> words)
    {
        if (words.IsEmpty)
            return;

        Bitsets.AddAll(words, slot.Words.Count);
        if (repeatDistance is not null)
        {
            foreach (var use in UsesNear(slot.Area, slot.Length))
                Bitsets.Remove(words, use.Word);
        }
        else if (usedByLength[slot.Length] is { } used)
        {
            Bitsets.Except(words, used);
        }
    }

    /// <summary>The share of its length's <see cref="WordWorth"/> that is left for a slot.</summary>
    public double ShareLeft(Slot slot)
    {
        ulong[] allowed = new ulong[slot.Words.Blocks];
        Allowed(slot, allowed);
        return WordWorth.ShareIn(slot.Words, allowed);
    }

    /// <summary>
    /// The uses that affect an area, placed relative to its corner, for <see cref="Import"/>. Each length has a byte
    /// count, followed by its bitset or, with a repeat distance, by its uses.
    /// </summary>
    public byte[] Export(Area area)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        for (int length = ShortestWord; length <= lexicon.LongestWord; length++)
        {
            var content = ExportLength(area, length);
            writer.Write(content.Length);
            writer.Write(content);
        }

        return bytes.ToArray();
    }

    /// <summary>Takes in what another page exported. With a repeat distance, that also covers the relatives.</summary>
    public void Import(byte[] exported, Relatives relatives)
    {
        using var reader = new BinaryReader(new MemoryStream(exported));
        for (int length = ShortestWord; length <= lexicon.LongestWord; length++)
        {
            int byteCount = reader.ReadInt32();
            byte[] content = reader.ReadBytes(byteCount);
            ImportLength(content, length, relatives);
        }
    }

    private ReadOnlySpan<byte> ExportLength(Area area, int length)
    {
        if (repeatDistance is null)
            return MemoryMarshal.AsBytes(usedByLength[length].AsSpan());

        var uses = CollectionsMarshal.AsSpan(UsesNear(area, length));
        foreach (ref var use in uses)
            use = use.SeenFrom(area.Corner);
        return MemoryMarshal.AsBytes(uses);
    }

    private void ImportLength(ReadOnlySpan<byte> content, int length, Relatives relatives)
    {
        if (repeatDistance is null)
        {
            usedByLength[length] = content.IsEmpty ? null : MemoryMarshal.Cast<byte, ulong>(content).ToArray();
            return;
        }

        foreach (var use in MemoryMarshal.Cast<byte, Use>(content))
        {
            BucketOf(use, length).Add(use);
            relatives.Add(use.Place(length), lexicon[length], use.Word);
        }
    }

    /// <summary>The bucket for a word in this place. It is created if need be.</summary>
    private List<Use> BucketOf(Use use, int length)
    {
        var key = (length, BucketIndex(use.Row), BucketIndex(use.Column));
        ref var bucket = ref CollectionsMarshal.GetValueRefOrAddDefault(buckets, key, out _);
        bucket ??= [];
        return bucket;
    }

    /// <summary>It rounds down, since imported uses can have negative coordinates.</summary>
    private int BucketIndex(int coordinate) => (int)Math.Floor(coordinate / (double)bucketSide);

    /// <summary>The uses of a length within the repeat distance of an area. The next call reuses the list.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private List<Use> UsesNear(Area area, int length, int? onlyWord = null)
    {
        nearbyUses.Clear();
        var reach = area.Grow(repeatDistance!.Value - 1);

        // A word that starts above or to the left of the reach can still extend into it.
        int firstRow = BucketIndex(reach.Top - length);
        int firstColumn = BucketIndex(reach.Left - length);
        int lastRow = BucketIndex(reach.Bottom);
        int lastColumn = BucketIndex(reach.Right);
        for (int row = firstRow; row <= lastRow; row++)
        {
            for (int column = firstColumn; column <= lastColumn; column++)
            {
                var bucket = buckets.GetValueOrDefault((length, row, column));
                foreach (var use in CollectionsMarshal.AsSpan(bucket))
                {
                    if ((onlyWord is null || use.Word == onlyWord) && use.Touches(reach, length))
                        nearbyUses.Add(use);
                }
            }
        }

        return nearbyUses;
    }

    /// <summary>
    /// A word and where it starts, in eight bytes, since thousands travel with each region. Its length is its bucket's.
    /// </summary>
    private readonly record struct Use(short Row, short Column, int WordAndDirection)
    {
        public int Word => WordAndDirection >> 1;

        private bool IsAcross => (WordAndDirection & 1) == 1;

        public static Use Of(Slot slot, int word) =>
            new((short)slot.Start.Row, (short)slot.Start.Column, (word << 1) | (slot.IsAcross ? 1 : 0));

        public Area Place(int length) => new(Row, Column, IsAcross ? 1 : length, IsAcross ? length : 1);

        public Use SeenFrom(Position corner) =>
            this with { Row = (short)(Row - corner.Row), Column = (short)(Column - corner.Column) };

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool Touches(Area area, int length)
        {
            int lastRow = IsAcross ? Row : Row + length - 1;
            int lastColumn = IsAcross ? Column + length - 1 : Column;
            return Row < area.Bottom && Column < area.Right && lastRow >= area.Top && lastColumn >= area.Left;
        }
    }
}
