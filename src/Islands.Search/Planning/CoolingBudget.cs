using Islands.Search.Regions;

namespace Islands.Search.Planning;

/// <summary>Decides how much of a job goes to the cooling of a large page, and in how many rounds.</summary>
internal sealed class CoolingBudget(JobBudget budget)
{
    /// <summary>Cooling ends by this share of the time, even if few of the islands can take part in it.</summary>
    private const double LatestEnd = 0.6;

    /// <summary>Cooling takes more than this share of a budget, unless the job resumed with a far larger one.</summary>
    private const double SmallestUsualShare = 0.2;

    /// <summary>More rounds would move the tiles' cuts more often than helps, and each costs a set-up.</summary>
    private const double MostRounds = 64;

    /// <summary>A quick page cools in one round, with this many moves per cell.</summary>
    private const double QuickMovesPerCell = 150;

    /// <summary>It is made only where that is at most this share of the budget.</summary>
    private const double QuickShare = 0.03;

    /// <summary>The share of the moves for cooling on the shortest budgets, which need the rest to get clean.</summary>
    private const double SmallestShare = 0.3;

    /// <summary>Above that, the share rises along a line that starts here with no moves.</summary>
    private const double RisingShareStart = 0.175;

    /// <summary>That line would gain the whole budget over this many moves per cell.</summary>
    private const double RisingShareSpan = 8000;

    /// <summary>The share stops rising here. On a medium budget, moves earn more in the anneal than after it.</summary>
    private const double LargestShare = 0.55;

    /// <summary>On long budgets it falls again, along a line that starts here with no moves.</summary>
    private const double FallingShareStart = 0.6;

    /// <summary>That line would lose the whole budget over this many moves per cell.</summary>
    private const double FallingShareSpan = 200_000;

    /// <summary>The share on the longest budgets.</summary>
    private const double LongBudgetShare = 0.45;

    /// <summary>The capacity with only the islands that a cooling page keeps busy.</summary>
    public Capacity WhileCooling(Capacity capacity)
    {
        int most = budget.HoldsWholeMasks ? capacity.Islands : CoolingPage.MostIslandsFor(budget.FreeCells);
        return capacity with { Islands = Math.Min(capacity.Islands, most) };
    }

    public bool AffordsQuickPage(Capacity capacity) =>
        QuickShare * budget.TotalMovesPerCell(WhileCooling(capacity)) > QuickMovesPerCell;

    /// <summary>Whether a page that has cooled this far did so too hastily for the present budget.</summary>
    public bool WasHasty(double cooled, Capacity capacity)
    {
        double shareOfMoves = capacity.Spent / (double?)budget.Request.Moves ?? 0;
        double shareOfTime = capacity.Elapsed.TotalSeconds / budget.Seconds;
        return Math.Max(shareOfMoves, shareOfTime) < SmallestUsualShare * cooled;
    }

    /// <summary>The next round of an anneal that has come as far as <paramref name="from"/>.</summary>
    public CoolingRound NextRound(double from, int fewestRounds, Capacity capacity, bool isQuick)
    {
        if (isQuick)
            return new CoolingRound(To: 1, QuickMovesPerCell / CoolingIslandCount(capacity));

        double rest = 1 - from;
        double movesPerCell = MovesPerCellForRest(rest, capacity);
        double leanRounds = Math.Floor(movesPerCell / VisitBudget.LeanVisit);
        double rounds = Math.Clamp(leanRounds, rest * fewestRounds, rest * MostRounds);
        rounds = Math.Max(1, Math.Round(Math.Max(rounds, movesPerCell / VisitBudget.RichestVisit)));
        double to = rounds == 1 ? 1 : from + rest / rounds;
        return new CoolingRound(to, movesPerCell / rounds / CoolingIslandCount(capacity));
    }

    /// <summary>A tile's moves, from its share of a round for one island.</summary>
    public long ForTile(double movesPerIsland, Capacity capacity) =>
        budget.Capped(movesPerIsland * CoolingIslandCount(capacity), capacity);

    private static double ShareOfMoves(double movesPerCell)
    {
        double rising = Math.Max(SmallestShare, RisingShareStart + movesPerCell / RisingShareSpan);
        double falling = Math.Clamp(FallingShareStart - movesPerCell / FallingShareSpan, LongBudgetShare, LargestShare);
        return Math.Min(rising, falling);
    }

    private double MovesPerCellForRest(double rest, Capacity capacity)
    {
        double share = ShareOfMoves(budget.TotalMovesPerCell(capacity));
        double byShare = share * budget.TotalMoves(capacity) - capacity.Spent;

        // Rounds are a chain that more islands cannot shorten.
        double movesPerSecond = WhileCooling(capacity).Islands * budget.Speed(capacity);
        double byTime = (LatestEnd * budget.Seconds - capacity.Elapsed.TotalSeconds) * movesPerSecond;

        // A page that is behind its plan still needs some moves to freeze.
        double leftPerCell = budget.MovesLeft(capacity) / budget.FreeCells;
        double fewest = rest * Math.Min(VisitBudget.LeanVisit, leftPerCell / VisitBudget.FewestVisitsPerCell);
        return Math.Max(Math.Min(byShare, byTime) / budget.FreeCells, fewest);
    }

    /// <summary>By the clock, a round is planned per cooling island, so it takes as long if some go midway.</summary>
    private int CoolingIslandCount(Capacity capacity) => budget.GoesByClock ? WhileCooling(capacity).Islands : 1;
}
