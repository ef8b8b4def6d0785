using System.Numerics;
using System.Runtime.CompilerServices;

namespace Islands.Search.Annealing;

/// <summary>
/// Which cells are letters, and the exact penalty of that if every run were a word. A flip scores only what it changes:
/// the runs through the cell, their crossings, the dead ends beside the cell and the clusters that touch it.
/// </summary>
/// <remarks>
/// Each part of a flip is computed as "clue over letter": the cost with a clue in the cell minus the cost with a letter
/// in it. That is the same whichever the cell holds now, so it is added for a new clue and subtracted for a new letter.
/// </remarks>
internal sealed class Pattern
{
    /// <summary>A run is a word from this many letters on.</summary>
    public const int ShortestWord = 2;

    private readonly PaddedLayout padded;
    private readonly PenaltyTables penalties;
    private readonly FloodFill floodFill;
    private readonly CrossingScorer crossings;

    /// <summary>Starts with a letter in every cell of the page.</summary>
    public Pattern(PaddedLayout padded, FloodFill floodFill)
    {
        this.padded = padded;
        this.floodFill = floodFill;
        penalties = padded.Penalties;
        Letters = new UncheckedArray<ulong>(padded.Size);
        Letters.CopyFrom(padded.Page);
        Reaches = new UncheckedArray<Reach>(padded.Size);
        crossings = new CrossingScorer(padded, Reaches);
        Streaks = penalties.LimitsStreaks ? new Streaks(padded, this) : null;

        MeasureReaches();
        for (int cell = 0; cell < padded.Size; cell++)
        {
            if (IsLetter(cell))
                AddLetterToTotals(cell);
        }
    }

    /// <summary>Each cell's neighbourhood of the letters.</summary>
    public UncheckedArray<ulong> Letters { get; }

    public UncheckedArray<Reach> Reaches { get; }

    /// <summary>Null if the rules limit no streaks.</summary>
    public Streaks? Streaks { get; }

