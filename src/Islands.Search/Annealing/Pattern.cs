using System.Numerics;
using System.Runtime.CompilerServices;
using Islands.Puzzles.Lists;
using static Islands.Masks.CrossingTable;

namespace Islands.Search.Annealing;

/// <summary>
/// Which cells are letters, and the exact penalty of that if every run were a word. A flip scores only what it changes:
/// the runs through the cell, the dead ends beside it and the clusters that touch it.
/// </summary>
internal sealed class Pattern
{
    private readonly PaddedLayout padded;
    private readonly PenaltyTables penalties;
    private readonly FloodFill floodFill;
    private Totals totals;

    /// <summary>Starts with a letter in every cell of the page.</summary>
    public Pattern(PaddedLayout padded, FloodFill floodFill)
    {
        (this.padded, this.floodFill, penalties) = (padded, floodFill, padded.Penalties);
        Letters = new(padded.Size);
        Letters.CopyFrom(padded.Page);
        Reaches = new(padded.Size);
        Streaks = penalties.LimitsStreaks ? new Streaks(padded, this) : null;
        for (int cell = padded.Stride, back = padded.Size - cell - 1; cell < padded.Size; cell++, back--)
        {
            Reaches[cell].Left = (short)(IsLetter(cell - 1) ? Reaches[cell - 1].Left + 1 : 0);
            Reaches[cell].Up = (short)(IsLetter(cell - padded.Stride) ? Reaches[cell - padded.Stride].Up + 1 : 0);
            Reaches[back].Right = (short)(IsLetter(back + 1) ? Reaches[back + 1].Right + 1 : 0);
            Reaches[back].Down = (short)(IsLetter(back + padded.Stride) ? Reaches[back + padded.Stride].Down + 1 : 0);
        }

        for (int cell = 0; cell < padded.Size; cell++)
        {
            if (IsLetter(cell))
                CountLetter(cell);
        }
    }

    /// <summary>Each cell's neighbourhood of the letters.</summary>
    public UncheckedArray<ulong> Letters { get; }

    public UncheckedArray<Reach> Reaches { get; }

    public Streaks? Streaks { get; }

    public Totals Sums => totals;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsLetter(int cell) => (Letters[cell] & Neighbourhood.Centre) != 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsClue(int cell) => (padded.Page[cell] & ~Letters[cell] & Neighbourhood.Centre) != 0;

    /// <summary>Turns a letter into a clue cell, or a clue cell into a letter.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Flip(int cell)
    {
        ulong letters = Letters[cell];
        var reach = Reaches[cell];
        int across = reach.Left + reach.Right + 1, down = reach.Up + reach.Down + 1;
        var runs = penalties.Runs;

        // Everything is worked out as what a clue in this cell costs over a letter, and then added or taken off.
        var cost = runs[reach.Left] + runs[reach.Right] - runs[across] + runs[reach.Up] + runs[reach.Down] - runs[down]
            + Enclosure(letters & ~Neighbourhood.Centre, padded.Inland[cell])
            - Enclosure(letters | Neighbourhood.Centre, padded.Inland[cell])
            + ClusterCost(cell)
            + new Tally(penalties.LongCrossing * LongCrossingCost(cell, reach) - penalties.LetterOverClue, 0);
        if (penalties.Crossings is { } prices)
            cost += new Tally(CrossingCost(prices, cell, reach), 0);
        if (Streaks is { } streaks)
            cost += PenaltyTables.Breach * streaks.ClueOverLetter(cell);
        if (padded.Leaning is { } leaning)
            cost += new Tally(leaning[cell], 0);
        if (padded.Fixed is { } fixedLetters)
            cost += new Tally(fixedLetters.ClueOverLetter(cell, reach), 0);
        int words =
            IsWord(reach.Left) + IsWord(reach.Right) - IsWord(across) + IsWord(reach.Up) + IsWord(reach.Down) - IsWord(down);

        int sign = (letters & Neighbourhood.Centre) != 0 ? 1 : -1;
        totals = new Totals(totals.Tally + cost * sign, totals.Words + words * sign, totals.Clues + sign);
        Toggle(cell);
    }

    /// <summary>Flips a cell without scoring, to take a move back. <see cref="Restore"/> must follow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Toggle(int cell)
    {
        var reaches = Reaches;
        var reach = reaches[cell];
        int sign = IsLetter(cell) ? -1 : 1, stride = padded.Stride;
        for (int i = 1; i <= reach.Left + 1; i++)
            reaches[cell - i].Right += (short)(sign * (reach.Right + 1));
        for (int i = 1; i <= reach.Right + 1; i++)
            reaches[cell + i].Left += (short)(sign * (reach.Left + 1));
        for (int i = 1; i <= reach.Up + 1; i++)
            reaches[cell - i * stride].Down += (short)(sign * (reach.Down + 1));
        for (int i = 1; i <= reach.Down + 1; i++)
            reaches[cell + i * stride].Up += (short)(sign * (reach.Up + 1));
        padded.Toggle(Letters, cell);
    }

    public void Restore(Totals before) => totals = before;

    public void CopyFrom(Pattern other)
    {
        Letters.CopyFrom(other.Letters);
        Reaches.CopyFrom(other.Reaches);
        totals = other.totals;
    }

