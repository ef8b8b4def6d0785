using System.Runtime.CompilerServices;
using Islands.Search.Mixing;
using static Islands.Search.Annealing.PaddedLayout;

namespace Islands.Search.Annealing;

/// <summary>
/// A mask that is being searched: a <see cref="Pattern"/>, the arrows matched to it, and their score. A move is
/// <see cref="Flip"/>, then <see cref="RepairArrows"/>, and then either <see cref="Commit"/> or <see cref="Undo"/>.
/// </summary>
internal sealed class Board
{
    /// <summary>An excess below this many cells is a floating-point rounding error, and no defect.</summary>
    private const double RoundingTolerance = 1e-7;

    /// <summary>Null unless the page is held to a mix.</summary>
    private readonly MixGauge? gauge;

    private PatternTotals committedTotals;

    // The cells of the move in progress.
    private int firstFlipped = NoCell;
    private int secondFlipped = NoCell;

    /// <summary>Starts with the pinned clues in place and a letter everywhere else.</summary>
    public Board(PaddedLayout padded)
    {
        Padded = padded;
        FloodFill = new FloodFill(padded);
        Pattern = new Pattern(padded, FloodFill);
        Matching = new Matching(padded, Pattern);
        gauge = padded.Allowances.Pull is { } pull ? new MixGauge(padded, pull) : null;
        foreach (var at in padded.Layout.Positions())
        {
            int cell = padded.CellAt(at);
            if (padded.Layout[at].IsClue)
                FlipPattern(cell);
            Matching.UpdateAround(cell);
            RepairArrows();
            Commit();
        }
    }

    /// <summary>A board for the same layout, which is not usable until <see cref="CopyFrom"/> has set it.</summary>
    private Board(Board model)
    {
        Padded = model.Padded;
        FloodFill = model.FloodFill;
        Pattern = new Pattern(Padded, FloodFill);
        Matching = new Matching(Padded, Pattern);
        gauge = model.gauge?.Blank();
    }

    public PaddedLayout Padded { get; }

    public FloodFill FloodFill { get; }

    public Pattern Pattern { get; }

    public Matching Matching { get; }

