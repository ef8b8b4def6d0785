using System.Runtime.InteropServices;
using Islands.Puzzles.Index;
using Islands.Puzzles.Lists;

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
            AddToBucket(new Use(slot.Area, word));
        }
    }

    public void Remove(Slot slot, int word)
    {
        if (repeatDistance is null)
            Bitsets.Remove(usedByLength[slot.Length], word);
        else
            BucketOf(slot.Area).Remove(new Use(slot.Area, word));
    }

    /// <summary>Whether two places are too close for the same word.</summary>
    public bool AreClose(Area one, Area other) =>
        repeatDistance is not { } distance || one.Grow(distance - 1).Intersect(other).Size > 0;

    /// <summary>Whether the slot can take the word without a forbidden repeat.</summary>
    public bool Allows(Slot slot, int word)
    {
        if (repeatDistance is not null)
            return !UsesNear(slot.Area, slot.Length).Exists(use => use.Word == word);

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

    public void Import(byte[] exported)
    {
        using var reader = new BinaryReader(new MemoryStream(exported));
        for (int length = ShortestWord; length <= lexicon.LongestWord; length++)
        {
            int byteCount = reader.ReadInt32();
            byte[] content = reader.ReadBytes(byteCount);
            ImportLength(content, length);
        }
    }

    private ReadOnlySpan<byte> ExportLength(Area area, int length)
    {
        if (repeatDistance is null)
            return MemoryMarshal.AsBytes(usedByLength[length].AsSpan());

        Use[] uses = [.. UsesNear(area, length).Select(use => use with { Place = use.Place.SeenFrom(area.Corner) })];
        return MemoryMarshal.AsBytes(uses.AsSpan());
    }

    private void ImportLength(ReadOnlySpan<byte> content, int length)
    {
        if (repeatDistance is null)
        {
            usedByLength[length] = content.IsEmpty ? null : MemoryMarshal.Cast<byte, ulong>(content).ToArray();
            return;
        }

        foreach (var use in MemoryMarshal.Cast<byte, Use>(content))
            AddToBucket(use);
    }

    private void AddToBucket(Use use)
    {
        var bucket = BucketOf(use.Place);
        if (!bucket.Contains(use))
            bucket.Add(use);
    }

    /// <summary>The bucket for a word in this place. It is created if need be.</summary>
    private List<Use> BucketOf(Area place)
    {
        int length = Math.Max(place.Width, place.Height);
        var key = (length, BucketIndex(place.Top), BucketIndex(place.Left));
        ref var bucket = ref CollectionsMarshal.GetValueRefOrAddDefault(buckets, key, out _);
        bucket ??= [];
        return bucket;
    }

    /// <summary>It rounds down, since imported uses can have negative coordinates.</summary>
    private int BucketIndex(int coordinate) => (int)Math.Floor(coordinate / (double)bucketSide);

    /// <summary>The uses of a length within the repeat distance of an area. The next call reuses the list.</summary>
    private List<Use> UsesNear(Area area, int length)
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
                    if (reach.Intersect(use.Place).Size > 0)
                        nearbyUses.Add(use);
                }
            }
        }

        return nearbyUses;
    }

    /// <summary>A word, by its number among those of its length, and the cells that it stands in.</summary>
    private readonly record struct Use(Area Place, int Word);
}
