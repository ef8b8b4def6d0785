using Islands.Puzzles.Index;

namespace Islands.Search.Pricing;

/// <summary>What a mask asks of a word list. The figures are per cell, so they apply to a page of any size.</summary>
/// <param name="Slots">
/// The slots per cell, by length. Longer slots count as <see cref="WordPrices.LongestPriced"/> letters long.
/// </param>
/// <param name="Crossings">The <see cref="CrossingCosts"/> of all crossings, per cell.</param>
internal sealed record WordDemand(double[] Slots, double Crossings)
{
    /// <summary>A run needs this many letters to be a slot.</summary>
    public const int ShortestSlot = 2;

    /// <summary>Stands in for <see cref="AllSlots"/> when there are none, to avoid a division by zero.</summary>
    private const double AlmostNoSlots = 1e-9;

    public static WordDemand None { get; } = new(new double[WordPrices.LongestPriced + 1], 0);

    /// <summary>The slots per cell, of all lengths together.</summary>
    public double AllSlots => Slots.Sum();

    /// <summary>Counts the slots that start in an area, and the crossings in it.</summary>
    public static WordDemand Of(Grid mask, Area area, CrossingCosts costs)
    {
        ReadOnlySpan<Position> directions = [Position.Across, Position.Down];
        double[] slotCounts = new double[WordPrices.LongestPriced + 1];
        double crossingCost = 0;
        int cells = 0;
        foreach (var at in area.Positions().Where(at => mask[at] != Cell.CutOut))
        {
            cells++;
            if (!mask[at].IsLetter)
                continue;

            crossingCost += costs.ByPlaces[CrossingTable.IndexAt(mask, at)];
            foreach (var step in directions)
            {
                bool startsRun = !mask[at - step].IsLetter;
                if (!startsRun)
                    continue;

                int length = mask.LettersFrom(at, step);
                if (length >= ShortestSlot)
                    slotCounts[Math.Min(length, WordPrices.LongestPriced)]++;
            }
        }

        int divisor = Math.Max(1, cells);
        return new WordDemand(Array.ConvertAll(slotCounts, count => count / divisor), crossingCost / divisor);
    }

    /// <summary>Converts an amount per cell into an amount per slot.</summary>
    public double PerSlot(double amountPerCell) => amountPerCell / Math.Max(AlmostNoSlots, AllSlots);

    /// <summary>This demand, moved a share of the way towards another.</summary>
    public WordDemand Towards(WordDemand other, double share)
    {
        double[] slots = [.. Slots.Zip(other.Slots, (from, to) => double.Lerp(from, to, share))];
        double crossings = double.Lerp(Crossings, other.Crossings, share);
        return new WordDemand(slots, crossings);
    }
}
