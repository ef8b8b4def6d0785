using System.Runtime.CompilerServices;
using Islands.Search.Annealing;
using Islands.Search.Pricing;

namespace Islands.Search.Editing;

/// <summary>
/// Estimates, without trying any word, how likely a piece of a pattern is to have no fill. A slot's excess is what its
/// crossings cost beyond its choices. One tight slot is harmless, since it can be filled first, so the excess is spread
/// to the crossing slots for a few rounds. What still stands out is a group of slots with too few words between them.
/// </summary>
internal sealed class FillRisk(PaddedLayout padded, WordPrices prices, FixedLetters? letters)
{
    /// <summary>The slots up to this many cells from a change count towards its risk.</summary>
    private const int CountedDistance = 4;

    /// <summary>The slots up to this many cells from a change take part in spreading the excess.</summary>
    private const int SpreadingDistance = 2 * CountedDistance;

    /// <summary>The rounds of spreading. Each one carries a slot's excess one crossing further.</summary>
    private const int SpreadingRounds = 4;

    /// <summary>The share of the difference in excess that flows through a crossing in one round.</summary>
    private const float FlowPerRound = 0.14f;

    /// <summary>The exponential growth of a slot's risk per unit of excess.</summary>
    private const float RiskGrowthRate = 3;

    /// <summary>The excess at which failure is certain. Beyond it, the risk grows only linearly.</summary>
    private const float CertainFailureExcess = 0.4f;

    /// <summary>A floor on a slot's choices, so that a slot with no word does not outweigh everything else.</summary>
    private const float FewestChoices = -4;

    /// <summary>In place of a slot's number, for a letter that is in no open slot in one direction.</summary>
    private const int NoSlot = -1;

    /// <summary>By the cell at which it starts, the number of each across slot that has been collected.</summary>
    private readonly int[] acrossSlotByStart = new int[padded.Size];

    /// <summary>The same for the down slots.</summary>
    private readonly int[] downSlotByStart = new int[padded.Size];

    // These buffers are reused from call to call, and only their first entries are in use.
    private SlotPair[] crossings = [];
    private float[] excessBySlot = [];
    private float[] previousExcessBySlot = [];
    private bool[] isCountedBySlot = [];
    private int crossingCount;
    private int slotCount;

    /// <summary>The risk around an area. A risk of about 50 corresponds to one place that cannot be filled.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Around(Area changed, Pattern pattern)
    {
        var countedArea = changed.Grow(CountedDistance);
        var spreadingArea = changed.Grow(SpreadingDistance).Intersect(padded.Layout.Bounds);
        ResetBuffers(spreadingArea.Size);
        CollectSlots(pattern, spreadingArea, countedArea);
        SpreadExcess();
        return SumOfRisks();
    }

    private void ResetBuffers(int cells)
    {
        slotCount = 0;
        crossingCount = 0;
        if (crossings.Length >= cells)
            return;

        // A cell has at most one crossing, and lies in at most two slots.
        crossings = new SlotPair[cells];
        excessBySlot = new float[2 * cells];
        previousExcessBySlot = new float[2 * cells];
        isCountedBySlot = new bool[2 * cells];
    }

    /// <summary>
    /// Numbers the slots that have a cell in an area, and lists their crossings. Slots that hold a reserved word are
    /// left out, and so are crossings at a fixed letter.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CollectSlots(Pattern pattern, Area area, Area countedArea)
    {
        for (int row = area.Top; row < area.Bottom; row++)
        {
            for (int column = area.Left; column < area.Right; column++)
            {
                var at = new Position(row, column);
                int cell = padded.CellAt(at);
                if (!pattern.IsLetter(cell))
                    continue;

                int across = AcrossSlotAt(pattern, cell, isFirstColumn: column == area.Left);
                int down = DownSlotAt(pattern, cell, isFirstRow: row == area.Top);
                bool isCounted = countedArea.Contains(at);
                if (across != NoSlot)
                    isCountedBySlot[across] |= isCounted;
                if (down != NoSlot)
                    isCountedBySlot[down] |= isCounted;

                if (across != NoSlot && down != NoSlot && !HasFixedLetter(cell))
                {
                    crossings[crossingCount] = new SlotPair(across, down);
                    crossingCount++;
                }
            }
        }
    }

    /// <summary>The number of a letter's across slot. The slot is added when the scan first meets it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int AcrossSlotAt(Pattern pattern, int cell, bool isFirstColumn)
    {
        var reach = pattern.Reaches[cell];
        int length = reach.Left + 1 + reach.Right;
        if (length < WordDemand.ShortestSlot || IsReserved(cell, isAcross: true))
            return NoSlot;

        int start = cell - reach.Left;
        if (cell == start || isFirstColumn)
            acrossSlotByStart[start] = AddSlot(pattern, start, step: 1, length);
        return acrossSlotByStart[start];
    }

    /// <summary>The number of a letter's down slot. The slot is added when the scan first meets it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int DownSlotAt(Pattern pattern, int cell, bool isFirstRow)
    {
        var reach = pattern.Reaches[cell];
        int length = reach.Up + 1 + reach.Down;
        if (length < WordDemand.ShortestSlot || IsReserved(cell, isAcross: false))
            return NoSlot;

        int start = cell - reach.Up * padded.Stride;
        if (cell == start || isFirstRow)
            downSlotByStart[start] = AddSlot(pattern, start, padded.Stride, length);
        return downSlotByStart[start];
    }

    /// <summary>Computes a slot's own excess, and returns the slot's number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int AddSlot(Pattern pattern, int start, int step, int length)
    {
        float crossingCost = 0;
        for (int i = 0; i < length; i++)
        {
            int cell = start + i * step;
            if (!HasFixedLetter(cell))
                crossingCost += prices.Crossings.ByPlaces[pattern.Reaches[cell].CrossingIndex];
        }

        float choices = (float)prices.Choices[Math.Min(length, WordPrices.LongestPriced)];
        if (letters is not null)
            choices -= letters.ChoicesLost(start, step, length);

        // A slot pays half of each crossing, and the crossing slot pays the other half.
        int slot = slotCount;
        excessBySlot[slot] = crossingCost / 2 - Math.Max(FewestChoices, choices);
        isCountedBySlot[slot] = false;
        slotCount++;
        return slot;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SpreadExcess()
    {
        for (int round = 0; round < SpreadingRounds; round++)
        {
            excessBySlot.AsSpan(0, slotCount).CopyTo(previousExcessBySlot);
            foreach (var (across, down) in crossings.AsSpan(0, crossingCount))
            {
                float flow = FlowPerRound * (previousExcessBySlot[across] - previousExcessBySlot[down]);
                excessBySlot[across] -= flow;
                excessBySlot[down] += flow;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double SumOfRisks()
    {
        double risk = 0;
        for (int slot = 0; slot < slotCount; slot++)
        {
            if (!isCountedBySlot[slot])
                continue;

            float excess = excessBySlot[slot];
            float exponentialPart = MathF.Exp(RiskGrowthRate * Math.Min(excess, CertainFailureExcess));
            float linearPart = 1 + RiskGrowthRate * Math.Max(0, excess - CertainFailureExcess);
            risk += exponentialPart * linearPart;
        }

        return risk;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool HasFixedLetter(int cell) => letters is not null && letters.HasLetter(cell);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsReserved(int cell, bool isAcross) => letters is not null && letters.IsInWord(cell, isAcross);

    /// <summary>The numbers of two slots that cross.</summary>
    private readonly record struct SlotPair(int Across, int Down);
}
