using System.Runtime.CompilerServices;
using Islands.Puzzles.Index;
using Islands.Search.Regions;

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

    [ThreadStatic]
    private static FlatMask? flat;

    public static WordDemand None { get; } = new(new double[WordPrices.LongestPriced + 1], 0);

    /// <summary>The slots per cell, of all lengths together.</summary>
    public double AllSlots => Slots.Sum();

    /// <summary>Counts the slots that start in an area, and the crossings in it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static WordDemand Of(Grid mask, Area area, CrossingCosts costs)
    {
        // A crossing depends on a few letters before it, and a slot's length on all those after its start.
        int before = CrossingTable.Farthest;
        int around = before + WordPrices.LongestPriced;
        var context = new Area(area.Top - before, area.Left - before, area.Height + around, area.Width + around);
        context = context.Intersect(mask.Bounds);
        flat ??= new FlatMask();
        flat.Load(mask.Crop(context));

        double[] slotCounts = new double[WordPrices.LongestPriced + 1];
        double crossingCost = 0;
        int cells = 0;
        for (int row = area.Top; row < area.Bottom; row++)
        {
            int first = flat.CellAt(new Position(row, area.Left) - context.Corner);
            for (int cell = first; cell < first + area.Width; cell++)
            {
                if (flat.Cells[cell] != Cell.CutOut)
                    cells++;
                if (!flat.Cells[cell].IsLetter)
                    continue;

                var reach = flat.Reaches[cell];
                crossingCost += costs.ByPlaces[reach.CrossingIndex];
                if (reach.Left == 0 && reach.Right > 0)
                    slotCounts[Math.Min(reach.Right + 1, WordPrices.LongestPriced)]++;
                if (reach.Up == 0 && reach.Down > 0)
                    slotCounts[Math.Min(reach.Down + 1, WordPrices.LongestPriced)]++;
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
