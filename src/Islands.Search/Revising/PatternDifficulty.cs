using System.Runtime.CompilerServices;
using Islands.Search.Annealing;

namespace Islands.Search.Revising;

/// <summary>
/// What a <see cref="PartialFill"/> would estimate for the words of a pattern, quickly enough for each move of an
/// anneal. A run is settled while it is exactly an answer's, and any other run is an open slot.
/// </summary>
/// <remarks>Cells are numbered as in the <see cref="PaddedLayout"/>.</remarks>
internal sealed class PatternDifficulty
{
    /// <summary>A slot without any word counts as this difficult, so that an anneal can pass through it.</summary>
    private const double MostDifficult = 16;

    private readonly PaddedLayout padded;
    private readonly WordStock stock;
    private readonly double costPerWord;

    /// <summary>By cell, what it asks of an open slot if a settled run crosses there.</summary>
    private readonly Demand[] demands;

    /// <summary>By cell, the run of the answer across through it, or the default if there is none.</summary>
    private readonly Run[] settledAcross;

    /// <summary>The same for the answers down.</summary>
    private readonly Run[] settledDown;

    private readonly Demand[] slotDemands;

    public PatternDifficulty(PaddedLayout padded, Draft draft, WordStock stock, RevisionCosts costs)
    {
        this.padded = padded;
        this.stock = stock;
        costPerWord = costs.PerWord;
        demands = new Demand[padded.Size];
        settledAcross = new Run[padded.Size];
        settledDown = new Run[padded.Size];
        slotDemands = new Demand[Math.Max(padded.Layout.Width, padded.Layout.Height)];
        foreach (var answer in draft.Answers)
            Settle(answer);
    }

    /// <summary>The cost of the open slots that have a cell in an area.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Within(Area area, Pattern pattern)
    {
        double cost = 0;
        for (int row = area.Top; row < area.Bottom; row++)
            cost += AlongLine(padded.CellAt(new Position(row, area.Left)), area.Width, isAcross: true, pattern);
        for (int column = area.Left; column < area.Right; column++)
            cost += AlongLine(padded.CellAt(new Position(area.Top, column)), area.Height, isAcross: false, pattern);
        return cost;
    }

    private void Settle(PlacedAnswer answer)
    {
        var place = answer.Place;
        var inside = place.Area.Intersect(padded.Layout.Bounds);
        var run = new Run(padded.CellAt(inside.Corner), inside.Size);
        foreach (var at in inside.Positions())
        {
            int cell = padded.CellAt(at);
            int letter = stock.NumberOf(answer.Text[place.IndexOf(at)]);
            (place.IsAcross ? settledAcross : settledDown)[cell] = run;
            if (!demands[cell].IsFirm)
                demands[cell] = answer.IsFirm ? Demand.Firm(letter) : Demand.Yielding(letter);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double AlongLine(int first, int cells, bool isAcross, Pattern pattern)
    {
        int step = isAcross ? 1 : padded.Stride;
        var settled = isAcross ? settledAcross : settledDown;
        double cost = 0;
        for (int cell = first; cell < first + cells * step; cell += step)
        {
            if (!pattern.IsLetter(cell))
                continue;

            var run = RunThrough(cell, isAcross, pattern);
            if (run.Length > 1 && run != settled[cell])
                cost += costPerWord + DifficultyOf(run, isAcross, pattern);
            cell = run.Start + run.Length * step;
        }

        return cost;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double DifficultyOf(Run run, bool isAcross, Pattern pattern)
    {
        int step = isAcross ? 1 : padded.Stride;
        var settledCrossings = isAcross ? settledDown : settledAcross;
        int openCrossings = 0;
        for (int i = 0, cell = run.Start; i < run.Length; i++, cell += step)
        {
            var crossing = RunThrough(cell, !isAcross, pattern);
            bool isSettled = crossing == settledCrossings[cell];
            slotDemands[i] = isSettled ? demands[cell] : default;
            if (!isSettled && crossing.Length > 1)
                openCrossings++;
        }

        return Math.Min(MostDifficult, stock.DifficultyOf(slotDemands.AsSpan(0, run.Length), openCrossings));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Run RunThrough(int cell, bool isAcross, Pattern pattern)
    {
        var reach = pattern.Reaches[cell];
        return isAcross
            ? new Run(cell - reach.Left, reach.AcrossLength)
            : new Run(cell - reach.Up * padded.Stride, reach.DownLength);
    }

    private readonly record struct Run(int Start, int Length);
}
