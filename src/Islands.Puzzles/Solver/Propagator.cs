using System.Numerics;
using System.Runtime.CompilerServices;
using Islands.Puzzles.Index;

namespace Islands.Puzzles.Solver;

/// <summary>
/// Keeps some empty slots arc consistent: every candidate has, at each crossing, a letter that the other slot can have too.
/// </summary>
/// <remarks>
/// A slot with many candidates rules out next to nothing, so it is only counted, from bitsets, when one of its letters gets
/// fixed. Once it has few, they are listed on a stack and sifted one by one. So a step costs about the same with any size of
/// list.
/// </remarks>
internal sealed class Propagator(SlotGrid grid)
{
    /// <summary>Up to this many candidates are listed.</summary>
    private const int MostListed = 400;

    private const int NotListed = -1;

    private OpenSlot[] open = new OpenSlot[64];
    private End[] ends = new End[512];
    private ulong[] cells = new ulong[256];
    private ulong[] allowed = new ulong[4096];
    private ulong[] scratch = new ulong[64];
    private int[] lists = new int[1 << 14];
    private int[] queue = new int[64];
    private Undo[] trail = new Undo[1024];
    private int listed, trailed, queueHead, queued;

    public int Slots { get; private set; }

    /// <summary>The work done so far, in about the time that it takes to look at one letter.</summary>
    public long Steps { get; set; }

    public ref readonly OpenSlot this[int number] => ref open[number];

    /// <summary>The crossings of an open slot with other open slots.</summary>
    public ReadOnlySpan<End> EndsOf(int number) => ends.AsSpan(open[number].FirstEnd, open[number].Ends);

    /// <summary>The letters that a crossing may still have, a bit for each.</summary>
    public ulong LettersOf(int cell) => cells[cell];

    public (int Trailed, int Listed) Mark() => (trailed, listed);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void BackTo((int Trailed, int Listed) mark)
    {
        while (trailed > mark.Trailed)
        {
            ref var undo = ref trail[--trailed];
            if (undo.Letters != 0)
                cells[undo.Number] = undo.Letters;
            else
                (open[undo.Number].Count, open[undo.Number].List) = (undo.Count, undo.List);
        }

        listed = mark.Listed;
    }

    /// <summary>
    /// Gives the slots all allowed words that agree with the words around them. False if that leaves one with none.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Open(List<Slot> slots)
    {
        (Slots, listed, trailed, queueHead, queued) = (slots.Count, 0, 0, 0, 0);
        int letters = 0, blocks = 0, endCount = 0, cellCount = 0;
        for (int number = 0; number < Slots; number++)
        {
            (slots[number].Number, letters, blocks) =
                (number, letters + slots[number].Length, blocks + slots[number].Words.Blocks);
        }

        Grow(ref open, Slots);
        Grow(ref queue, Slots + 1);
        Grow(ref ends, letters);
        Grow(ref cells, letters);
        Grow(ref allowed, blocks);

        blocks = 0;
        for (int number = 0; number < Slots; blocks += slots[number++].Words.Blocks)
        {
            var slot = slots[number];
            var words = allowed.AsSpan(blocks, slot.Words.Blocks);
            Grow(ref scratch, words.Length);
            grid.Choice.Allowed(slot, words);
            int firstEnd = endCount;
            for (int i = 0; i < slot.Length; i++)
            {
                if (grid.LetterAt(slot[i]) is { } letter)
                {
                    Bitsets.Intersect(words, slot.Words.With(i, letter));
                }
                else if (grid.Crossing(slot, i) is { } other && other.Number < Slots && slots[other.Number] == other)
                {
                    int cell = other.Number > number ? cellCount++ : CellBetween(other.Number, number);
                    cells[cell] = ulong.MaxValue >> -grid.Lexicon.Letters.Length;
                    ends[endCount++] = new End(cell, i, other.Number, other.IndexOf(slot[i]));
                }
            }

            open[number] = new OpenSlot(slot, blocks, firstEnd, endCount - firstEnd) { List = NotListed, Count = int.MaxValue };
            Steps += 200 + words.Length;
            Enqueue(number, ulong.MaxValue);
        }

        return Propagate();
    }

    /// <summary>Leaves a crossing with just these letters. False if that leaves a slot with no word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Restrict(int number, End end, ulong letters)
    {
        if (letters == 0)
            return Fail(number, end.Other);
        Narrow(end, letters);
        Enqueue(number, 1UL << end.Position);
        return Propagate();
    }

    /// <summary>The slot's candidates, the most wanted first; of a slot with many, only the first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<int> Candidates(int number)
    {
        if (open[number].List != NotListed)
            return lists.AsSpan(open[number].List, open[number].Count);
        Grow(ref lists, listed + MostListed);
        return lists.AsSpan(listed, Bitsets.List(Matching(number), lists.AsSpan(listed, MostListed)));
    }

    private static void Grow<T>(ref T[] items, int needed)
    {
        if (needed > items.Length)
            Array.Resize(ref items, 2 * needed);
    }

    private int CellBetween(int earlier, int number)
    {
        int end = open[earlier].FirstEnd;
        while (ends[end].Other != number)
            end++;
        return ends[end].Cell;
    }