    /// <summary>
    /// With no defects the mask is acceptable. The penalty is the plain scorer's, plus what the
    /// <see cref="Regions.RegionAllowances"/> add.
    /// </summary>
    public Tally Tally
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            long mixPenalty = gauge?.Strain ?? 0;
            int shareDefects = Padded.Penalties.LimitsShares ? CellsBeyondShares() : 0;
            return Pattern.Totals.Tally + new Tally(mixPenalty, Matching.Defects + shareDefects);
        }
    }

    /// <summary>The number of double cells and clue cells beyond their largest shares. Each is a defect.</summary>
    public int CellsBeyondShares()
    {
        var rules = Padded.Penalties.Rules;
        var allowances = Padded.Allowances;
        int clues = Pattern.Totals.Clues;
        int cells = 0;
        if (Padded.Penalties.LimitsDoubles)
            cells += WholeCells(Matching.Doubles - rules.LargestDoubleShare * clues - allowances.DoubleAllowance);
        if (rules.LargestClueShare < 1)
        {
            double mostClues = rules.LargestClueShare * Padded.PageCellCount + allowances.ClueAllowance;
            cells += WholeCells(clues - mostClues);
        }

        return cells;
    }

    /// <summary>Starts a move by flipping one or two cells of the pattern.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Flip(int first, int second = NoCell)
    {
        firstFlipped = first;
        secondFlipped = second;
        FlipPattern(first);
        if (second != NoCell)
            FlipPattern(second);
    }

    /// <summary>Matches the arrows to the flipped pattern, which brings the <see cref="Tally"/> up to date.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void RepairArrows()
    {
        if (firstFlipped != NoCell)
            Matching.UpdateAround(firstFlipped);
        if (secondFlipped != NoCell)
            Matching.UpdateAround(secondFlipped);
        Matching.Repair();
        gauge?.Settle(Matching.Doubles);
    }

    /// <summary>Keeps the move in progress.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Commit()
    {
        Matching.Commit();
        gauge?.Commit();
        committedTotals = Pattern.Totals;
        firstFlipped = NoCell;
        secondFlipped = NoCell;
    }

    /// <summary>Takes back the move in progress, whether or not its arrows have been repaired.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Undo()
    {
        if (secondFlipped != NoCell)
            Pattern.FlipWithoutScoring(secondFlipped);
        Pattern.FlipWithoutScoring(firstFlipped);
        Pattern.RestoreTotals(committedTotals);
        Matching.Undo();
        gauge?.Undo();
        firstFlipped = NoCell;
        secondFlipped = NoCell;
    }

    /// <summary>Makes a cell a clue cell or a letter, as a complete move.</summary>
    public void Set(int cell, bool isClue)
    {
        if (Pattern.IsClue(cell) == isClue)
            return;
        Flip(cell);
        RepairArrows();
        Commit();
    }

    /// <summary>Flips a cell as a complete move, unless that disconnects the letters.</summary>
    public bool TryFlip(int cell)
    {
        Flip(cell);
        RepairArrows();
        bool staysConnected = Pattern.IsLetter(cell)
            ? Pattern.HasLetterBeside(cell)
            : FloodFill.LettersMeetAround(Pattern, cell);
        if (staysConnected)
            Commit();
        else
            Undo();
        return staysConnected;
    }

    /// <summary>Whether a defect lies in this cell, or in a run that starts in it.</summary>
    public bool HasDefectAt(int cell)
    {
        if (Matching.DefectsAt(cell) > 0)
            return true;
        if (Pattern.Streaks is { } streaks && streaks.IsBreachedAt(cell))
            return true;
        if (Pattern.IsLetter(cell))
            return !Pattern.HasLetterBeside(cell) || IsInWordOfForbiddenLength(cell);
        return Pattern.IsClue(cell) && MakesClusterTooLarge(cell);
    }

    /// <summary>Takes over a mask's pattern in the free cells, and its arrows where they fit.</summary>
    public void Load(Grid mask)
    {
        foreach (int cell in Padded.FreeCells)
            Set(cell, mask[Padded.PositionOf(cell)].IsClue);

        // Short augmenting paths can miss a matching that exists, so the mask's own arrows are tried instead.
        if (Matching.Defects > 0)
            AdoptArrows(mask);
    }

    public Grid ToMask()
    {
        var mask = Padded.Layout.Clone();
        foreach (int cell in Padded.FreeCells)
            mask[Padded.PositionOf(cell)] = ContentOf(cell);
        return mask;
    }

    /// <summary>
    /// Takes over the pattern and arrows of a board with the same layout and limits, but other penalties.
    /// </summary>
    public void Follow(Board other)
    {
        foreach (int cell in Padded.FreeCells)
        {
            if (Pattern.IsLetter(cell) != other.Pattern.IsLetter(cell))
                FlipPattern(cell);
        }

        Matching.CopyFrom(other.Matching);
        gauge?.Settle(Matching.Doubles);
        Commit();
    }

    /// <summary>Becomes a copy of a board that has the same <see cref="PaddedLayout"/>.</summary>
    public void CopyFrom(Board other)
    {
        Pattern.CopyFrom(other.Pattern);
        Matching.CopyFrom(other.Matching);
        gauge?.CopyFrom(other.gauge!);
        committedTotals = other.committedTotals;
    }

    public Board Clone()
    {
        var copy = new Board(this);
        copy.CopyFrom(this);
        return copy;
    }

    /// <summary>An excess rounded up to whole cells, or 0 if it is negative.</summary>
    private static int WholeCells(double excess) => Math.Max(0, (int)Math.Ceiling(excess - RoundingTolerance));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void FlipPattern(int cell)
    {
        gauge?.Flip(Pattern, cell);
        Pattern.Flip(cell);
    }

    private bool IsInWordOfForbiddenLength(int letterCell)
    {
        var reach = Pattern.Reaches[letterCell];
        var runs = Padded.Penalties.Runs;
        return runs[reach.AcrossLength].Defects > 0 || runs[reach.DownLength].Defects > 0;
    }

    private bool MakesClusterTooLarge(int clueCell) =>
        Padded.Penalties.Rules.LargestCluster is not null && Pattern.ClusterCost(clueCell).Defects > 0;

    private Cell ContentOf(int cell)
    {
        if (!Pattern.IsClue(cell))
            return Cell.Letter;

        // A mask cannot hold a clue cell without an arrow, so one that has found no run gets an arbitrary arrow.
        int arrows = Matching.ArrowsOf(cell);
        return arrows != 0 ? new Cell((byte)arrows) : Padded.Penalties.Rules.ClueCells[0];
    }

    /// <summary>Replaces the free clue cells' arrows with the mask's, and then matches whatever is left over.</summary>
    private void AdoptArrows(Grid mask)
    {
        // Each cell is committed by itself, because the undo log has room for only one move.
        foreach (int cell in Padded.FreeCells)
        {
            Matching.RemoveArrows(cell);
            Matching.Commit();
        }

        foreach (int cell in Padded.FreeCells)
        {
            foreach (var arrow in mask[Padded.PositionOf(cell)].Arrows)
                Matching.AddArrowIfPossible(cell, arrow.Bit);
            Matching.Commit();
        }

        foreach (var at in Padded.Layout.Positions())
        {
            Matching.QueueCell(Padded.CellAt(at));
            RepairArrows();
            Commit();
        }
    }
}
