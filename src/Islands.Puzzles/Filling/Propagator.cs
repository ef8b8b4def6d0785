using System.Numerics;
using System.Runtime.CompilerServices;

namespace Islands.Puzzles.Filling;

/// <summary>
/// Keeps the open slots arc consistent: every candidate has, at each crossing, a letter that the other slot can also have.
/// </summary>
internal sealed class Propagator
{
    private readonly Queue<Slot> changed = [];
    private readonly HashSet<Slot> queued = [];
    private readonly Stack<(Slot Slot, int Count, int At)> trail = [];
    private readonly HashSet<Slot> savedSinceMark = [];
    private ulong[] saved = new ulong[1 << 16];
    private int savedLength;

    /// <summary>A point that <see cref="BackTo"/> can return to.</summary>
    public int Mark()
    {
        savedSinceMark.Clear();
        return trail.Count;
    }

    public void BackTo(int mark)
    {
        savedSinceMark.Clear();
        while (trail.Count > mark)
        {
            var (slot, count, at) = trail.Pop();
            saved.AsSpan(at, slot.Words.Blocks).CopyTo(slot.Candidates);
            saved.AsSpan(at + slot.Words.Blocks, slot.Letters.Length).CopyTo(slot.Letters);
            (slot.Count, savedLength) = (count, at);
        }
    }

    /// <summary>
    /// Gives the slots all unused words that agree with the words held around them. False if one is left with none.
    /// </summary>
    public bool Open(IEnumerable<Slot> slots)
    {
        trail.Clear();
        savedSinceMark.Clear();
        savedLength = 0;
        foreach (var slot in slots)
        {
            slot.Candidates = (ulong[])slot.Words.Unused.Clone();
            Array.Fill(slot.Letters, ulong.MaxValue);
            foreach (var (i, (other, position)) in slot.Crossings.Index())
            {
                if (other is { Held: >= 0 })
                    Combine(slot.Candidates, slot.Words.With(i, other.Words.Spelling(other.Held)[position]), keep: true);
            }

            slot.Count = WordsOfLength.CountOf(slot.Candidates);
            Enqueue(slot);
        }

        return Propagate();
    }

    /// <summary>Leaves the slot with this word alone, or with all but this word.</summary>
    public bool Decide(Slot slot, int word, bool takes)
    {
        Save(slot);
        if (takes)
            Array.Clear(slot.Candidates!);
        slot.Candidates![word / 64] ^= 1UL << word;
        slot.Count = takes ? 1 : slot.Count - 1;
        Enqueue(slot);
        return Propagate();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Combine(Span<ulong> words, ReadOnlySpan<ulong> others, bool keep)
    {
        ulong flip = keep ? 0 : ulong.MaxValue;
        int i = 0;
        for (; i + Vector<ulong>.Count <= words.Length; i += Vector<ulong>.Count)
            (new Vector<ulong>(words[i..]) & (new Vector<ulong>(others[i..]) ^ new Vector<ulong>(flip))).CopyTo(words[i..]);
        for (; i < words.Length; i++)
            words[i] &= others[i] ^ flip;
    }

    /// <summary>With few candidates it is quicker to spell them out; with many, to look for one with each letter.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void UpdateLetters(Slot slot)
    {
        var (words, shelf, letters) = (slot.Candidates!, slot.Words, slot.Letters);
        if (slot.Count < 4 * words.Length + 32)
        {
            Array.Clear(letters);
            for (int block = 0; block < words.Length; block++)
            {
                for (ulong rest = words[block]; rest != 0; rest &= rest - 1)
                {
                    var spelling = shelf.Spelling(block * 64 + BitOperations.TrailingZeroCount(rest));
                    for (int i = 0; i < spelling.Length; i++)
                        letters[i] |= 1UL << spelling[i];
                }
            }

            return;
        }

        for (int i = 0; i < letters.Length; i++)
        {
            for (ulong rest = slot.Crossings[i].Slot?.Candidates is null ? 0 : letters[i]; rest != 0; rest &= rest - 1)
            {
                var having = shelf.With(i, BitOperations.TrailingZeroCount(rest));
                int block = 0;
                while (block < words.Length && (words[block] & having[block]) == 0)
                    block++;
                letters[i] &= block < words.Length ? ulong.MaxValue : ~(rest & (0 - rest));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Propagate()
    {
        while (changed.TryDequeue(out var slot))
        {
            queued.Remove(slot);
            if (slot.Count == 0)
                return Fail(slot, slot);
            UpdateLetters(slot);
            for (int i = 0; i < slot.Crossings.Length; i++)
            {
                if (slot.Crossings[i] is ({ Candidates: not null } other, int position)
                    && !Restrict(other, position, slot.Letters[i]))
                {
                    return Fail(slot, other);
                }
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Restrict(Slot slot, int position, ulong allowed)
    {
        ulong gone = slot.Letters[position] & ~allowed;
        if (gone == 0)
            return true;
        Save(slot);
        if (BitOperations.IsPow2(slot.Letters[position] &= allowed))
        {
            Combine(
                slot.Candidates,
                slot.Words.With(position, BitOperations.TrailingZeroCount(slot.Letters[position])),
                keep: true);
        }
        else
        {
            for (; gone != 0; gone &= gone - 1)
                Combine(slot.Candidates, slot.Words.With(position, BitOperations.TrailingZeroCount(gone)), keep: false);
        }

        int count = WordsOfLength.CountOf(slot.Candidates);
        if (count < slot.Count)
            Enqueue(slot);
        return (slot.Count = count) > 0;
    }

    private bool Fail(Slot one, Slot other)
    {
        one.Failures += 0.5;
        other.Failures += 0.5;
        changed.Clear();
        queued.Clear();
        return false;
    }

    private void Enqueue(Slot slot)
    {
        if (queued.Add(slot))
            changed.Enqueue(slot);
    }

    private void Save(Slot slot)
    {
        if (!savedSinceMark.Add(slot))
            return;
        int needed = savedLength + slot.Words.Blocks + slot.Letters.Length;
        if (needed > saved.Length)
            Array.Resize(ref saved, 2 * needed);
        trail.Push((slot, slot.Count, savedLength));
        slot.Candidates.CopyTo(saved.AsSpan(savedLength));
        slot.Letters.CopyTo(saved.AsSpan(savedLength + slot.Words.Blocks));
        savedLength = needed;
    }
}
