using System.Runtime.CompilerServices;
using Islands.Search.Mixing;

namespace Islands.Search.Annealing;

/// <summary>
/// A mask in the making: a pattern, the arrows matched to it, and a move of one or two flips that can be taken back.
/// </summary>
internal sealed class Board
{
    private readonly MixGauge? gauge;
    private Pattern.Totals committed;
    private int firstFlip;
    private int secondFlip;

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
            Matching.Notice(cell);
            Settle();
            Commit();
        }
    }

    private Board(Board model)
    {
        (Padded, FloodFill) = (model.Padded, model.FloodFill);
        Pattern = new Pattern(Padded, FloodFill);
        Matching = new Matching(Padded, Pattern);
        gauge = model.gauge?.Blank();
    }

    public PaddedLayout Padded { get; }

    public FloodFill FloodFill { get; }

    public Pattern Pattern { get; }

    public Matching Matching { get; }

    /// <summary>
    /// With no defects the mask is acceptable. The penalty is the plain scorer's, plus what the <see cref="Regions.RegionAllowances"/> adds.
    /// </summary>
    public Tally Tally
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Pattern.Sums.Tally
            + new Tally(gauge?.Strain ?? 0, Matching.Defects + (Padded.Penalties.LimitsShares ? Surplus : 0));
    }

    /// <summary>The double cells and the clue cells beyond their largest shares.</summary>
    public int Surplus
    {
        get
        {
            static int Over(double excess) => Math.Max(0, (int)Math.Ceiling(excess - 1e-7));
            var (rules, allowances, clues) = (Padded.Penalties.Rules, Padded.Allowances, Pattern.Sums.Clues);
            double doubles = Matching.Doubles - rules.LargestDoubleShare * clues - allowances.DoubleAllowance;
            double spare = rules.LargestClueShare * Padded.Cells + allowances.ClueAllowance - clues;
            return (Padded.Penalties.LimitsDoubles ? Over(doubles) : 0)
                + (rules.LargestClueShare < 1 ? Over(-spare) : 0);
        }
    }

    /// <summary>Flips one or two cells of the pattern. <see cref="Undo"/> follows, or <see cref="Settle"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Flip(int first, int second = 0)
    {
        (firstFlip, secondFlip) = (first, second);
        FlipPattern(first);
        if (second != 0)
            FlipPattern(second);
    }

    /// <summary>Repairs the arrows after a flip. <see cref="Commit"/> or <see cref="Undo"/> follows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Settle()
    {
        if (firstFlip != 0)
            Matching.Notice(firstFlip);
        if (secondFlip != 0)
            Matching.Notice(secondFlip);
        Matching.Repair();
        gauge?.Settle(Matching.Doubles);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Commit()
    {
        Matching.Commit();
        gauge?.Commit();
        committed = Pattern.Sums;
        firstFlip = secondFlip = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Undo()
    {
        if (secondFlip != 0)
            Pattern.Toggle(secondFlip);
        Pattern.Toggle(firstFlip);
        Pattern.Restore(committed);
        Matching.Undo();
        gauge?.Undo();
        firstFlip = secondFlip = 0;
    }

    /// <summary>Takes over a mask's pattern in the free cells, and its arrows where they fit.</summary>
    public void Load(Grid mask)
    {
        foreach (int cell in Padded.FreeCells)
            Set(cell, mask[Padded.PositionOf(cell)].IsClue);
        if (Matching.Defects > 0)
            AdoptArrows(mask);
    }

    /// <summary>
    /// The mask. A clue cell that found no run gets an arrow all the same, since a mask cannot spell it otherwise.
    /// </summary>
    public Grid ToMask()
    {
        var mask = Padded.Layout.Clone();
        foreach (int cell in Padded.FreeCells)
        {
            int arrows = Matching.ArrowsOf(cell);
            mask[Padded.PositionOf(cell)] =
                !Pattern.IsClue(cell) ? Cell.Letter
                : arrows != 0 ? new Cell((byte)arrows)
                : Padded.Penalties.Rules.ClueCells[0];
        }

        return mask;
    }

    /// <summary>Whether a defect lies in this cell, or in a run that starts in it.</summary>
    public bool HasDefectAt(int cell)
    {
        if (Matching.DefectsAt(cell) > 0 || Pattern.Streaks?.IsBreachedAt(cell) == true)
            return true;
        if (!Pattern.IsLetter(cell))
        {
            return Padded.Penalties.Rules.LargestCluster is not null
                && Pattern.IsClue(cell)
                && Pattern.ClusterCost(cell).Defects > 0;
        }

        var (reach, runs) = (Pattern.Reaches[cell], Padded.Penalties.Runs);
        int across = reach.Left + reach.Right + 1, down = reach.Up + reach.Down + 1;
        return across + down == 2 || runs[across].Defects + runs[down].Defects > 0;
    }

    public void Set(int cell, bool isClue)
    {
        if (Pattern.IsClue(cell) == isClue)
            return;
        Flip(cell);
        Settle();
        Commit();
    }

    /// <summary>Flips a cell, unless that parts the letters.</summary>
    public bool TryFlip(int cell)
    {
        Flip(cell);
        Settle();
        bool lettersMeet = Pattern.IsLetter(cell)
            ? (Pattern.Letters[cell] & Neighbourhood.SideNeighbours) != 0
            : FloodFill.LettersMeetAround(Pattern, cell);
        if (lettersMeet)
            Commit();
        else
            Undo();
        return lettersMeet;
    }

    /// <summary>Takes over the pattern and arrows of a board with the same layout and limits, but other penalties.</summary>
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

    public void CopyFrom(Board other)
    {
        Pattern.CopyFrom(other.Pattern);
        Matching.CopyFrom(other.Matching);
        gauge?.CopyFrom(other.gauge!);
        committed = other.committed;
    }

    public Board Clone()
    {
        var copy = new Board(this);
        copy.CopyFrom(this);
        return copy;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void FlipPattern(int cell)
    {
        gauge?.Flip(Pattern, cell);
        Pattern.Flip(cell);
    }

    /// <summary>
    /// Short augmenting paths can miss a matching that exists, so a mask's own arrows are tried in their place.
    /// </summary>
    private void AdoptArrows(Grid mask)
    {
        foreach (int cell in Padded.FreeCells)
        {
            Matching.Release(cell);
            Matching.Commit();
        }

        foreach (int cell in Padded.FreeCells)
        {
            foreach (var arrow in mask[Padded.PositionOf(cell)].Arrows)
                Matching.Offer(cell, arrow.Bit);
            Matching.Commit();
        }

        foreach (var at in Padded.Layout.Positions())
        {
            Matching.Retry(Padded.CellAt(at));
            Settle();
            Commit();
        }
    }
}
