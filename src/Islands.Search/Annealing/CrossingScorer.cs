using System.Runtime.CompilerServices;
using static Islands.Masks.CrossingTable;

namespace Islands.Search.Annealing;

/// <summary>
/// The part of a <see cref="Pattern"/>'s penalty that depends on how runs cross: the rules' penalty for two long words
/// that cross and, in a search with words, a price for every crossing. A clue cell shortens the two runs through it, so
/// it changes the crossing at each of their letters.
/// </summary>
internal sealed class CrossingScorer(PaddedLayout padded, UncheckedArray<Reach> reaches)
{
    private readonly int stride = padded.Stride;
    private readonly long longCrossingFactor = padded.Penalties.LongCrossingFactor;
    private readonly int longCrossingOver = padded.Penalties.LongCrossingOver;
    private readonly int[]? crossingPrices = padded.Penalties.CrossingPrices;

    /// <summary>The cost of the crossing at a letter with this reach.</summary>
    public long CostOfLetter(Reach reach)
    {
        long cost = longCrossingFactor * LengthIfLong(reach.AcrossLength) * LengthIfLong(reach.DownLength);
        if (crossingPrices is not null)
            cost += crossingPrices[reach.CrossingIndex];
        return cost;
    }

    /// <summary>What the crossings cost with a clue in this cell, minus what they cost with a letter.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long ClueOverLetter(int cell, Reach reach)
    {
        long cost = longCrossingFactor * ChangeInLongCrossings(cell, reach);
        if (crossingPrices is { } prices)
            cost += ChangeInPrices(prices, cell, reach);
        return cost;
    }

    /// <summary>
    /// The change in price for a letter of a run that a new clue cell cuts short. Its place in the crossing run stays.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int PriceChange(int[] prices, int crossingPlace, int oldPlace, int newPlace) =>
        prices[Index(crossingPlace, newPlace)] - prices[Index(crossingPlace, oldPlace)];

    /// <summary>A clue in this cell moves every letter of its two runs to another place in a shorter run.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long ChangeInPrices(int[] prices, int cell, Reach reach)
    {
        long change = -prices[reach.CrossingIndex];
        for (int distance = 1; distance <= reach.Left; distance++)
        {
            int oldPlace = Place(reach.Left - distance, reach.Right + distance);
            int newPlace = Place(reach.Left - distance, distance - 1);
            change += PriceChange(prices, reaches[cell - distance].DownPlace, oldPlace, newPlace);
        }

        for (int distance = 1; distance <= reach.Right; distance++)
        {
            int oldPlace = Place(reach.Left + distance, reach.Right - distance);
            int newPlace = Place(distance - 1, reach.Right - distance);
            change += PriceChange(prices, reaches[cell + distance].DownPlace, oldPlace, newPlace);
        }

        for (int distance = 1; distance <= reach.Up; distance++)
        {
            int oldPlace = Place(reach.Up - distance, reach.Down + distance);
            int newPlace = Place(reach.Up - distance, distance - 1);
            change += PriceChange(prices, reaches[cell - distance * stride].AcrossPlace, oldPlace, newPlace);
        }

        for (int distance = 1; distance <= reach.Down; distance++)
        {
            int oldPlace = Place(reach.Up + distance, reach.Down - distance);
            int newPlace = Place(distance - 1, reach.Down - distance);
            change += PriceChange(prices, reaches[cell + distance * stride].AcrossPlace, oldPlace, newPlace);
        }

        return change;
    }

    /// <summary>
    /// How a clue in this cell changes the sum, over all crossings of two long words, of the product of their lengths.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long ChangeInLongCrossings(int cell, Reach reach)
    {
        int across = LengthIfLong(reach.AcrossLength);
        int down = LengthIfLong(reach.DownLength);

        // The cell's own crossing goes, and the other crossings of a long run now belong to one of its two parts.
        long change = -across * down;
        if (across > 0)
        {
            change += (LengthIfLong(reach.Left) - across) * SumOfLongRunsDown(cell - reach.Left, reach.Left);
            change += (LengthIfLong(reach.Right) - across) * SumOfLongRunsDown(cell + 1, reach.Right);
        }

        if (down > 0)
        {
            change += (LengthIfLong(reach.Up) - down) * SumOfLongRunsAcross(cell - reach.Up * stride, reach.Up);
            change += (LengthIfLong(reach.Down) - down) * SumOfLongRunsAcross(cell + stride, reach.Down);
        }

        return change;
    }

    /// <summary>The total length of the long runs down that pass through consecutive letters of a row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long SumOfLongRunsDown(int firstCell, int cellCount)
    {
        long sum = 0;
        int end = firstCell + cellCount;
        for (int cell = firstCell; cell < end; cell++)
            sum += LengthIfLong(reaches[cell].DownLength);
        return sum;
    }

    /// <summary>The total length of the long runs across that pass through consecutive letters of a column.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long SumOfLongRunsAcross(int firstCell, int cellCount)
    {
        long sum = 0;
        int end = firstCell + cellCount * stride;
        for (int cell = firstCell; cell < end; cell += stride)
            sum += LengthIfLong(reaches[cell].AcrossLength);
        return sum;
    }

    /// <summary>
    /// The length if it is long, and 0 if not. The sign of the difference is the mask, to spare a branch.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int LengthIfLong(int length)
    {
        int allBitsIfLong = (longCrossingOver - length) >> 31;
        return length & allBitsIfLong;
    }
}