    /// <summary>The allowed words that have the slot's fixed letters.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Span<ulong> Matching(int number)
    {
        var words = open[number].Slot.Words;
        var set = scratch.AsSpan(0, words.Blocks);
        allowed.AsSpan(open[number].Allowed, set.Length).CopyTo(set);
        foreach (var end in EndsOf(number))
        {
            if (BitOperations.IsPow2(cells[end.Cell]))
                Bitsets.Intersect(set, words.With(end.Position, BitOperations.TrailingZeroCount(cells[end.Cell])));
        }

        Steps += 30 + set.Length;
        return set;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Propagate()
    {
        while (queued > 0)
        {
            int number = queue[queueHead];
            (queueHead, queued) = (queueHead == Slots ? 0 : queueHead + 1, queued - 1);
            ulong changed = open[number].Changed;
            open[number].Changed = 0;
            if (!Revise(number, changed))
                return false;
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Revise(int number, ulong changed)
    {
        Grow(ref lists, listed + MostListed);
        ref var slot = ref open[number];
        var words = slot.Slot.Words;
        Span<int> kept = lists.AsSpan(listed, MostListed), from;
        if (slot.List == NotListed)
        {
            var set = Matching(number);
            if (Bitsets.Count(set) is var many && many > MostListed)
            {
                Save(new Undo(number, slot.Count, NotListed, 0));
                slot.Count = many;
                return true;
            }

            from = kept[..Bitsets.List(set, kept)];
            Steps += 2 * from.Length;
            from = from[..grid.Choice.Sift(slot.Slot, from)];
            changed = ulong.MaxValue;
        }
        else
        {
            from = lists.AsSpan(slot.List, slot.Count);
        }

        int culprit = number;
        foreach (var end in EndsOf(number))
        {
            if ((changed & (1UL << end.Position)) == 0 || from.IsEmpty)
                continue;
            var column = words.Column(end.Position);
            var (letters, count) = (cells[end.Cell], 0);
            foreach (int word in from)
            {
                kept[count] = word;
                count += (int)(letters >> column[word]) & 1;
            }

            Steps += 10 + from.Length;
            from = kept[..count];
            culprit = end.Other;
        }

        if (from.IsEmpty)
            return Fail(number, culprit);
        if (from.Length == slot.Count && slot.List != NotListed)
            return true;
        Save(new Undo(number, slot.Count, slot.List, 0));
        (slot.Count, slot.List) = (from.Length, listed);
        listed += from.Length;
        if (from.Length == 1 && TwinOf(number) is { } twin)
            return Fail(number, twin);

        foreach (var end in EndsOf(number))
        {
            if (BitOperations.IsPow2(cells[end.Cell]))
                continue;
            var column = words.Column(end.Position);
            ulong letters = 0;
            foreach (int word in from)
                letters |= 1UL << column[word];
            Steps += 10 + from.Length;
            if (letters != cells[end.Cell])
                Narrow(end, letters);
        }

        return true;
    }

    /// <summary>Another slot whose single word cannot stand with that of this one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int? TwinOf(int number)
    {
        var (slot, word) = (open[number].Slot, lists[open[number].List]);
        Steps += Slots;
        for (int other = 0; other < Slots; other++)
        {
            ref var twin = ref open[other];
            if (twin.Count == 1 && other != number && grid.Choice.Clash(slot, word, twin.Slot, lists[twin.List]))
                return other;
        }

        return null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Narrow(End end, ulong letters)
    {
        Save(new Undo(end.Cell, 0, 0, cells[end.Cell]));
        cells[end.Cell] = letters;
        if (open[end.Other].List != NotListed || BitOperations.IsPow2(letters))
            Enqueue(end.Other, 1UL << end.OtherPosition);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Enqueue(int number, ulong positions)
    {
        if (open[number].Changed == 0)
            queue[(queueHead + queued++) % (Slots + 1)] = number;
        open[number].Changed |= positions;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Save(Undo undo)
    {
        if (trailed == trail.Length)
            Grow(ref trail, trailed + 1);
        trail[trailed++] = undo;
    }

    private bool Fail(int one, int other)
    {
        open[one].Slot.Failures += 0.5f;
        open[other].Slot.Failures += 0.5f;
        for (; queued > 0; queued--)
            open[queue[(queueHead + queued - 1) % (Slots + 1)]].Changed = 0;
        return false;
    }

    /// <summary>One slot's side of a crossing.</summary>
    internal readonly record struct End(int Cell, int Position, int Other, int OtherPosition);

    /// <param name="Slot">The slot.</param>
    /// <param name="Allowed">Where its bitset of allowed words begins.</param>
    /// <param name="FirstEnd">Where its crossings begin.</param>
    /// <param name="Ends">Their number.</param>
    internal record struct OpenSlot(Slot Slot, int Allowed, int FirstEnd, int Ends)
    {
        /// <summary>The number of its candidates.</summary>
        public int Count;

        /// <summary>Where they are listed, if they are.</summary>
        public int List;

        /// <summary>While it is queued: the positions, modulo 64, whose letters have changed.</summary>
        public ulong Changed;
    }

    /// <summary>A crossing's former letters or, if there are none, a slot's former candidates.</summary>
    private readonly record struct Undo(int Number, int Count, int List, ulong Letters);
}
