using System.Numerics;

namespace Islands.Puzzles.Filling;

internal enum WindowOutcome
{
    Filled,
    GaveUp,
    Impossible,
}

/// <summary>
/// Fills some slots by backtracking, with the words around them fixed and the empty slots around them kept fillable.
/// </summary>
internal sealed class WindowSolver(Random random, Func<bool> mustStop)
{
    /// <summary>How many of a slot's most wanted candidates are compared for how easy they make its crossings.</summary>
    private const int Shortlist = 64;

    /// <summary>Empty slots up to this many crossings away are kept arc consistent.</summary>
    private const int HaloDepth = 2;

    private readonly Propagator propagator = new();

    public WindowOutcome Solve(List<Slot> slots, long mostFailures)
    {
        HashSet<Slot> open = [.. slots];
        for (int depth = 0; depth < HaloDepth; depth++)
            open.UnionWith([.. open.SelectMany(slot => slot.Neighbours).Where(slot => slot.Held < 0)]);

        var outcome = propagator.Open(open) ? Search(slots, mostFailures) : WindowOutcome.Impossible;
        foreach (var slot in open)
        {
            slot.Candidates = null;
            if (outcome != WindowOutcome.Filled)
                slot.Release();
        }

        return outcome;
    }

    private static Slot? MostUrgent(List<Slot> slots)
    {
        Slot? urgent = null;
        foreach (var slot in slots)
        {
            if (slot.Held < 0 && (urgent is null || slot.Count * (1 + urgent.Failures) < urgent.Count * (1 + slot.Failures)))
                urgent = slot;
        }

        return urgent;
    }

    private WindowOutcome Search(List<Slot> slots, long failuresLeft)
    {
        Stack<(Slot Slot, int Word, int Mark)> decisions = [];
        while (MostUrgent(slots) is { } slot)
        {
            if (mustStop())
                return WindowOutcome.GaveUp;
            bool isConsistent = false;
            if (Choose(slot) is int word)
            {
                decisions.Push((slot, word, propagator.Mark()));
                slot.Hold(word);
                isConsistent = propagator.Decide(slot, word, takes: true);
            }
            else
            {
                // All its candidates stand elsewhere.
                slot.Failures++;
            }

            while (!isConsistent)
            {
                if (!decisions.TryPop(out var last))
                    return WindowOutcome.Impossible;
                if (--failuresLeft < 0)
                    return WindowOutcome.GaveUp;
                last.Slot.Release();
                propagator.BackTo(last.Mark);
                isConsistent = propagator.Decide(last.Slot, last.Word, takes: false);
            }
        }

        return WindowOutcome.Filled;
    }

    private int? Choose(Slot slot)
    {
        var (shelf, best, bestValue, seen) = (slot.Words, (int?)null, float.MinValue, 0);
        for (int block = 0; block < shelf.Blocks && seen < Shortlist; block++)
        {
            for (ulong rest = slot.Candidates![block] & shelf.Unused[block]; rest != 0 && seen++ < Shortlist; rest &= rest - 1)
            {
                int word = block * 64 + BitOperations.TrailingZeroCount(rest);
                float value = shelf.Merits[word] + random.NextSingle();
                var spelling = shelf.Spelling(word);
                for (int i = 0; i < spelling.Length; i++)
                {
                    if (slot.Crossings[i] is ({ Held: < 0 } other, int position))
                        value += other.Words.Commonness(position, spelling[i]);
                }

                if (value > bestValue)
                    (best, bestValue) = (word, value);
            }
        }

        return best;
    }
}
