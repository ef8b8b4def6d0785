using System.Runtime.CompilerServices;
using Islands.Puzzles.Index;

namespace Islands.Puzzles.Solver;

/// <summary>
/// Keeps a set of empty slots, the open slots, arc consistent: at each crossing, every candidate word of a slot has a
/// letter that the crossing slot can have too. Open slots are known by their numbers, counted from 0.
/// </summary>
/// <remarks>
/// <para>
/// Each crossing has a set of possible letters. When the set shrinks, its slots are queued for revision, which drops
/// candidates and may in turn shrink other sets. Every change goes on a trail, so that the solver can backtrack.
/// </para>
/// <para>
/// A slot with many candidates rules out almost nothing, so its candidates are only counted, from bitsets, when one of
/// its letters gets fixed. Once it has few, they are listed on a stack and checked one by one. A step therefore costs
/// about the same with a word list of any size.
/// </para>
/// <para>This file holds the state, opening and backtracking. Propagator.Revision.cs holds the revision.</para>
/// </remarks>
internal sealed partial class Propagator(SlotGrid grid)
{
    /// <summary>
    /// A slot's candidates are listed once they are no more than this many. A larger value finds dead ends sooner and
    /// makes each revision slower.
    /// </summary>
    private const int MostListed = 400;

    /// <summary>The <see cref="OpenSlot.ListStart"/> of a slot whose candidates are only counted.</summary>
    private const int NotListed = -1;

    /// <summary>The <see cref="Steps"/> charged for opening a slot, besides one for each block of its bitset.</summary>
    private const int StepsPerOpenedSlot = 200;

    private readonly RevisionQueue queue = new();

    // The arrays grow as needed, so their initial lengths affect no result.
    private OpenSlot[] openSlots = new OpenSlot[64];

    /// <summary>The crossings of all open slots, slot after slot.</summary>
    private End[] ends = new End[512];

    /// <summary>The possible letters of each crossing, by <see cref="End.Cell"/>.</summary>
    private ulong[] cellLetters = new ulong[256];

    /// <summary>Slot after slot, the bitset of the allowed words that agree with the letters on the grid.</summary>
    private ulong[] allowedSets = new ulong[4096];

    /// <summary>Room for one bitset of any open slot.</summary>
    private ulong[] scratchSet = new ulong[64];

    /// <summary>A stack of candidate lists. A slot's new list goes on top, and the old one stays for undo.</summary>
    private int[] lists = new int[16_384];

    private TrailEntry[] trail = new TrailEntry[1024];
    private int slotCount;
    private int endCount;
    private int cellCount;
    private int listsTop;

    /// <summary>The words that the open slots may take.</summary>
    private WordChoice choice;
    private int trailLength;

    /// <summary>The work done so far. One step is about the time that it takes to look at one letter.</summary>
    public long Steps { get; set; }

    public ref readonly OpenSlot this[int number] => ref openSlots[number];

    /// <summary>The crossings of an open slot with other open slots.</summary>
    public ReadOnlySpan<End> EndsOf(int number) => ends.AsSpan(openSlots[number].FirstEnd, openSlots[number].EndCount);

    /// <summary>The letters that a crossing may still have, a bit for each.</summary>
    public ulong LettersOf(int cell) => cellLetters[cell];

    /// <summary>The current state, for <see cref="BackTo"/>.</summary>
    public (int TrailLength, int ListsTop) Mark() => (trailLength, listsTop);

    /// <summary>Undoes every change since the mark was taken.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void BackTo((int TrailLength, int ListsTop) mark)
    {
        while (trailLength > mark.TrailLength)
        {
            trailLength--;
            ref var entry = ref trail[trailLength];
            if (entry.IsOfCell)
            {
                cellLetters[entry.Number] = entry.Letters;
            }
            else
            {
                openSlots[entry.Number].Count = entry.Count;
                openSlots[entry.Number].ListStart = entry.ListStart;
            }
        }

        listsTop = mark.ListsTop;
    }

    /// <summary>
    /// Starts afresh with these slots, and gives each all allowed words that agree with the words around it. Returns
    /// false if that leaves a slot with no candidate.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Open(List<Slot> slots, WordChoice wordChoice)
    {
        choice = wordChoice;
        Reset(slots);
        int allowedStart = 0;
        for (int number = 0; number < slotCount; number++)
        {
            OpenOne(slots, number, allowedStart);
            allowedStart += slots[number].Words.Blocks;
        }

        return Propagate();
    }

    /// <summary>Leaves a crossing just these letters. Returns false if that leaves a slot with no candidate.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Restrict(int number, End end, ulong letters)
    {
        if (letters == 0)
        {
            RecordDeadEnd(number, end.Other);
            return false;
        }

        Narrow(end, letters);
        queue.Enqueue(number, 1UL << end.Position);
        return Propagate();
    }

    /// <summary>A slot's candidates, the most wanted first. Of a slot with many, only the first are returned.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<int> Candidates(int number)
    {
        ref var slot = ref openSlots[number];
        if (slot.IsListed)
            return lists.AsSpan(slot.ListStart, slot.Count);

        var room = RoomForList();
        int count = Bitsets.List(MatchingWords(number), room);
        return room[..count];
    }

