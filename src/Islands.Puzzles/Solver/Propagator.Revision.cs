using System.Numerics;
using System.Runtime.CompilerServices;
using Islands.Puzzles.Index;

namespace Islands.Puzzles.Solver;

// The propagator's inner loop, which revises queued slots until nothing changes. See Propagator.cs for an overview.
internal sealed partial class Propagator
{
    /// <summary>The <see cref="Steps"/> charged for matching a slot's bitset, besides one for each block.</summary>
    private const int StepsPerMatching = 30;

    /// <summary>The <see cref="Steps"/> charged for each word that is moved from a bitset to a list.</summary>
    private const int StepsPerListedWord = 2;

    /// <summary>The <see cref="Steps"/> charged for a pass over a list, besides one for each word.</summary>
    private const int StepsPerPass = 10;

    /// <summary>A dead end counts as one failure, which the two slots involved share.</summary>
    private const float FailureShare = 0.5f;

    /// <summary>Whether a crossing has just one possible letter left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsDecided(ulong letters) => BitOperations.IsPow2(letters);

    /// <summary>Revises slots until the queue is empty. Returns false at a dead end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Propagate()
    {
        while (!queue.IsEmpty)
        {
            var (number, changedPositions) = queue.Dequeue();
            bool isConsistent = Revise(number, changedPositions);
            if (!isConsistent)
                return false;
        }

        return true;
    }

    /// <summary>Brings a slot's candidates and its crossings into agreement. Returns false at a dead end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Revise(int number, ulong changedPositions)
    {
        ref var slot = ref openSlots[number];
        var words = slot.Slot.Words;
        var room = RoomForList();

        // 1. Get the candidates as a list. If there are still too many for that, only update their count.
        Span<int> candidates;
        if (slot.IsListed)
        {
            candidates = lists.AsSpan(slot.ListStart, slot.Count);
        }
        else
        {
            var matching = MatchingWords(number);
            int matchCount = Bitsets.Count(matching);
            if (matchCount > MostListed)
            {
                SaveSlot(number, slot);
                slot.Count = matchCount;
                return true;
            }

            candidates = ListAndSift(slot.Slot, matching, room);
            changedPositions = RevisionQueue.AllPositions;
        }

        // 2. Drop the candidates whose letter at a changed crossing is no longer possible.
        int lastCrossingSlot = number;
        foreach (var end in EndsOf(number))
        {
            bool hasChanged = (changedPositions & (1UL << end.Position)) != 0;
            if (!hasChanged || candidates.IsEmpty)
                continue;
            candidates = KeepWithLetters(candidates, words.Column(end.Position), cellLetters[end.Cell], room);
            lastCrossingSlot = end.Other;
        }

        if (candidates.IsEmpty)
        {
            RecordDeadEnd(number, lastCrossingSlot);
            return false;
        }

        bool isUnchanged = candidates.Length == slot.Count && slot.IsListed;
        if (isUnchanged)
            return true;

        // 3. Push the new list, which already lies on top of the stack.
        SaveSlot(number, slot);
        slot.Count = candidates.Length;
        slot.ListStart = listsTop;
        listsTop += candidates.Length;

        // 4. A single candidate must be compatible with those of the other slots that have only one left.
        if (candidates.Length == 1 && FindClashingSlot(number) is { } clashingSlot)
        {
            RecordDeadEnd(number, clashingSlot);
            return false;
        }

        // 5. Pass the change on to the crossing slots.
        NarrowCrossings(number, words, candidates);
        return true;
    }

    /// <summary>
    /// The bitset of a slot's allowed words that have the letters of its decided crossings. It is valid until the next
    /// call.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Span<ulong> MatchingWords(int number)
    {
        var words = openSlots[number].Slot.Words;
        var set = scratchSet.AsSpan(0, words.Blocks);
        allowedSets.AsSpan(openSlots[number].AllowedStart, set.Length).CopyTo(set);
        foreach (var end in EndsOf(number))
        {
            ulong letters = cellLetters[end.Cell];
            if (IsDecided(letters))
                Bitsets.Intersect(set, words.With(end.Position, BitOperations.TrailingZeroCount(letters)));
        }

        Steps += StepsPerMatching + set.Length;
        return set;
    }

    /// <summary>Lists a bitset in <paramref name="room"/>, without the words that a nearby relative bars.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<int> ListAndSift(Slot slot, ReadOnlySpan<ulong> set, Span<int> room)
    {
        int listedCount = Bitsets.List(set, room);
        Steps += StepsPerListedWord * listedCount;
        int keptCount = choice.Sift(slot, room[..listedCount]);
        return room[..keptCount];
    }

    /// <summary>
    /// Copies the candidates that have one of the letters in this column to <paramref name="room"/>, where they may
    /// already lie.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<int> KeepWithLetters(Span<int> candidates, ReadOnlySpan<byte> column, ulong letters, Span<int> room)
    {
        int keptCount = 0;
        foreach (int word in candidates)
        {
            // Every word is written, and the next overwrites it unless its letter's bit is 1. That avoids a branch.
            room[keptCount] = word;
            keptCount += (int)(letters >> column[word]) & 1;
        }

        Steps += StepsPerPass + candidates.Length;
        return room[..keptCount];
    }

    /// <summary>Another slot whose only candidate cannot share the page with this slot's only candidate.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int? FindClashingSlot(int number)
    {
        var slot = openSlots[number].Slot;
        int word = lists[openSlots[number].ListStart];
        Steps += slotCount;
        for (int otherNumber = 0; otherNumber < slotCount; otherNumber++)
        {
            ref var other = ref openSlots[otherNumber];
            if (other.Count != 1 || otherNumber == number)
                continue;
            if (choice.Clash(slot, word, other.Slot, lists[other.ListStart]))
                return otherNumber;
        }

        return null;
    }

    /// <summary>Leaves each undecided crossing of a slot only the letters that its candidates have there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void NarrowCrossings(int number, WordsOfLength words, Span<int> candidates)
    {
        foreach (var end in EndsOf(number))
        {
            if (IsDecided(cellLetters[end.Cell]))
                continue;

            var column = words.Column(end.Position);
            ulong letters = 0;
            foreach (int word in candidates)
                letters |= 1UL << column[word];
            Steps += StepsPerPass + candidates.Length;
            if (letters != cellLetters[end.Cell])
                Narrow(end, letters);
        }
    }

    /// <summary>Sets a crossing's letters, and queues the slot on its other side if that can be affected.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Narrow(End end, ulong letters)
    {
        SaveCell(end.Cell);
        cellLetters[end.Cell] = letters;

        // A slot that is only counted ignores undecided crossings.
        if (openSlots[end.Other].IsListed || IsDecided(letters))
            queue.Enqueue(end.Other, 1UL << end.OtherPosition);
    }

    /// <summary>Blames two slots, so that the solver turns to them sooner, and drops the pending revisions.</summary>
    private void RecordDeadEnd(int number, int otherNumber)
    {
        openSlots[number].Slot.Failures += FailureShare;
        openSlots[otherNumber].Slot.Failures += FailureShare;
        queue.Clear();
    }
}
