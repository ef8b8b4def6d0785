using System.Numerics;
using System.Runtime.CompilerServices;
using Islands.Puzzles.Solver;

namespace Islands.Search.Annealing;

/// <summary>
/// Derives the arrows from a pattern, as a matching between clue cells and runs of two or more letters. After a flip it is
/// repaired along short augmenting paths. A run with no clue, and each arrow that a clue cell lacks, is a defect.
/// </summary>
/// <remarks>
/// Each cell has three slots: the run across that starts there, the run down that starts there, and its clue.
/// A slot holds <see cref="Present"/> if the thing exists, plus the arrows that tie it to its partners.
/// </remarks>
internal sealed class Matching
{
    private const int SlotsPerCell = 4;
    private const int AcrossSlot = 0, DownSlot = 1, ClueSlot = 2;
    private const int Present = ArrowMenu.Present, Arrows = Present - 1;
    private const int AcrossArrows = 0b110001, DownArrows = 0b001110;
    private const int LongestPath = 8;

    /// <summary>Bounds the steps of one path search, and with them the undo log.</summary>
    private const int SearchSteps = 40;

    private readonly PaddedLayout padded;
    private readonly Pattern pattern;
    private readonly ArrowMenu menu;
    private readonly UncheckedArray<byte> slots;
    private readonly UncheckedArray<byte> menus;
    private readonly UncheckedArray<int> runOffsets = new(Arrow.All.Count);
    private readonly UncheckedArray<int> pending = new(64);
    private readonly UncheckedArray<Change> log = new(4096);
    private int pendingCount;
    private int logCount;
    private int stepsLeft;
    private long counts;
    private long committedCounts;

    public Matching(PaddedLayout padded, Pattern pattern)
    {
        (this.padded, this.pattern, menu) = (padded, pattern, padded.Menu);
        slots = new(padded.Size * SlotsPerCell);
        menus = new(slots.Length);
        menus.Span.Fill(ArrowMenu.Run);
        for (int cell = 0; cell < padded.Size; cell++)
            menus[cell * SlotsPerCell + ClueSlot] = padded.Pins[cell];
        foreach (var (i, arrow) in Arrow.All.Index())
        {
            int step = arrow.Offset.Row * padded.Stride + arrow.Offset.Column;
            runOffsets[i] = step * SlotsPerCell + (arrow.IsAcross ? AcrossSlot : DownSlot) - ClueSlot;
        }
    }

    public int Defects => (int)counts;

    /// <summary>The free clue cells that hold two arrows.</summary>
    public int Doubles => (int)(counts >> 32);

    public int ArrowsOf(int cell) => slots[cell * SlotsPerCell + ClueSlot] & Arrows;

    /// <summary>Takes note of the clue and the runs that a flip of this cell made or destroyed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Notice(int cell)
    {
        ulong letters = pattern.Letters[cell];
        ulong across = letters & (letters >> 1) & ~(letters << 1),
            down = letters & (letters >> Neighbourhood.Side) & ~(letters << Neighbourhood.Side);
        int slot = cell * SlotsPerCell, row = padded.Stride * SlotsPerCell;
        Update(slot + ClueSlot, pattern.IsClue(cell));
        Update(slot + AcrossSlot - SlotsPerCell, (across & (Neighbourhood.Centre >> 1)) != 0);
        Update(slot + AcrossSlot, (across & Neighbourhood.Centre) != 0);
        Update(slot + AcrossSlot + SlotsPerCell, (across & (Neighbourhood.Centre << 1)) != 0);
        Update(slot + DownSlot - row, (down & (Neighbourhood.Centre >> Neighbourhood.Side)) != 0);
        Update(slot + DownSlot, (down & Neighbourhood.Centre) != 0);
        Update(slot + DownSlot + row, (down & (Neighbourhood.Centre << Neighbourhood.Side)) != 0);
    }

    /// <summary>Unties a clue cell from its runs.</summary>
    public void Release(int cell)
    {
        int clue = cell * SlotsPerCell + ClueSlot;
        for (int arrows = slots[clue] & Arrows; arrows != 0; arrows &= arrows - 1)
            Set(clue + Offset(arrows), Present);
        Set(clue, slots[clue] & Present);
    }

    /// <summary>Ties a clue cell to the run that this arrow points at, if both are available.</summary>
    public void Offer(int cell, int arrow)
    {
        int clue = cell * SlotsPerCell + ClueSlot;
        if ((Addable(clue, slots[clue]) & arrow) != 0 && slots[clue + Offset(arrow)] == Present)
            Tie(clue, arrow);
    }

    /// <summary>Queues whatever is unmatched at this cell for another try.</summary>
    public void Retry(int cell)
    {
        for (int slot = AcrossSlot; slot <= ClueSlot; slot++)
            pending[pendingCount++] = cell * SlotsPerCell + slot;
    }

    /// <summary>Finds partners for everything that <see cref="Notice"/> left alone.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Repair()
    {
        while (pendingCount > 0)
        {
            int slot = pending[--pendingCount];
            stepsLeft = SearchSteps;
            if (!IsClue(slot))
            {
                if (slots[slot] == Present)
                    FindClue(slot, -1, LongestPath);
            }
            else if (slots[slot] != 0 && FindRun(slot, -1, LongestPath, mayRob: DefectsOf(slot) > 0))
            {
                FindRun(slot, -1, LongestPath, mayRob: DefectsOf(slot) > 0);
            }
        }
    }

