using System.Runtime.CompilerServices;

namespace Islands.Puzzles.Solver;

/// <summary>
/// The slots that the <see cref="Propagator"/> has yet to revise, first in, first out. A slot is queued at most once,
/// together with the positions at which its letters have changed: one bit for each, modulo 64.
/// </summary>
internal sealed class RevisionQueue
{
    /// <summary>The changed positions of a slot that must be revised in full.</summary>
    public const ulong AllPositions = ulong.MaxValue;

    /// <summary>A ring buffer of slot numbers, of which the first <see cref="capacity"/> entries are in use.</summary>
    private int[] ring = [];

    /// <summary>The changed positions by slot number. They are 0 exactly if the slot is not queued.</summary>
    private ulong[] changedPositions = [];

    private int capacity;
    private int head;
    private int count;

    public bool IsEmpty => count == 0;

    /// <summary>Empties the queue and makes room for the slot numbers below <paramref name="slotCount"/>.</summary>
    public void Reset(int slotCount)
    {
        capacity = slotCount;
        head = 0;
        count = 0;
        ReusedArrays.EnsureLength(ref ring, slotCount);
        ReusedArrays.EnsureLength(ref changedPositions, slotCount);
        Array.Clear(changedPositions, 0, slotCount);
    }

    /// <summary>Queues a slot. If it is queued already, it keeps its place and gains these positions.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Enqueue(int number, ulong positions)
    {
        if (changedPositions[number] == 0)
        {
            ring[Wrap(head + count)] = number;
            count++;
        }

        changedPositions[number] |= positions;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (int Number, ulong ChangedPositions) Dequeue()
    {
        int number = ring[head];
        head = Wrap(head + 1);
        count--;

        ulong positions = changedPositions[number];
        changedPositions[number] = 0;
        return (number, positions);
    }

    public void Clear()
    {
        while (!IsEmpty)
            Dequeue();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Wrap(int index) => index < capacity ? index : index - capacity;
}
