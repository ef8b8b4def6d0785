using System.Runtime.InteropServices;
using Islands.Puzzles.Index;
using Islands.Puzzles.Lists;

namespace Islands.Puzzles.Solver;

/// <summary>
/// The words that stand on a page, and so which a slot may still take. With a repeat distance, a word bars only the slots that
/// have a cell fewer than that many rows, and one fewer than that many columns, from its own.
/// </summary>
internal sealed class UsedWords(Lexicon lexicon, int? repeatDistance)
{
    private const int SmallestBucket = 16;

    /// <summary>Without repeats: a bitset for each length that is in use.</summary>
    private readonly ulong[]?[] anywhere = new ulong[lexicon.LongestWord + 1][];

    /// <summary>With repeats: the uses by length and by the square in which they start.</summary>
    private readonly Dictionary<(int Length, int Row, int Column), List<Use>> buckets = [];
    private readonly int side = Math.Max(SmallestBucket, repeatDistance ?? 0);
    private readonly List<Use> near = [];

    public void Add(Slot slot, int word) => Add(new Use(slot.Area, word));

    public void Remove(Slot slot, int word)
    {
        if (repeatDistance is null)
            anywhere[slot.Length]![word / 64] &= ~(1UL << word);
        else
            BucketOf(slot.Area).Remove(new Use(slot.Area, word));
    }

    /// <summary>Whether two places are too close for the same word.</summary>
    public bool AreClose(Area one, Area other) =>
        repeatDistance is not { } least || one.Grow(least - 1).Intersect(other).Size > 0;

    public bool Allows(Slot slot, int word) =>
        repeatDistance is null
            ? anywhere[slot.Length] is not { } set || (set[word / 64] & (1UL << word)) == 0
            : !Near(slot.Area, slot.Length).Exists(use => use.Word == word);

    /// <summary>Writes the bitset of the words that the slot may take.</summary>
    public void Allowed(Slot slot, Span<ulong> words)
    {
        if (words.IsEmpty)
            return;
        words.Fill(ulong.MaxValue);
        words[^1] >>= -slot.Words.Count;
        if (repeatDistance is not null)
        {
            foreach (var use in Near(slot.Area, slot.Length))
                words[use.Word / 64] &= ~(1UL << use.Word);
        }
        else if (anywhere[slot.Length] is { } set)
        {
            Bitsets.Except(words, set);
        }
    }

    /// <summary>The share of its length's <see cref="WordWorth"/> that is left for a slot.</summary>
    public double ShareLeft(Slot slot)
    {
        ulong[] free = new ulong[slot.Words.Blocks];
        Allowed(slot, free);
        return WordWorth.ShareIn(slot.Words, free);
    }

    /// <summary>All that bears on an area, as seen from its corner, for <see cref="Import"/>.</summary>
    public byte[] Export(Area area)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        for (int length = 2; length <= lexicon.LongestWord; length++)
        {
            Use[] uses = repeatDistance is null ? []
                : [.. Near(area, length).Select(use => use with { Place = use.Place.SeenFrom(area.Corner) })];
            var content =
                repeatDistance is null ? MemoryMarshal.AsBytes(anywhere[length].AsSpan()) : MemoryMarshal.AsBytes(uses.AsSpan());
            writer.Write(content.Length);
            writer.Write(content);
        }

        return bytes.ToArray();
    }

    public void Import(byte[] exported)
    {
        using var reader = new BinaryReader(new MemoryStream(exported));
        for (int length = 2; length <= lexicon.LongestWord; length++)
        {
            ReadOnlySpan<byte> content = reader.ReadBytes(reader.ReadInt32());
            if (repeatDistance is null)
            {
                anywhere[length] = content.IsEmpty ? null : MemoryMarshal.Cast<byte, ulong>(content).ToArray();
                continue;
            }

            foreach (var use in MemoryMarshal.Cast<byte, Use>(content))
                Add(use);
        }
    }

    private static int LengthOf(Area slot) => Math.Max(slot.Width, slot.Height);

    private void Add(Use use)
    {
        int length = LengthOf(use.Place);
        if (repeatDistance is null)
            (anywhere[length] ??= new ulong[lexicon[length].Blocks])[use.Word / 64] |= 1UL << use.Word;
        else if (BucketOf(use.Place) is var bucket && !bucket.Contains(use))
            bucket.Add(use);
    }

    private int Square(int coordinate) => (int)Math.Floor(coordinate / (double)side);

    private List<Use> BucketOf(Area slot) =>
        CollectionsMarshal.GetValueRefOrAddDefault(buckets, (LengthOf(slot), Square(slot.Top), Square(slot.Left)), out _) ??= [];

    private List<Use> Near(Area area, int length)
    {
        near.Clear();
        var reach = area.Grow(repeatDistance!.Value - 1);
        for (int row = Square(reach.Top - length); row <= Square(reach.Bottom); row++)
        {
            for (int column = Square(reach.Left - length); column <= Square(reach.Right); column++)
            {
                foreach (var use in CollectionsMarshal.AsSpan(buckets.GetValueOrDefault((length, row, column))))
                {
                    if (reach.Intersect(use.Place).Size > 0)
                        near.Add(use);
                }
            }
        }

        return near;
    }

    private readonly record struct Use(Area Place, int Word);
}