    /// <summary>What the clusters cost with a clue in this cell, less what they cost without.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Tally ClusterCost(int cell)
    {
        ulong others = padded.Page[cell] & ~Letters[cell] & ~Neighbourhood.Centre;
        return (others & Neighbourhood.Neighbours) == 0 ? penalties.Cluster(2, 1) : JoiningCost(cell, others);
    }

    private static int IsWord(int length) => length >= 2 ? 1 : 0;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Tally JoiningCost(int cell, ulong others)
    {
        ulong joined = Neighbourhood.Cluster(Neighbourhood.Centre, others | Neighbourhood.Centre), inland = padded.Inland[cell];
        if ((joined & Neighbourhood.Rim) != 0)
            return floodFill.JoiningCost(this, cell);

        var cost = Price(joined, inland);
        for (ulong rest = joined & others; rest != 0;)
        {
            ulong cluster = Neighbourhood.Cluster(Neighbourhood.Lowest(rest), rest);
            cost -= Price(cluster, inland);
            rest ^= cluster;
        }

        return cost;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Tally Price(ulong cluster, ulong inland) =>
        penalties.Cluster(
            BitOperations.PopCount(cluster) + BitOperations.PopCount(cluster & inland), Neighbourhood.Extent(cluster));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Tally Enclosure(ulong letters, ulong inland, ulong counted = Neighbourhood.Near) =>
        penalties.LoneLetter * BitOperations.PopCount(Neighbourhood.WithNoLetterBeside(letters) & counted)
        + new Tally(penalties.DeadEnd * BitOperations.PopCount(Neighbourhood.WithOneLetterBeside(letters) & inland & counted), 0);

    /// <summary>A clue in this cell moves every letter of its two runs to another place in a shorter one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long CrossingCost(int[] prices, int cell, Reach reach)
    {
        long cost = -prices[reach.CrossingIndex];
        for (int i = 1; i <= reach.Left; i++)
            cost += Shift(prices, InColumn(cell - i), Place(reach.Left - i, i + reach.Right), Place(reach.Left - i, i - 1));
        for (int i = 1; i <= reach.Right; i++)
            cost += Shift(prices, InColumn(cell + i), Place(reach.Left + i, reach.Right - i), Place(i - 1, reach.Right - i));
        for (int i = 1; i <= reach.Up; i++)
        {
            cost += Shift(
                prices, InRow(cell - i * padded.Stride), Place(reach.Up - i, i + reach.Down), Place(reach.Up - i, i - 1));
        }

        for (int i = 1; i <= reach.Down; i++)
        {
            cost += Shift(
                prices, InRow(cell + i * padded.Stride), Place(reach.Up + i, reach.Down - i), Place(i - 1, reach.Down - i));
        }

        return cost;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Shift(int[] prices, int crossing, int from, int to) =>
        prices[Index(crossing, to)] - prices[Index(crossing, from)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int InRow(int cell) => Place(Reaches[cell].Left, Reaches[cell].Right);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int InColumn(int cell) => Place(Reaches[cell].Up, Reaches[cell].Down);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long LongCrossingCost(int cell, Reach reach)
    {
        int across = Long(reach.Left + reach.Right + 1), down = Long(reach.Up + reach.Down + 1);
        long cost = -across * down;
        if (across > 0)
        {
            cost += (Long(reach.Left) - across) * LongColumns(cell - reach.Left, reach.Left)
                + (Long(reach.Right) - across) * LongColumns(cell + 1, reach.Right);
        }

        if (down > 0)
        {
            cost += (Long(reach.Up) - down) * LongRows(cell - reach.Up * padded.Stride, reach.Up)
                + (Long(reach.Down) - down) * LongRows(cell + padded.Stride, reach.Down);
        }

        return cost;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long LongColumns(int first, int count)
    {
        long sum = 0;
        for (int cell = first; count-- > 0; cell++)
            sum += Long(Reaches[cell].Up + Reaches[cell].Down + 1);
        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long LongRows(int first, int count)
    {
        long sum = 0;
        for (int cell = first; count-- > 0; cell += padded.Stride)
            sum += Long(Reaches[cell].Left + Reaches[cell].Right + 1);
        return sum;
    }

    /// <summary>The length if it is long, and 0 if not.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Long(int length) => length & ((penalties.LongOver - length) >> 31);

    private void CountLetter(int cell)
    {
        var reach = Reaches[cell];
        int startsAcross = reach.Left == 0 ? reach.Right + 1 : 0, startsDown = reach.Up == 0 ? reach.Down + 1 : 0;
        long crossing = penalties.LongCrossing * Long(reach.Left + reach.Right + 1) * Long(reach.Up + reach.Down + 1);
        crossing += penalties.Crossings?[reach.CrossingIndex] ?? 0;
        var cost = penalties.Runs[startsAcross] + penalties.Runs[startsDown] + new Tally(penalties.Letter + crossing, 0)
            + Enclosure(Letters[cell], padded.Inland[cell], Neighbourhood.Centre)
            + PenaltyTables.Breach * (Streaks?.EndingAt(cell) ?? 0);
        totals = new Totals(totals.Tally + cost, totals.Words + IsWord(startsAcross) + IsWord(startsDown), 0);
    }

    internal readonly record struct Totals(Tally Tally, int Words, int Clues);
}