    public void Commit() => (logCount, committedCounts) = (0, counts);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Undo()
    {
        RollBack(0, committedCounts);
        pendingCount = 0;
    }

    public void CopyFrom(Matching other)
    {
        slots.CopyFrom(other.slots);
        committedCounts = counts = other.counts;
    }

    public int DefectsAt(int cell) =>
        DefectsOf(cell * SlotsPerCell + AcrossSlot)
        + DefectsOf(cell * SlotsPerCell + DownSlot)
        + DefectsOf(cell * SlotsPerCell + ClueSlot);

    private static bool IsClue(int slot) => (slot & ClueSlot) != 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Addable(int clue, int value) => menu.Addable(menus[clue], value);

    private int DefectsOf(int slot) => (int)menu.Counts(menus[slot], slots[slot]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Update(int slot, bool exists)
    {
        if (exists != (slots[slot] != 0))
            AddOrRemove(slot);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddOrRemove(int slot)
    {
        int value = slots[slot];
        Set(slot, value == 0 ? Present : 0);
        if (value == 0)
            pending[pendingCount++] = slot;
        for (int arrows = value & Arrows; arrows != 0; arrows &= arrows - 1)
        {
            int arrow = arrows & -arrows;
            int partner = IsClue(slot) ? slot + Offset(arrow) : slot - Offset(arrow);
            Set(partner, slots[partner] ^ arrow);
            pending[pendingCount++] = partner;
        }
    }

    /// <summary>Gives a run a clue, if need be one that hands a run of its own on to another clue.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool FindClue(int run, int formerClue, int depth)
    {
        int options = (run & DownSlot) != 0 ? DownArrows : AcrossArrows, taken = 0;
        for (; options != 0; options &= options - 1)
        {
            int arrow = options & -options, clue = run - Offset(arrow);
            if (slots[clue] == 0 || clue == formerClue)
                continue;
            if ((Addable(clue, slots[clue]) & arrow) != 0)
                return Tie(clue, arrow);
            taken |= arrow;
        }

        for (; taken != 0 && depth > 0; taken &= taken - 1)
        {
            int arrow = taken & -taken, clue = run - Offset(arrow), held = slots[clue] & Arrows;
            for (int rest = held; rest != 0; rest &= rest - 1)
            {
                int given = rest & -rest;
                if ((Addable(clue, Present | (held ^ given)) & arrow) == 0
                    || !HasOtherClue(clue + Offset(given), given)
                    || --stepsLeft < 0)
                {
                    continue;
                }

                var (mark, formerCounts) = (logCount, counts);
                Set(clue + Offset(given), Present);
                Set(clue, Present | (held ^ given) | arrow);
                Set(run, Present | arrow);
                if (FindClue(clue + Offset(given), clue, depth - 1))
                    return true;
                RollBack(mark, formerCounts);
            }
        }

        return false;
    }

    /// <summary>Gives a clue one more run, if need be from a clue that finds another or, when robbing, can spare it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool FindRun(int clue, int formerRun, int depth, bool mayRob)
    {
        int taken = 0;
        for (int options = Addable(clue, slots[clue]); options != 0; options &= options - 1)
        {
            int arrow = options & -options, run = clue + Offset(arrow);
            if (slots[run] == Present)
                return Tie(clue, arrow);
            taken |= slots[run] != 0 && run != formerRun ? arrow : 0;
        }

        for (; taken != 0 && depth > 0; taken &= taken - 1)
        {
            int arrow = taken & -taken, run = clue + Offset(arrow), lost = slots[run] & Arrows, owner = run - Offset(lost);
            if (menus[owner] != ArrowMenu.FreeClue || --stepsLeft < 0)
                continue;
            var (mark, formerCounts) = (logCount, counts);
            Set(owner, slots[owner] ^ lost);
            Tie(clue, arrow);
            if ((mayRob && DefectsOf(owner) == 0) || FindRun(owner, run, depth - 1, mayRob))
                return true;
            RollBack(mark, formerCounts);
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool HasOtherClue(int run, int arrow)
    {
        int others = ((run & DownSlot) != 0 ? DownArrows : AcrossArrows) ^ arrow;
        return (slots[run - Offset(others)] | slots[run - Offset(others & (others - 1))]) != 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Tie(int clue, int arrow)
    {
        Set(clue, slots[clue] | arrow);
        Set(clue + Offset(arrow), Present | arrow);
        return true;
    }

    /// <summary>From a clue's slot to the slot of the run that its lowest arrow points at.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Offset(int arrow) => runOffsets[BitOperations.TrailingZeroCount(arrow)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Set(int slot, int value)
    {
        byte former = slots[slot];
        log[logCount++] = new Change(slot, former);
        slots[slot] = (byte)value;
        counts += menu.Counts(menus[slot], value) - menu.Counts(menus[slot], former);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void RollBack(int mark, long formerCounts)
    {
        while (logCount > mark)
        {
            var change = log[--logCount];
            slots[change.Slot] = change.Former;
        }

        counts = formerCounts;
    }

    private readonly record struct Change(int Slot, byte Former);
}