    public PatternTotals Totals { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsLetter(int cell) => (Letters[cell] & Neighbourhood.Centre) != 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsClue(int cell) => (CluesAround(cell) & Neighbourhood.Centre) != 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool HasLetterBeside(int cell) => (Letters[cell] & Neighbourhood.SideNeighbours) != 0;

    /// <summary>Turns a letter into a clue cell, or a clue cell into a letter, and updates the totals.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Flip(int cell)
    {
        var reach = Reaches[cell];
        var cost = ClueOverLetter(cell, reach);
        int words = WordsAddedBySplit(reach.Left, reach.Right) + WordsAddedBySplit(reach.Up, reach.Down);
        int sign = IsLetter(cell) ? 1 : -1;
        Totals = new PatternTotals(Totals.Tally + cost * sign, Totals.Words + words * sign, Totals.Clues + sign);
        FlipWithoutScoring(cell);
    }

    /// <summary>Flips a cell but leaves the totals. To take a move back, <see cref="RestoreTotals"/> follows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void FlipWithoutScoring(int cell)
    {
        var reaches = Reaches;
        var reach = reaches[cell];
        int stride = padded.Stride;

        // The letters on each side, and the cell that ends them, gain or lose this cell and the letters beyond it.
        int sign = IsLetter(cell) ? -1 : 1;
        for (int distance = 1; distance <= reach.Left + 1; distance++)
            reaches[cell - distance].Right += (short)(sign * (reach.Right + 1));
        for (int distance = 1; distance <= reach.Right + 1; distance++)
            reaches[cell + distance].Left += (short)(sign * (reach.Left + 1));
        for (int distance = 1; distance <= reach.Up + 1; distance++)
            reaches[cell - distance * stride].Down += (short)(sign * (reach.Down + 1));
        for (int distance = 1; distance <= reach.Down + 1; distance++)
            reaches[cell + distance * stride].Up += (short)(sign * (reach.Up + 1));
        padded.Toggle(Letters, cell);
    }

    public void RestoreTotals(PatternTotals before) => Totals = before;

    public void CopyFrom(Pattern other)
    {
        Letters.CopyFrom(other.Letters);
        Reaches.CopyFrom(other.Reaches);
        Totals = other.Totals;
    }

    /// <summary>What the clusters cost with a clue in this cell, minus what they cost without.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Tally ClusterCost(int cell)
    {
        ulong otherClues = CluesAround(cell) & ~Neighbourhood.Centre;
        bool touchesNoClue = (otherClues & Neighbourhood.Neighbours) == 0;
        return touchesNoClue ? penalties.LoneClue : CostOfJoiningClusters(cell, otherClues);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int WordsIn(int runLength) => runLength >= ShortestWord ? 1 : 0;

    /// <summary>The words gained when a clue cell splits a run, with these numbers of letters on its sides.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int WordsAddedBySplit(int before, int after) =>
        WordsIn(before) + WordsIn(after) - WordsIn(before + after + 1);

    /// <summary>The cell's neighbourhood of the clue cells.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong CluesAround(int cell) => padded.Page[cell] & ~Letters[cell];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Tally ClueOverLetter(int cell, Reach reach)
    {
        ulong letters = Letters[cell];
        ulong inland = padded.Inland[cell];
        var cost = CostOfSplit(reach.Left, reach.Right) + CostOfSplit(reach.Up, reach.Down);
        cost += EnclosureCost(letters & ~Neighbourhood.Centre, inland, counted: Neighbourhood.Near);
        cost -= EnclosureCost(letters | Neighbourhood.Centre, inland, counted: Neighbourhood.Near);
        cost += ClusterCost(cell);
        if (Streaks is { } streaks)
            cost += PenaltyTables.Breach * streaks.ClueOverLetter(cell);

        // The remaining parts never cause a defect.
        long penalty = crossings.ClueOverLetter(cell, reach) - penalties.LetterOverClue;
        if (padded.ExtraClueCosts is { } extraClueCosts)
            penalty += extraClueCosts[cell];
        if (padded.Fixed is { } fixedLetters)
            penalty += fixedLetters.ClueOverLetter(cell, reach);
        return cost + new Tally(penalty, 0);
    }

    /// <summary>The change in cost when a clue cell splits a run, with these numbers of letters on its sides.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Tally CostOfSplit(int before, int after)
    {
        var runs = penalties.Runs;
        return runs[before] + runs[after] - runs[before + after + 1];
    }

    /// <summary>The cost of the lone letters and the inland dead ends among the counted cells.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Tally EnclosureCost(ulong letters, ulong inland, ulong counted)
    {
        int loneLetters = BitOperations.PopCount(Neighbourhood.LoneLetters(letters) & counted);
        int deadEnds = BitOperations.PopCount(Neighbourhood.DeadEnds(letters) & inland & counted);
        return penalties.LoneLetter * loneLetters + new Tally(penalties.DeadEnd * deadEnds, 0);
    }

    /// <summary>
    /// The cost of the one cluster that a clue in this cell makes, minus that of its parts without it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Tally CostOfJoiningClusters(int cell, ulong otherClues)
    {
        ulong joined = Neighbourhood.Cluster(Neighbourhood.Centre, otherClues | Neighbourhood.Centre);
        bool mayLeaveNeighbourhood = (joined & Neighbourhood.Rim) != 0;
        if (mayLeaveNeighbourhood)
            return floodFill.CostOfJoiningClusters(this, cell);

        ulong inland = padded.Inland[cell];
        var cost = CostOfCluster(joined, inland);
        ulong remaining = joined & otherClues;
        while (remaining != 0)
        {
            ulong part = Neighbourhood.Cluster(Neighbourhood.First(remaining), remaining);
            cost -= CostOfCluster(part, inland);
            remaining ^= part;
        }

        return cost;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Tally CostOfCluster(ulong cluster, ulong inland)
    {
        // Every cell counts as one half, and an inland cell as another.
        int halves = BitOperations.PopCount(cluster) + BitOperations.PopCount(cluster & inland);
        return penalties.Cluster(halves, Neighbourhood.Extent(cluster));
    }

    /// <summary>Computes every cell's reach from its neighbours', in one pass forwards and one backwards.</summary>
    private void MeasureReaches()
    {
        int stride = padded.Stride;
        for (int cell = stride; cell < padded.Size; cell++)
        {
            if (IsLetter(cell - 1))
                Reaches[cell].Left = (short)(Reaches[cell - 1].Left + 1);
            if (IsLetter(cell - stride))
                Reaches[cell].Up = (short)(Reaches[cell - stride].Up + 1);
        }

        for (int cell = padded.Size - stride - 1; cell >= 0; cell--)
        {
            if (IsLetter(cell + 1))
                Reaches[cell].Right = (short)(Reaches[cell + 1].Right + 1);
            if (IsLetter(cell + stride))
                Reaches[cell].Down = (short)(Reaches[cell + stride].Down + 1);
        }
    }

    /// <summary>
    /// Adds a letter's share to the totals of a pattern without clues. A run counts at its first letter.
    /// </summary>
    private void AddLetterToTotals(int cell)
    {
        var reach = Reaches[cell];
        int acrossRun = reach.Left == 0 ? reach.AcrossLength : 0;
        int downRun = reach.Up == 0 ? reach.DownLength : 0;

        var cost = penalties.Runs[acrossRun] + penalties.Runs[downRun];
        cost += new Tally(penalties.Letter + crossings.CostOfLetter(reach), 0);
        cost += EnclosureCost(Letters[cell], padded.Inland[cell], counted: Neighbourhood.Centre);
        if (Streaks is { } streaks)
            cost += PenaltyTables.Breach * streaks.BreachesEndingAt(cell);

        int words = WordsIn(acrossRun) + WordsIn(downRun);
        Totals = new PatternTotals(Totals.Tally + cost, Totals.Words + words, Clues: 0);
    }
}
