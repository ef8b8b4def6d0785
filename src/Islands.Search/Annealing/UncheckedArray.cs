using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Islands.Search.Annealing;

/// <summary>
/// An array for the hot loop, whose bounds only debug builds check. The padding of a <see cref="PaddedLayout"/> keeps
/// the indices of cells inside.
/// </summary>
internal readonly struct UncheckedArray<T>(int length)
    where T : unmanaged
{
    private readonly T[] items = new T[length];

    public int Length => items.Length;

    public Span<T> Span => items;

    public ref T this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            Debug.Assert(index >= 0 && index < items.Length);
            return ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(items), (uint)index);
        }
    }

    public void CopyFrom(UncheckedArray<T> other) => other.Span.CopyTo(items);
}