    /// <summary>Forgets the previous slots, numbers the new ones and makes room for them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Reset(List<Slot> slots)
    {
        slotCount = slots.Count;
        endCount = 0;
        cellCount = 0;
        listsTop = 0;
        trailLength = 0;
        queue.Reset(slotCount);

        int totalLetters = 0;
        int totalBlocks = 0;
        for (int number = 0; number < slotCount; number++)
        {
            var slot = slots[number];
            slot.Number = number;
            totalLetters += slot.Length;
            totalBlocks += slot.Words.Blocks;
            ReusedArrays.EnsureLength(ref scratchSet, slot.Words.Blocks);
        }

        ReusedArrays.EnsureLength(ref openSlots, slotCount);
        ReusedArrays.EnsureLength(ref ends, totalLetters);
        ReusedArrays.EnsureLength(ref cellLetters, totalLetters);
        ReusedArrays.EnsureLength(ref allowedSets, totalBlocks);
    }

    /// <summary>Finds a slot's allowed words and its crossings, and queues it for its first revision.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void OpenOne(List<Slot> slots, int number, int allowedStart)
    {
        var slot = slots[number];
        var words = allowedSets.AsSpan(allowedStart, slot.Words.Blocks);
        choice.Allowed(slot, words);

        int firstEnd = endCount;
        for (int position = 0; position < slot.Length; position++)
        {
            if (grid.LetterAt(slot[position]) is { } letter)
                Bitsets.Intersect(words, slot.Words.With(position, letter));
            else if (grid.Crossing(slot, position) is { } other && IsAmong(slots, other))
                AddEnd(number, slot, position, other);
        }

        openSlots[number] = new OpenSlot(slot, allowedStart, firstEnd, endCount - firstEnd)
        {
            Count = int.MaxValue,
            ListStart = NotListed,
        };
        Steps += StepsPerOpenedSlot + words.Length;
        queue.Enqueue(number, RevisionQueue.AllPositions);
    }

    /// <summary>A slot that is not open may still have a number from an earlier search.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsAmong(List<Slot> slots, Slot slot) => slot.Number < slotCount && slots[slot.Number] == slot;

    /// <summary>Of two crossing slots, the one that is opened first numbers the cell that they share.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddEnd(int number, Slot slot, int position, Slot other)
    {
        int cell;
        if (other.Number > number)
        {
            cell = cellCount;
            cellCount++;
            cellLetters[cell] = Bitsets.LowBits(grid.Lexicon.Letters.Length);
        }
        else
        {
            cell = SharedCell(other.Number, number);
        }

        ends[endCount] = new End(cell, position, other.Number, other.IndexOf(slot[position]));
        endCount++;
    }

    private int SharedCell(int earlierNumber, int laterNumber)
    {
        int end = openSlots[earlierNumber].FirstEnd;
        while (ends[end].Other != laterNumber)
            end++;
        return ends[end].Cell;
    }

    /// <summary>The free space on top of the stack of lists. What is written there is not yet pushed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<int> RoomForList()
    {
        ReusedArrays.EnsureLength(ref lists, listsTop + MostListed);
        return lists.AsSpan(listsTop, MostListed);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SaveSlot(int number, in OpenSlot slot) =>
        Save(new TrailEntry(number, slot.Count, slot.ListStart, Letters: 0));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SaveCell(int cell) => Save(new TrailEntry(cell, Count: 0, ListStart: 0, cellLetters[cell]));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Save(TrailEntry entry)
    {
        if (trailLength == trail.Length)
            ReusedArrays.EnsureLength(ref trail, trailLength + 1);
        trail[trailLength] = entry;
        trailLength++;
    }

    /// <summary>One slot's side of a crossing.</summary>
    /// <param name="Cell">The crossing's number, which both sides share.</param>
    /// <param name="Position">Where the crossing lies in this slot.</param>
    /// <param name="Other">The number of the crossing slot.</param>
    /// <param name="OtherPosition">Where the crossing lies in that slot.</param>
    internal readonly record struct End(int Cell, int Position, int Other, int OtherPosition);

    /// <param name="Slot">The slot on the grid.</param>
    /// <param name="AllowedStart">Where its bitset begins in <see cref="allowedSets"/>.</param>
    /// <param name="FirstEnd">Where its crossings begin in <see cref="ends"/>.</param>
    /// <param name="EndCount">The number of its crossings with other open slots.</param>
    internal record struct OpenSlot(Slot Slot, int AllowedStart, int FirstEnd, int EndCount)
    {
        /// <summary>The number of its candidates.</summary>
        public int Count;

        /// <summary>Where its candidates begin in <see cref="lists"/>, or <see cref="NotListed"/>.</summary>
        public int ListStart;

        public readonly bool IsListed => ListStart != NotListed;
    }

    /// <summary>The former letters of the cell, or the former candidates of the slot, that has this number.</summary>
    private readonly record struct TrailEntry(int Number, int Count, int ListStart, ulong Letters)
    {
        /// <summary>A cell always has at least one possible letter.</summary>
        public bool IsOfCell => Letters != 0;
    }
}
